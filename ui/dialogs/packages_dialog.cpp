#include "ui/dialogs/packages_dialog.h"

#include "model/exchange/package_folder.h"
#include "model/package/catalog.h"
#include "model/package/sapling.h"
#include "model/reader/script_schemas.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/migration_jobs.h"
#include "ui/dialogs/scripts_dialog.h"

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
        m_packages->setHeaderLabels({tr("Name"), tr("Kind"), tr("Version"), tr("Schemas")});
        m_packages->header()->setStretchLastSection(false);
        m_packages->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_packages->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_folders->setObjectName("assetFolders");

        QPushButton* add = newButton("addPackage", tr("&Add…"), &PackagesDialog::addPackage);
        m_read = newButton("readSchemas", tr("Read &Schemas…"), &PackagesDialog::readSchemas);
        addSection(tr("System and modules"),
                   tr("The world keeps a copy of each, which follows its folder. Turning a module off keeps all "
                      "its documents and values."),
                   m_packages, {add, m_read});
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
        connect(m_packages, &QTreeWidget::currentItemChanged, this, &PackagesDialog::offerReading);
        connect(m_folders, &QListWidget::currentRowChanged, this, [this](int row) { m_remove->setEnabled(row >= 0); });
        // Queued, so that no item is deleted while it tells of its own change.
        connect(&world, &World::schemasChanged, this, &PackagesDialog::reload, Qt::QueuedConnection);
        reload();
        resize(fontMetrics().horizontalAdvance('x') * 100, fontMetrics().height() * 28);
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

    static QString originText(const Package& package)
    {
        switch (schemaOriginOf(package)) {
        case SchemaOrigin::ModelFiles:
            return hasReadSchemas(package) ? tr("Model files and scripts") : tr("Model files");
        case SchemaOrigin::Scripts:
            return tr("Read from its scripts");
        case SchemaOrigin::Template:
            return tr("Guessed from template.json");
        case SchemaOrigin::Documents:
            return tr("Guessed from documents");
        case SchemaOrigin::None:
            break;
        }
        return {};
    }

    Package currentPackage() const { return m_world.packages().value(m_packages->currentIndex().row()); }

    void offerReading()
    {
        const Package package = currentPackage();
        m_read->setEnabled(hasSchemaScripts(package));
        if (m_read->isEnabled())
            m_read->setToolTip(tr("Run its scripts to get the real types, labels and limits of its fields"));
        else if (!package.id.isEmpty() && !isPackageFolder(package.folder) && !isSaplingProject(package.folder))
            m_read->setToolTip(tr("Its folder is gone. Add it again from where it is now."));
        else
            m_read->setToolTip(tr("It has no scripts that declare fields."));
    }

    void reload()
    {
        const int current = m_packages->currentIndex().row();
        m_packages->clear();
        for (const Package& package : m_world.packages()) {
            const bool module = package.kind == Package::Kind::Module;
            const QString other = package.kind == Package::Kind::System ? tr("System") : tr("World");
            auto* item = new QTreeWidgetItem(
                {package.title(), module ? tr("Module") : other, package.version(), originText(package)});
            item->setToolTip(0, literalToolTip(QDir::toNativeSeparators(package.folder)));
            if (module)
                item->setCheckState(0, package.enabled ? Qt::Checked : Qt::Unchecked);
            else
                item->setIcon(0, icon("pack"));
            m_packages->addTopLevelItem(item);
        }
        m_packages->setCurrentItem(m_packages->topLevelItem(std::max(current, 0)));
        offerReading();
        m_folders->clear();
        for (const QString& folder : m_world.assetFolders())
            m_folders->addItem(QDir::toNativeSeparators(folder));
        m_remove->setEnabled(false);
    }

    void switchModule(QTreeWidgetItem* item)
    {
        Package package = m_world.packages().value(m_packages->indexOfTopLevelItem(item));
        package.enabled = item->checkState(0) == Qt::Checked;
        if (package.enabled && !m_world.catalog()->migrations(package.id).isEmpty()) {
            // Later, since the job's events would delete the item while it tells of its change.
            const auto turnOn = [this, package] {
                migrateAndTell(this, m_world, {{package}});
                reload();
            };
            QMetaObject::invokeMethod(this, turnOn, Qt::QueuedConnection);
        } else if (const Status switched = m_world.setPackageEnabled(package.id, package.enabled); !switched) {
            showError(this, tr("The module could not be turned on or off."), switched.error());
            QMetaObject::invokeMethod(this, &PackagesDialog::reload, Qt::QueuedConnection);
        }
    }

    void addPackage()
    {
        const QString folder = QFileDialog::getExistingDirectory(this, tr("Add a System or Module"), QDir::homePath());
        if (folder.isEmpty())
            return;
        QList<Error> notices;
        const Result<Package> package = readPackage(folder, notices);
        if (!package) {
            showError(this, tr("The package could not be added."), package.error());
            return;
        }
        const ScriptsAnswer answer = askIfSchemasLack(this, {*package}, m_world.packages(), tr("Add &Without Them"));
        if (answer != ScriptsAnswer::Cancel)
            put(*package, answer, notices, tr("Adding the package"), tr("The package could not be added."));
    }

    void readSchemas()
    {
        QList<Error> notices;
        const QString failure = tr("The schemas could not be read.");
        const Result<Package> package = readPackageAgain(currentPackage(), notices);
        if (!package)
            showError(this, failure, package.error());
        else if (askToRunScripts(this, {*package}, m_world.packages(), {}) == ScriptsAnswer::Run)
            put(*package, ScriptsAnswer::Run, notices, tr("Reading schemas"), failure);
    }

    void put(const Package& package, ScriptsAnswer answer, QList<Error> notices, const QString& title,
             const QString& failure)
    {
        const bool consent = answer == ScriptsAnswer::Run;
        const auto added =
            runWorldJob(this, title, Cancel::Offered, m_world, [&](World& own, const Progress& progress) {
                QList<Package> packages{package};
                const ScriptOptions options{consent, settingsOf(own.packages())};
                notices += provideSchemas(packages, own.packages(), options, progress);
                return migrate(own, {packages}, progress);
            });
        if (!added)
            return;
        if (!*added) {
            showError(this, failure, added->error());
            return;
        }
        showMigrationReport(this, **added);
        if (!notices.isEmpty())
            showReport(this, windowTitle(), tr("The world now has a fresh copy of %1.").arg(package.title()), {},
                       notices);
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
    QPushButton* m_read = nullptr;
    QPushButton* m_remove = nullptr;
};

} // namespace

void showPackages(QWidget* parent, World& world)
{
    PackagesDialog(parent, world).exec();
}

} // namespace sheetsmith::ui
