#include "ui/editors/asset_chooser.h"

#include "ui/common/thumbnails.h"
#include "ui/editors/controls.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace sheetsmith::ui {
namespace {

bool confirmAssetStep(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                      QMessageBox::StandardButtons buttons)
{
    QMessageBox box(icon, QObject::tr("Asset Folders"), text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

QString chooseAssetFile(QWidget* parent, World& world, const QString& nameFilter)
{
    const QString file =
        QFileDialog::getOpenFileName(parent, QObject::tr("Choose File"), world.assetFolders().value(0), nameFilter);
    if (file.isEmpty())
        return {};
    if (const QString path = world.assetPathOf(file); !path.isEmpty())
        return path;

    const QString folder = QFileInfo(file).absolutePath();
    const QString question = QObject::tr("This file is in none of the world's asset folders. Add “%1” to them?");
    if (!confirmAssetStep(parent, QMessageBox::Question, question.arg(QDir::toNativeSeparators(folder)),
                          QMessageBox::Yes | QMessageBox::Cancel))
        return {};
    if (const Status added = world.setAssetFolders(world.assetFolders() << folder); !added)
        confirmAssetStep(parent, QMessageBox::Warning, added.error().text(), QMessageBox::Ok);
    return world.assetPathOf(file);
}

QString chooseImage(QWidget* parent, World& world, const QString& current)
{
    const QString images =
        QObject::tr("Images (%1)").arg("*.apng *.avif *.bmp *.gif *.jpeg *.jpg *.png *.svg *.tiff *.webp");
    const QStringList embedded = world.embeddedAssets();
    if (embedded.isEmpty())
        return chooseAssetFile(parent, world, images);

    constexpr int side = 56;
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Choose Image"));
    dialog.resize(640, 460);
    auto* list = new QListWidget;
    list->setAccessibleName(QObject::tr("Images of this world"));
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize({side, side});
    list->setGridSize({side + 44, side + 36});
    for (const QString& path : embedded) {
        auto* item = new QListWidgetItem(thumbnail(world, path, side, dialog.devicePixelRatioF()),
                                         QFileInfo(path).completeBaseName(), list);
        item->setToolTip(literalToolTip(path));
    }
    list->setCurrentRow(std::max(0, int(embedded.indexOf(current))));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QString fromFile;
    QObject::connect(buttons->addButton(QObject::tr("From File…"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
                     &dialog, [&] {
                         fromFile = chooseAssetFile(&dialog, world, images);
                         if (!fromFile.isEmpty())
                             dialog.accept();
                     });
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(list);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return fromFile.isEmpty() ? embedded.value(list->currentRow()) : fromFile;
}

} // namespace sheetsmith::ui
