#include "app/exchange_commands.h"

#include "app/invocation.h"
#include "model/base/files.h"
#include "model/base/limits.h"
#include "model/exchange/export.h"
#include "model/exchange/import.h"
#include "model/html/sanitizer.h"

namespace sheetsmith::app {
namespace {

constexpr std::pair<const char*, ExportFormat> exportFormats[] = {
    {"json", ExportFormat::Json},
    {"yaml", ExportFormat::Yaml},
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

} // namespace

QStringList exportFormatNames()
{
    QStringList names;
    for (const auto& format : exportFormats)
        names.append(format.first);
    return names;
}

ExitStatus runImport(Invocation& call)
{
    Console& console = call.console();
    const ImportReport report = importFiles(call.world(), call.argumentsFrom(1),
                                            {call.value("pack"), call.has("run-scripts")}, console.progress())
                                    .orThrow();
    console.tellNotices(report.notices);
    for (const Error& failure : report.failures)
        console.tellError(failure);
    call.printResult(Json::object({{"created", report.created},
                                   {"updated", report.updated},
                                   {"unchanged", report.unchanged},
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
    const ExportOptions options{formatNamed(call.value("format")), call.values("pack")};
    const ExportReport report =
        exportWorld(call.world(), call.argument(1), options, call.console().progress()).orThrow();
    call.console().tellNotices(report.notices);
    call.printResult(
        Json::object(
            {{"written", report.written}, {"unchanged", report.unchanged}, {"notices", errorsAsJson(report.notices)}}),
        QObject::tr("Written: %1, unchanged: %2").arg(report.written).arg(report.unchanged));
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
