#include "ui/window/export_jobs.h"

#include "model/package/catalog.h"
#include "ui/dialogs/changes_dialog.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/module_dialog.h"
#include "ui/window/preferences.h"

#include <QCoreApplication>
#include <QDir>
#include <QMessageBox>

namespace sheetsmith::ui {
namespace {

class ExportJobs
{
    Q_DECLARE_TR_FUNCTIONS(ExportJobs)

public:
    ExportJobs(QWidget* parent, World& world, QString title)
        : m_parent(parent)
        , m_world(world)
        , m_title(std::move(title))
        , m_settings(world.path())
    {}

    QString exportPacks()
    {
        const QString spreadsheet = m_settings.value("exportSpreadsheet").toString();
        const SpreadsheetStyle style{spreadsheet.startsWith("tsv"), spreadsheet.endsWith(u',') ? u',' : u'.'};
        const std::optional<ExportRequest> request =
            askExport(m_parent, m_world,
                      {m_settings.value("exportFolder", folderBesideWorld()).toString(),
                       {ExportFormat(m_settings.value("exportFormat").toInt())},
                       spreadsheet.isEmpty() ? std::nullopt : std::optional(style)});
        if (!request)
            return {};
        m_settings.setValue("exportFolder", request->folder);
        m_settings.setValue("exportFormat", int(request->options.format));
        m_settings.remove("exportSpreadsheet");
        if (request->spreadsheet)
            return exportAsSpreadsheets(*request, *request->spreadsheet);

        const bool isFresh = !QFileInfo::exists(request->folder) || QDir(request->folder).isEmpty();
        const auto report = previewAndWrite(request->options, !isFresh,
                                            [&](World& own, const ExportOptions& options, const Progress& progress) {
                                                return exportWorld(own, request->folder, options, progress);
                                            });
        if (!report)
            return m_status;
        return tell(tr("Export finished. %1, in %2").arg(countsOf(*report), QDir::toNativeSeparators(request->folder)),
                    report->notices, report->backup);
    }

    QString writePacksBack()
    {
        if (const auto sources = packSources(m_world); sources && sources->isEmpty())
            return inform(tr("Nothing in this world comes from a database or source tree that is still there. "
                             "Use Export, or Export as a Module."));
        const auto report = previewAndWrite({}, true, writeBack);
        if (!report)
            return m_status;
        if (report->changes.isEmpty() && report->notices.isEmpty())
            return inform(tr("There is nothing to write back: Foundry has all of this world’s changes."));
        return tell(tr("Writing back finished. %1.").arg(countsOf(*report)), report->notices, report->backup);
    }

    QString exportAsModule()
    {
        const QString data = preferences::foundryData();
        const ModuleRequest last{
            m_settings.value("moduleFolder", data.isEmpty() ? folderBesideWorld() : QString(data + "/modules"))
                .toString(),
            {m_settings.value("moduleId").toString(), m_settings.value("moduleTitle", firstModuleTitle()).toString(),
             m_settings.value("moduleVersion", "1.0.0").toString(), m_settings.value("modulePacks").toStringList()}};
        const std::optional<ModuleRequest> request = askModule(m_parent, m_world, last);
        if (!request)
            return {};
        m_settings.setValue("moduleFolder", request->folder);
        m_settings.setValue("moduleId", request->options.id);
        m_settings.setValue("moduleTitle", request->options.title);
        m_settings.setValue("moduleVersion", request->options.version);
        m_settings.setValue("modulePacks", request->options.packs);

        const auto report = run<ModuleReport>(tr("Exporting"), [&](World& own, const Progress& progress) {
            return exportModule(own, request->folder, request->options, progress);
        });
        if (!report)
            return m_status;
        return tell(tr("The module is written. Packs: %L1, documents: %L2, in %3")
                        .arg(report->packs)
                        .arg(report->documents)
                        .arg(QDir::toNativeSeparators(report->folder)),
                    report->notices, report->backup);
    }

private:
    using Write = std::function<Result<ExportReport>(World&, const ExportOptions&, const Progress&)>;

    QString exportAsSpreadsheets(const ExportRequest& request, const SpreadsheetStyle& style)
    {
        m_settings.setValue("exportSpreadsheet", QString(style.suffix() + style.decimalSign));
        const auto report = run<ExportReport>(tr("Exporting"), [&](World& own, const Progress& progress) {
            const QList<Entry> entries = documentsOfPacks(own, request.options.packs).orThrow();
            return exportSpreadsheets(own, entries, {}, request.folder, style, false, progress);
        });
        if (!report)
            return m_status;
        return tell(tr("Export finished. %1, in %2").arg(countsOf(*report), QDir::toNativeSeparators(request.folder)),
                    report->notices, report->backup);
    }

    /// A world is often named after its system, whose id no module can have.
    QString firstModuleTitle() const
    {
        const QString name = QFileInfo(m_world.path()).completeBaseName();
        const Package* system = m_world.catalog()->system();
        return system && name.compare(system->id, Qt::CaseInsensitive) == 0 ? tr("%1 Homebrew").arg(name) : name;
    }

    QString folderBesideWorld() const
    {
        const QFileInfo file(m_world.path());
        return file.absoluteDir().filePath(tr("%1 export").arg(file.completeBaseName()));
    }

    static QString countsOf(const ExportReport& report)
    {
        return tr("Written: %L1, removed: %L2, up to date: %L3")
            .arg(report.written)
            .arg(report.removed)
            .arg(report.unchanged);
    }

    /// None if it failed or was cancelled, which the user has been told or finds in m_status.
    template <typename Report, typename Work>
    std::optional<Report> run(const QString& activity, const Work& work)
    {
        const auto result = runWorldJob(m_parent, activity, Cancel::Offered, m_world, work);
        if (result && *result)
            return **result;
        if (result)
            showError(m_parent, tr("Nothing was written."), result->error());
        else
            m_status = tr("Cancelled. Nothing was written.");
        return std::nullopt;
    }

    std::optional<ExportReport> previewAndWrite(ExportOptions options, bool mayReplace, const Write& write)
    {
        const auto job = [&](World& own, const Progress& progress) { return write(own, options, progress); };
        options.dryRun = mayReplace;
        std::optional<ExportReport> report = run<ExportReport>(mayReplace ? tr("Comparing") : tr("Exporting"), job);
        // A refusal means that a conflict arose while the preview was open, and so it is shown again.
        while (report && (options.dryRun || report->isRefused)) {
            const auto touchesData = [](const ExportChange& change) { return QFileInfo::exists(change.target); };
            if (report->isRefused || std::any_of(report->changes.cbegin(), report->changes.cend(), touchesData)) {
                const std::optional<OnConflict> answer = askToWriteChanges(m_parent, m_world, m_title, *report);
                if (!answer)
                    return std::nullopt;
                options.onConflict = *answer;
            }
            options.dryRun = false;
            report = run<ExportReport>(tr("Writing"), job);
        }
        return report;
    }

    QString tell(const QString& summary, const QList<Error>& notices, const QString& backup) const
    {
        // A few notices go with the backup's message, so that there is only one to close.
        QStringList lines{summary};
        if (notices.size() > (backup.isEmpty() ? 0 : 3)) {
            showReport(m_parent, m_title, summary, {}, notices);
        } else {
            for (const Error& notice : notices)
                lines.append(notice.text());
        }
        if (!backup.isEmpty())
            showBackup(m_parent, m_title, lines.join("\n\n"), backup);
        return summary;
    }

    QString inform(const QString& text) const
    {
        QMessageBox(QMessageBox::Information, m_title, text, QMessageBox::Ok, m_parent).exec();
        return {};
    }

    QWidget* m_parent;
    World& m_world;
    QString m_title;
    preferences::WorldSettings m_settings;
    QString m_status;
};

} // namespace

QString askAndExport(QWidget* parent, World& world)
{
    return ExportJobs(parent, world, ExportJobs::tr("Export")).exportPacks();
}

QString askAndWriteBack(QWidget* parent, World& world)
{
    return ExportJobs(parent, world, ExportJobs::tr("Write Back to Foundry")).writePacksBack();
}

QString askAndExportModule(QWidget* parent, World& world)
{
    return ExportJobs(parent, world, ExportJobs::tr("Export as a Module")).exportAsModule();
}

} // namespace sheetsmith::ui
