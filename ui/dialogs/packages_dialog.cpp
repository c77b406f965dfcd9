#include "ui/dialogs/packages_dialog.h"

#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>

namespace sheetsmith::ui {
namespace {

class PackagesDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(PackagesDialog)

public:
    PackagesDialog(QWidget* parent, World& world)
        : QDialog(parent)
        , m_world(world)
    {
        setObjectName("packagesDialog");
        setWindowTitle(tr("Packages"));
        m_layout->setContentsMargins(16, 16, 16, 12);
        m_packages->setObjectName("packages");
        m_packages->setRootIsDecorated(false);
        m_packages->setHeaderLabels({tr("Name"), tr("Kind"), tr("Version")});
        m_packages->header()->setStretchLastSection(false);
        m_packages->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_packages->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_folders->setObjectName("assetFolders");

        QPushButton* add = newButton("addPackage", tr("&Add…"), &PackagesDialog::addPackage);
        addSection(tr("System and modules"),
                   tr("The world keeps a copy of each; add one again to update it. Turning a module off keeps all "
                      "its documents and values."),
                   m_packages, {add});
        QPushButton* addFolder = newButton("addFolder", tr("Add &Folder…"), &PackagesDialog::addAssetFolder);
        m_remove = newButton("removeFolder", tr("&Remove"), &PackagesDialog::removeAssetFolder);
        addSection(tr("Image folders"),
                   tr("Where to look for images: Foundry’s “Data” folder, and its “public” folder for the icons that "
                      "come with it."),
                   m_folders, {addFolder, m_remove});
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        m_layout->addWidget(buttons);

        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_packages, &QTreeWidget::itemChanged, this, &PackagesDialog::switchModule);
        connect(m_folders, &QListWidget::currentRowChanged, this, [this](int row) { m_remove->setEnabled(row >= 0); });
        // Queued, so that no item is deleted while it tells of its own change.
        connect(&world, &World::schemasChanged, this, &PackagesDialog::reload, Qt::QueuedConnection);
        reload();
        resize(fontMetrics().horizontalAdvance('x') * 84, fontMetrics().height() * 28);
    }

private:
    QPushButton* newButton(const QString& name, const QString& text, void (PackagesDialog::*action)())
    {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    }

    void addSection(const QString& title, const QString& hint, QWidget* view, const QList<QPushButton*>& buttons)
    {
        QLabel* heading = literalLabel(title);
        QFont bold = font();
        bold.setBold(true);
        heading->setFont(bold);
        view->setAccessibleName(title);
        auto* column = new QVBoxLayout;
        for (QPushButton* button : buttons) {
            button->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 20);
            column->addWidget(button);
        }
        column->addStretch();
        auto* row = new QHBoxLayout;
        row->addWidget(view, 1);
        row->addLayout(column);
        m_layout->addWidget(heading);
        m_layout->addWidget(hintLabel(hint));
        m_layout->addLayout(row, 1);
        m_layout->addSpacing(10);
    }

    void reload()
    {
        const int current = m_packages->currentIndex().row();
        m_packages->clear();
        for (const Package& package : m_world.packages()) {
            const bool module = package.kind == Package::Kind::Module;
            const QString other = package.kind == Package::Kind::System ? tr("System") : tr("World");
            auto* item = new QTreeWidgetItem({package.title(), module ? tr("Module") : other, package.version()});
            item->setData(0, Qt::UserRole, package.id);
            item->setToolTip(0, literalToolTip(QDir::toNativeSeparators(package.folder)));
            if (module)
                item->setCheckState(0, package.enabled ? Qt::Checked : Qt::Unchecked);
            else
                item->setIcon(0, icon("pack"));
            m_packages->addTopLevelItem(item);
        }
        m_packages->setCurrentItem(m_packages->topLevelItem(current));
        m_folders->clear();
        for (const QString& folder : m_world.assetFolders())
            m_folders->addItem(QDir::toNativeSeparators(folder));
        m_remove->setEnabled(false);
    }

    void switchModule(QTreeWidgetItem* item)
    {
        const Status switched =
            m_world.setPackageEnabled(item->data(0, Qt::UserRole).toString(), item->checkState(0) == Qt::Checked);
        if (switched)
            return;
        showError(this, tr("The module could not be turned on or off."), switched.error());
        QMetaObject::invokeMethod(this, &PackagesDialog::reload, Qt::QueuedConnection);
    }

    void addPackage()
    {
        const QString folder = QFileDialog::getExistingDirectory(this, tr("Add a System or Module"), QDir::homePath());
        if (folder.isEmpty())
            return;
        QList<Error> skipped;
        const auto added =
            runWorldJob(this, tr("Adding the package"), Cancel::NotOffered, m_world, [&](World& own, const Progress&) {
                return own.addPackage(readPackage(folder, skipped).orThrow());
            });
        if (added && !*added)
            showError(this, tr("The package could not be added."), added->error());
        else if (!skipped.isEmpty())
            showReport(this, windowTitle(), tr("The package was added without some of its files."), {}, skipped);
    }

    void addAssetFolder()
    {
        const QString folder = QFileDialog::getExistingDirectory(this, tr("Add an Image Folder"), QDir::homePath());
        if (!folder.isEmpty() && !m_world.assetFolders().contains(folder))
            setAssetFolders(m_world.assetFolders() << folder);
    }

    void removeAssetFolder()
    {
        QStringList folders = m_world.assetFolders();
        folders.removeOne(folders.value(m_folders->currentRow()));
        setAssetFolders(folders);
    }

    void setAssetFolders(const QStringList& folders)
    {
        if (const Status set = m_world.setAssetFolders(folders); !set)
            showError(this, tr("The image folders could not be changed."), set.error());
    }

    World& m_world;
    QVBoxLayout* m_layout = new QVBoxLayout(this);
    QTreeWidget* m_packages = new QTreeWidget;
    QListWidget* m_folders = new QListWidget;
    QPushButton* m_remove = nullptr;
};

} // namespace

void showPackages(QWidget* parent, World& world)
{
    PackagesDialog(parent, world).exec();
}

} // namespace sheetsmith::ui
