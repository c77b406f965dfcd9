#include "ui/window/exchange_jobs.h"

#include "model/exchange/export.h"
#include "model/spreadsheet/spreadsheet.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/scripts_dialog.h"
#include "ui/spreadsheet/spreadsheet_jobs.h"
#include "ui/window/preferences.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace sheetsmith::ui {
namespace {

struct ExchangeJobs {
    Q_DECLARE_TR_FUNCTIONS(ExchangeJobs)
};

} // namespace

QString runImport(QWidget* parent, World& world, const ImportRequest& request)
{
    if (const QStringList files = spreadsheetsAmong(request.paths); !files.isEmpty())
        return importSpreadsheets(parent, world, files, request.options.pack);
    const std::optional<ImportOptions> options = withScriptsAnswer(parent, world, request.paths, request.options);
    if (!options)
        return ExchangeJobs::tr("The import was cancelled. Nothing was changed.");
    const auto result = runWorldJob(
        parent, ExchangeJobs::tr("Importing"), Cancel::Offered, world,
        [&](World& own, const Progress& progress) { return importFiles(own, request.paths, *options, progress); });
    if (!result)
        return ExchangeJobs::tr("The import was cancelled. Nothing was changed.");
    if (!*result) {
        showError(parent, ExchangeJobs::tr("Nothing was imported."), result->error());
        return {};
    }
    const ImportReport& report = **result;
    QString summary = ExchangeJobs::tr("Import finished. New: %L1, updated: %L2, unchanged: %L3.")
                          .arg(report.created)
                          .arg(report.updated)
                          .arg(report.unchanged);
    if (report.withErrors > 0)
        summary += ' ' + ExchangeJobs::tr("With errors, listed under Problems: %L1.").arg(report.withErrors);
    if (!report.failures.isEmpty() || !report.notices.isEmpty())
        showReport(parent, ExchangeJobs::tr("Import"), summary, report.failures, report.notices);
    return summary;
}

QString askAndExportDocument(QWidget* parent, const World& world, const Uuid& uuid)
{
    preferences::WorldSettings settings(world.path());
    const QDir folder(settings.value("documentFolder", QFileInfo(world.path()).absolutePath()).toString());
    const QString name = exportFileName(uuid, world.resolve(uuid.toString()).valueOr({}).name);
    const QString file =
        QFileDialog::getSaveFileName(parent, ExchangeJobs::tr("Export Document"), folder.filePath(name),
                                     ExchangeJobs::tr("For Foundry’s Import Data (*.json)"));
    if (file.isEmpty())
        return {};
    settings.setValue("documentFolder", QFileInfo(file).absolutePath());
    if (const Status written = exportDocument(world, uuid, file); !written) {
        showError(parent, ExchangeJobs::tr("The export failed."), written.error());
        return {};
    }
    return ExchangeJobs::tr("Exported to %1").arg(QDir::toNativeSeparators(file));
}

} // namespace sheetsmith::ui
