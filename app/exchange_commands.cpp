#include "app/exchange_commands.h"

#include "app/invocation.h"
#include "app/spreadsheet_commands.h"
#include "model/base/files.h"
#include "model/base/limits.h"
#include "model/exchange/export.h"
#include "model/exchange/import.h"
#include "model/exchange/module_export.h"
#include "model/html/sanitizer.h"
#include "model/spreadsheet/spreadsheet.h"

#include <QDir>

#include <algorithm>

namespace sheetsmith::app {
namespace {

constexpr std::pair<const char*, ExportFormat> exportFormats[] = {
    {"json", ExportFormat::Json},       {"jsonl", ExportFormat::JsonLines}, {"yaml", ExportFormat::Yaml},
    {"leveldb", ExportFormat::LevelDb}, {"nedb", ExportFormat::NeDb},
};

ExportFormat formatNamed(const QString& text)
{
    for (const auto& [name, format] : exportFormats) {
        if (text.toLower() == name)
            return format;
    }
    failUsage(QObject::tr("\"%1\" is not a format. Choose one of: %2.").arg(text, exportFormatNames().join(", ")));
}

Json errorsAsJson(const QList<Error>& errors)
{
    const auto orNull = [](const QString& text) { return text.isEmpty() ? Json(nullptr) : Json(text); };
    Json list = Json::array();
    for (const Error& error : errors) {
        list.append(Json::object({{"file", orNull(error.file)},
                                  {"line", error.line > 0 ? Json(error.line) : Json(nullptr)},
                                  {"document", orNull(error.document)},
                                  {"path", orNull(error.field)},
                                  {"message", error.cause}}));
    }
    return list;
}

ExportOptions exportOptionsOf(const Invocation& call, ExportFormat format)
{
    if (call.has("force") && call.has("keep-theirs"))
        failUsage(QObject::tr("Choose either --force or --keep-theirs."));
    const OnConflict onConflict = call.has("force")         ? OnConflict::Overwrite
                                  : call.has("keep-theirs") ? OnConflict::KeepTheirs
                                                            : OnConflict::Refuse;
    return {format, call.values("pack"), call.has("dry-run"), onConflict, call.has("mongo")};
}

ExitStatus printExport(Invocation& call, const ExportReport& report)
{
    Console& console = call.console();
    const QStringList keys{"add", "change", "remove"};
    const QStringList verbs{QObject::tr("Add"), QObject::tr("Change"), QObject::tr("Remove")};
    // A first export adds everything, which is not worth a line each.
    const bool isFirst = !call.has("dry-run") && report.unchanged == 0 && report.backup.isEmpty() && !report.isRefused;
    Json changes = Json::array();
    for (const ExportChange& change : report.changes) {
        changes.append(Json::object({{"action", keys[int(change.action)]},
                                     {"uuid", change.uuid.toString()},
                                     {"name", change.name},
                                     {"target", change.target},
                                     {"conflict", change.isConflict}}));
        const QString place = change.uuid.isNull() ? QDir::toNativeSeparators(change.target) : change.uuid.toString();
        const QString line = QString("%1: %2 (%3)").arg(verbs[int(change.action)], change.name, place);
        if (change.isConflict)
            console.tell(
                QObject::tr("%1, which also changed in %2").arg(line, QDir::toNativeSeparators(change.target)));
        else if (!isFirst && !call.wantsJson())
            console.tell(line);
    }
    console.tellNotices(report.notices);
    if (report.isRefused)
        console.tellError({QObject::tr("Nothing was written, because documents changed on both sides. Use --force to "
                                       "overwrite them, or --keep-theirs to leave them.")});
    if (!report.backup.isEmpty())
        console.tell(QObject::tr("What was replaced is kept in %1").arg(QDir::toNativeSeparators(report.backup)));
    const QString summary = call.has("dry-run") ? QObject::tr("To write: %1, to remove: %2, unchanged: %3")
                                                : QObject::tr("Written: %1, removed: %2, unchanged: %3");
    call.printResult(Json::object({{"written", report.written},
                                   {"removed", report.removed},
                                   {"unchanged", report.unchanged},
                                   {"changes", changes},
                                   {"backup", report.backup.isEmpty() ? Json(nullptr) : Json(report.backup)},
                                   {"notices", errorsAsJson(report.notices)}}),
                     summary.arg(report.written).arg(report.removed).arg(report.unchanged));
    return report.isRefused ? ExitStatus::Refused : ExitStatus::Done;
}

} // namespace

QStringList exportFormatNames()
{
    QStringList names;
    for (const auto& format : exportFormats)
        names.append(format.first);
    return names << "csv" << "tsv";
}

ExitStatus runImport(Invocation& call)
{
    const QStringList paths = call.argumentsFrom(1);
    if (const QStringList files = spreadsheetsAmong(paths); !files.isEmpty())
        return importSpreadsheets(call, files);
    if (std::any_of(paths.begin(), paths.end(), isSpreadsheetFile))
        failUsage(QObject::tr("Import CSV and TSV files apart from the others."));
    refuseSpreadsheetOptions(call, {"type", "map", "decimal", "dry-run"});
    Console& console = call.console();
    const ImportReport report =
        importFiles(call.world(), paths, {call.value("pack"), call.has("run-scripts")}, console.progress()).orThrow();
    console.tellNotices(report.notices);
    for (const Error& failure : report.failures)
        console.tellError(failure);
    if (report.withErrors > 0)
        console.tell(QObject::tr("Documents with errors, which `validate` lists: %1").arg(report.withErrors));
    call.printResult(Json::object({{"created", report.created},
                                   {"updated", report.updated},
                                   {"unchanged", report.unchanged},
                                   {"withErrors", report.withErrors},
                                   {"failures", errorsAsJson(report.failures)},
                                   {"notices", errorsAsJson(report.notices)}}),
                     QObject::tr("Created: %1, updated: %2, unchanged: %3, failed: %4")
                         .arg(report.created)
                         .arg(report.updated)
                         .arg(report.unchanged)
                         .arg(report.failures.size()));
    return report.failures.isEmpty() ? ExitStatus::Done : ExitStatus::Refused;
}

ExitStatus runExport(Invocation& call)
{
    if (const QString format = call.value("format").toLower(); format == u"csv" || format == u"tsv")
        return printExport(call, exportAsSpreadsheets(call, format == u"tsv"));
    refuseSpreadsheetOptions(call, {"type", "where", "columns", "decimal"});
    const ExportOptions options = exportOptionsOf(call, formatNamed(call.value("format")));
    if (options.mongoForm && options.format != ExportFormat::Json && options.format != ExportFormat::JsonLines)
        failUsage(QObject::tr("--mongo needs the format json or jsonl."));
    return printExport(call, exportWorld(call.world(), call.argument(1), options, call.console().progress()).orThrow());
}

ExitStatus runWriteBack(Invocation& call)
{
    const ExportOptions options = exportOptionsOf(call, {});
    return printExport(call, writeBack(call.world(), options, call.console().progress()).orThrow());
}

ExitStatus runExportModule(Invocation& call)
{
    const ModuleOptions options{call.value("id"), call.value("title"), call.value("module-version"),
                                call.values("pack")};
    if (!isModuleId(options.id))
        failUsage(checkModuleTarget(call.argument(1), options.id).error().cause);
    const ModuleReport report =
        exportModule(call.world(), call.argument(1), options, call.console().progress()).orThrow();
    call.console().tellNotices(report.notices);
    if (!report.backup.isEmpty())
        call.console().tell(
            QObject::tr("The earlier export is kept in %1").arg(QDir::toNativeSeparators(report.backup)));
    call.printResult(Json::object({{"folder", report.folder},
                                   {"packs", report.packs},
                                   {"documents", report.documents},
                                   {"links", report.links},
                                   {"media", report.media},
                                   {"backup", report.backup.isEmpty() ? Json(nullptr) : Json(report.backup)},
                                   {"notices", errorsAsJson(report.notices)}}),
                     QObject::tr("Packs: %1, documents: %2, links rewritten: %3, files copied: %4")
                         .arg(report.packs)
                         .arg(report.documents)
                         .arg(report.links)
                         .arg(report.media));
    return ExitStatus::Done;
}

ExitStatus runSanitize(Invocation& call)
{
    // UTF-8 keeps its line ends, so that safe input comes back byte for byte.
    QByteArray input = Console::readInput(limits::fileBytes);
    if (!input.isValidUtf8() || input.left(2).contains('\0'))
        input = normalizedText(input).orThrow();
    const html::Sanitized result = html::sanitize(QString::fromUtf8(input)).orThrow();

    for (const QString& removed : result.removed)
        call.console().tell(QObject::tr("Removed: %1").arg(removed));
    if (call.wantsJson())
        call.console().printJson(Json::object({{"html", result.html}, {"removed", Json::strings(result.removed)}}));
    else
        call.console().printVerbatim(result.removed.isEmpty() ? input : result.html.toUtf8());
    return ExitStatus::Done;
}

} // namespace sheetsmith::app
