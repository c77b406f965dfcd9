#include "ui/editors/file_preview.h"

#include "model/base/files.h"
#include "model/schema/file_field.h"
#include "model/world/stored_files.h"
#include "ui/common/chrome.h"
#include "ui/common/thumbnails.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QMimeDatabase>
#include <QPixmapCache>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

class FilePreview
{
    Q_DECLARE_TR_FUNCTIONS(FilePreview)
};

bool isPictureFile(const Json& file)
{
    return file["mediaType"].toString().startsWith("image/");
}

QWidget* previewOfContent(const QWidget& dialog, const Json& file, const QByteArray& content)
{
    const int room = dialog.screen()->availableSize().height() * 2 / 3;
    const QSize own(int(file["width"].toNumber(room)), int(file["height"].toNumber(room)));
    const QSize fitted = own.scaled(own.boundedTo({room * 3 / 2, room}), Qt::KeepAspectRatio);
    const int side = std::max({1, fitted.width(), fitted.height()});
    if (const QPixmap image = isPictureFile(file) ? pictureOf(content, side, dialog.devicePixelRatioF()) : QPixmap();
        !image.isNull()) {
        auto* label = new QLabel;
        label->setAlignment(Qt::AlignCenter);
        label->setPixmap(image);
        return label;
    }
    if (!QMimeDatabase().mimeTypeForName(file["mediaType"].toString()).inherits("text/plain"))
        return hintLabel(FilePreview::tr("This file cannot be shown here. Save it to open it in another program."));
    constexpr qsizetype mostBytes = 100'000;
    const QByteArray text = normalizedText(content).valueOr(content);
    auto* view = new QPlainTextEdit(QString::fromUtf8(text.left(mostBytes)));
    if (text.size() > mostBytes)
        view->appendPlainText(FilePreview::tr("… Save the file to read the rest."));
    view->moveCursor(QTextCursor::Start);
    view->setReadOnly(true);
    view->setMinimumSize(room, room * 2 / 3);
    return view;
}

} // namespace

QString fileDetails(const Json& file)
{
    const QString type = file["mediaType"].toString();
    const QString comment = QMimeDatabase().mimeTypeForName(type).comment();
    QStringList parts{comment.isEmpty() ? type : comment, sizeInWords(file["size"].toNumber())};
    if (file.contains("width"))
        parts.append(file["width"].numberText() + " × " + file["height"].numberText());
    return parts.join(" · ");
}

QPixmap fileThumbnail(const World& world, const Uuid& holder, const Json& file, int side, qreal devicePixelRatio)
{
    QPixmap pixmap;
    const QString key = QString("file %1 %2 ").arg(side).arg(devicePixelRatio) + file["sha256"].toString();
    if (!isPictureFile(file) || QPixmapCache::find(key, &pixmap))
        return pixmap;
    pixmap = pictureOf(contentOfFile(world, file, holder).valueOr({}), side, devicePixelRatio);
    if (!pixmap.isNull())
        QPixmapCache::insert(key, pixmap);
    return pixmap;
}

void showFilePreview(QWidget* parent, const Json& file, const QByteArray& content)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(file["name"].toString());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const QPushButton* save = buttons->addButton(FilePreview::tr("Save As…"), QDialogButtonBox::ActionRole);
    auto* stack = new QVBoxLayout(dialog);
    stack->addWidget(previewOfContent(*dialog, file, content), 1);
    stack->addWidget(literalLabel(fileDetails(file)));
    stack->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(save, &QPushButton::clicked, dialog, [=] { saveFileAs(dialog, file, content); });
    dialog->open();
}

void saveFileAs(QWidget* parent, const Json& file, const QByteArray& content)
{
    auto* dialog = new QFileDialog(parent, FilePreview::tr("Save File"), QDir::homePath());
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->selectFile(plainFileName(file["name"].toString()));
    QObject::connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [parent, content](const QString& path) {
        if (const Status saved = writeFile(path, content); !saved) {
            auto* box = new QMessageBox(QMessageBox::Warning, FilePreview::tr("Save File"), saved.error().text(),
                                        QMessageBox::Ok, parent);
            box->setTextFormat(Qt::PlainText);
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->open();
        }
    });
    dialog->open();
}

} // namespace sheetsmith::ui
