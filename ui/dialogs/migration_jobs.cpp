#include "ui/dialogs/migration_jobs.h"

#include "ui/common/chrome.h"
#include "ui/dialogs/changes_dialog.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/migration_view.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class DryRunDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(DryRunDialog)

public:
    DryRunDialog(QWidget* parent, const MigrationReport& report, const QString& reason)
        : FormDialog(parent, tr("Dry Run"), tr("&Migrate"))
    {
        setObjectName("dryRunDialog");
        QLabel* heading = literalLabel(reason);
        heading->setWordWrap(true);
        auto* view = new MigrationView;
        view->setReport(report);
        view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        form()->addRow(heading);
        form()->addRow(view);
        form()->addRow(hintLabel(tr("Nothing is written yet. Migrating makes a backup first, and can be undone.")));
        // It may open while the user types, and Enter must not start it.
        actionButton()->setObjectName("migrate");
        for (QPushButton* button : findChildren<QPushButton*>())
            button->setAutoDefault(false);
        view->setFocus();
        resize(view->sizeHint() + QSize(32, fontMetrics().height() * 8));
    }

protected:
    void showEvent(QShowEvent* event) override
    {
        FormDialog::showEvent(event);
        actionButton()->setDefault(false);
    }
};

} // namespace

void showMigrationReport(QWidget* parent, const MigrationReport& report)
{
    const QString title = QObject::tr("Migration");
    if (report.ran.isEmpty()) {
        if (!report.notices.isEmpty())
            showReport(parent, QObject::tr("Packages"), QObject::tr("The package was taken."), {}, report.notices);
    } else if (!report.failures.isEmpty() || !report.notices.isEmpty()) {
        showReport(parent, title, report.summary().join('\n'), report.failures, report.notices);
    } else if (!report.backup.isEmpty()) {
        const QStringList lines = report.summary();
        showBackup(parent, title, lines.first(lines.size() - 1).join('\n'), report.backup);
    }
}

std::optional<Result<MigrationReport>> runMigrationJob(QWidget* parent, World& world, const MigrationRequest& request)
{
    auto done =
        runWorldJob(parent, QObject::tr("Updating the world"), Cancel::Offered, world,
                    [&request](World& own, const Progress& progress) { return migrate(own, request, progress); });
    if (done && *done)
        showMigrationReport(parent, **done);
    return done;
}

bool migrateAndTell(QWidget* parent, World& world, const MigrationRequest& request)
{
    const auto done = runMigrationJob(parent, world, request);
    if (done && !*done)
        showError(parent, QObject::tr("The world was left as it is."), done->error());
    return done && *done;
}

bool previewAndMigrate(QWidget* parent, World& world, const MigrationRequest& request, const QString& reason)
{
    const auto preview = runWorldJob(
        parent, QObject::tr("Trying the migration"), Cancel::Offered, world,
        [&request](World& own, const Progress& progress) { return previewMigration(own, request, progress); });
    if (!preview)
        return false;
    if (!*preview) {
        showError(parent, QObject::tr("The migration cannot run."), preview->error());
        return false;
    }
    return DryRunDialog(parent, **preview, reason).exec() == QDialog::Accepted &&
           migrateAndTell(parent, world, request);
}

} // namespace sheetsmith::ui
