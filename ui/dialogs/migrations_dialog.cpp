#include "ui/dialogs/migrations_dialog.h"

#include "model/migration/package_updates.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/backups_page.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/migration_jobs.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace sheetsmith::ui {
namespace {

class MigrationsDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(MigrationsDialog)

public:
    MigrationsDialog(QWidget* parent, World& world)
        : QDialog(parent)
        , m_world(world)
    {
        setObjectName("migrationsDialog");
        setWindowTitle(tr("Migrations"));
        m_versions = addPage("versions", tr("&Versions"),
                             {tr("Package and migration"), tr("Version"), tr("Failed documents")}, 0,
                             tr("A package’s migrations carry the documents along when its fields change. Each runs "
                                "once, after a backup."),
                             {m_dryRun, m_retry, m_rerun});
        m_log = addPage("migrationLog", tr("&Log"),
                        {tr("Time"), tr("Package"), tr("What happened"), tr("Changed"), tr("Failed")}, 2,
                        tr("Migrations that ran together share their counts of documents."), {});
        m_pages->addTab(m_backups, tr("&Backups"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(m_pages);
        layout->addWidget(buttons);

        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_versions, &QTreeWidget::currentItemChanged, this, &MigrationsDialog::offerActions);
        connect(m_backups, &BackupsPage::restored, this, &MigrationsDialog::reload);
        reload();
        resize(fontMetrics().horizontalAdvance('x') * 110, fontMetrics().height() * 26);
    }

private:
    QPushButton* newButton(const QString& name, const QString& text, void (MigrationsDialog::*action)())
    {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, action] {
            (this->*action)();
            reload();
        });
        return button;
    }

    QTreeWidget* addPage(const QString& name, const QString& title, const QStringList& columns, int widest,
                         const QString& hint, const QList<QPushButton*>& buttons)
    {
        auto* tree = new QTreeWidget;
        tree->setObjectName(name);
        tree->setAccessibleName(QString(title).remove('&'));
        tree->setHeaderLabels(columns);
        tree->setRootIsDecorated(false);
        tree->header()->setStretchLastSection(false);
        tree->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        tree->header()->setSectionResizeMode(widest, QHeaderView::Stretch);
        auto* row = new QHBoxLayout;
        for (QPushButton* button : buttons)
            row->addWidget(button);
        row->addStretch();
        auto* page = new QWidget;
        auto* layout = new QVBoxLayout(page);
        layout->addWidget(hintLabel(hint));
        layout->addWidget(tree, 1);
        layout->addLayout(row);
        m_pages->addTab(page, title);
        return tree;
    }

    QString timeText(const QDateTime& time) const { return locale().toString(time, QLocale::ShortFormat); }

    static QString eventText(const LoggedMigration& entry)
    {
        const QString detail = entry.description.isEmpty() ? QString() : ": " + entry.description;
        switch (entry.event) {
        case LoggedMigration::Event::Ran:
            return tr("Ran migration %1").arg(entry.number) + detail;
        case LoggedMigration::Event::Retried:
            return tr("Retried migration %1").arg(entry.number) + detail;
        case LoggedMigration::Event::Undone:
            return tr("Undone, back to version %1").arg(entry.number);
        case LoggedMigration::Event::Redone:
            return tr("Redone, on to version %1").arg(entry.number);
        case LoggedMigration::Event::Restored:
            break;
        }
        return tr("Restored a backup of version %1").arg(entry.number);
    }

    void reload()
    {
        for (QTreeWidget* tree : {m_versions, m_log})
            tree->clear();
        QHash<QString, QString> titles;
        m_retry->setEnabled(false);
        for (const PackageVersion& each : packageVersions(m_world).valueOr({})) {
            titles.insert(each.package.id, each.package.title());
            addVersion(each);
        }
        for (const LoggedMigration& entry : migrationLog(m_world).valueOr({})) {
            auto* row = new QTreeWidgetItem(
                m_log, {timeText(entry.time), titles.value(entry.package, entry.package), eventText(entry)});
            row->setToolTip(2, literalToolTip(row->text(2)));
            if (entry.event == LoggedMigration::Event::Ran || entry.event == LoggedMigration::Event::Retried) {
                row->setText(3, locale().toString(entry.changed));
                row->setText(4, locale().toString(entry.failed));
            }
        }
        m_backups->reload();
        offerActions();
    }

    void addVersion(const PackageVersion& version)
    {
        auto* package = new QTreeWidgetItem(m_versions, {version.package.title(), QString::number(version.version)});
        package->setIcon(0, icon("pack"));
        if (version.failedDocuments > 0) {
            package->setText(2, locale().toString(version.failedDocuments));
            package->setIcon(2, alertIcon("error"));
            m_retry->setEnabled(m_retry->isEnabled() || version.package.enabled);
        }
        for (const Migration& migration : version.migrations) {
            auto* row =
                new QTreeWidgetItem(package, {migration.description.isEmpty() ? migration.file : migration.description,
                                              QString::number(migration.number)});
            row->setData(0, Qt::UserRole, version.package.id);
            row->setToolTip(0, literalToolTip(migration.file));
        }
        package->setExpanded(true);
        package->setDisabled(!version.package.enabled);
    }

    void offerActions() { m_rerun->setEnabled(m_versions->currentItem() && m_versions->currentItem()->parent()); }

    void dryRun()
    {
        const auto found = runWorldJob(this, tr("Reading the packages"), Cancel::NotOffered, m_world,
                                       [](World& own, const Progress&) { return findPackageUpdates(own); });
        if (!found)
            return;
        const PackageUpdates updates = found->valueOr({{}, {}, {}, *found ? QList<Error>() : QList{found->error()}});
        if (!updates.problems.isEmpty())
            showReport(this, windowTitle(), tr("This cannot be taken from the packages’ folders."), updates.problems,
                       {});
        if (!updates.all().isEmpty() || m_retry->isEnabled())
            previewAndMigrate(
                this, m_world, {updates.all(), true},
                tr("With the packages as their folders have them, and the documents that failed before:"));
        else if (updates.problems.isEmpty())
            QMessageBox::information(this, windowTitle(), tr("No migration is due."));
    }

    void retry() { migrateAndTell(this, m_world, {{}, true}); }

    void rerun()
    {
        const QTreeWidgetItem* row = m_versions->currentItem();
        previewAndMigrate(this, m_world, {{}, false, row->data(0, Qt::UserRole).toString(), row->text(1).toInt()},
                          tr("This migration has run already. Running it again would do this:"));
    }

    World& m_world;
    QTabWidget* m_pages = new QTabWidget;
    QTreeWidget* m_versions = nullptr;
    QTreeWidget* m_log = nullptr;
    BackupsPage* m_backups = new BackupsPage(m_world);
    QPushButton* m_dryRun = newButton("dryRun", tr("&Dry Run…"), &MigrationsDialog::dryRun);
    QPushButton* m_retry = newButton("retry", tr("Retry &Failed Documents"), &MigrationsDialog::retry);
    QPushButton* m_rerun = newButton("runAgain", tr("Run &Again…"), &MigrationsDialog::rerun);
};

} // namespace

void showMigrations(QWidget* parent, World& world)
{
    MigrationsDialog(parent, world).exec();
}

} // namespace sheetsmith::ui
