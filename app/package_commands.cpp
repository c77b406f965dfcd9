#include "app/package_commands.h"

#include "app/invocation.h"
#include "model/base/json_text.h"
#include "model/publish/foundry_package.h"
#include "model/publish/json_schemas.h"
#include "model/translation/text_table.h"

namespace sheetsmith::app {
namespace {

ExitStatus writeExportedFiles(Invocation& call, const ExportedFiles& out)
{
    const QString folder = call.argument(1);
    const QStringList clashes = out.clashesIn(folder);
    if (!clashes.isEmpty() && !call.has("force"))
        fail(Error{
            QObject::tr("Nothing was written, since these files have other content: %1. Use --force to replace them.")
                .arg(clashes.join(", ")),
            folder});
    out.writeTo(folder).orThrow();
    call.console().tellNotices(out.notices);
    call.printResult(Json::object({{"files", Json::strings(out.files.keys())}, {"replaced", Json::strings(clashes)}}),
                     QObject::tr("Wrote %L1 files to %2.").arg(out.files.size()).arg(folder));
    return ExitStatus::Done;
}

} // namespace

ExitStatus runExportPackage(Invocation& call)
{
    return writeExportedFiles(call, foundryPackage(call.world(), call.value("package")).orThrow());
}

ExitStatus runExportSchemas(Invocation& call)
{
    return writeExportedFiles(call, jsonSchemas(call.world()).orThrow());
}

ExitStatus runTranslations(Invocation& call)
{
    const TextTable table(call.world());
    const QStringList languages = call.has("language") ? call.values("language") : table.languages();
    if (!table.languages().contains(languages.first()))
        fail(QObject::tr("No package has the language %1. There are: %2.")
                 .arg(describe(languages.first()), table.languages().join(", ")));
    Json report = Json::object();
    QList<QStringList> summary;
    QList<QStringList> findings;
    for (const QString& language : languages) {
        QStringList missing;
        Json mismatched = Json::object();
        for (const TextRow& row : table.rows()) {
            if (table.isMissing(row, language)) {
                missing.append(row.key);
                findings.append({language, row.package, row.key, QObject::tr("missing")});
            } else if (const QString warning = table.placeholderWarning(row, language); !warning.isEmpty()) {
                mismatched.set(row.key, warning);
                findings.append({language, row.package, row.key, warning});
            }
        }
        const Coverage coverage = table.coverage(language);
        report.set(language, Json::object({{"present", coverage.present},
                                           {"due", coverage.due},
                                           {"missing", Json::strings(missing)},
                                           {"placeholders", mismatched}}));
        summary.append({language, QString::number(coverage.percent()) + '%',
                        QObject::tr("%1 of %2").arg(coverage.present).arg(coverage.due)});
    }
    if (call.wantsJson()) {
        call.console().printJson(report);
    } else {
        call.console().printTable(summary);
        call.console().printTable(findings);
    }
    return ExitStatus::Done;
}

} // namespace sheetsmith::app
