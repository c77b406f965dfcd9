#include "app/migration_commands.h"

#include "app/invocation.h"
#include "app/world_commands.h"
#include "model/base/json_text.h"
#include "model/migration/migrating.h"
#include "model/package/catalog.h"

namespace sheetsmith::app {
namespace {

QString timeText(const QDateTime& time)
{
    return time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODate);
}

MigrationRequest migrationRequested(Invocation& call)
{
    const World& world = call.world();
    MigrationRequest request{packagesNamed(call, world.packages()), call.has("retry")};
    if (call.has("rerun")) {
        const QString given = call.value("rerun");
        const Package* system = world.catalog()->system();
        request.rerunPackage = given.contains(':') ? given.section(':', 0, 0) : system ? system->id : QString();
        request.rerunNumber = given.section(':', -1).toInt();
        if (request.rerunPackage.isEmpty() || request.rerunNumber < 1)
            failUsage(
                QObject::tr("--rerun needs a migration's number, and for a module its id in front: my-module:2."));
    }
    if (request.packages.isEmpty()) {
        QList<Error> problems;
        request.packages = changedPackages(world, problems);
        if (!problems.isEmpty() && request.packages.isEmpty())
            fail(problems.first());
        call.console().tellNotices(problems);
    }
    return request;
}

void printMigrationLog(Invocation& call)
{
    const QStringList events{"ran", "retried", "undone", "redone", "restored"};
    Json versions = Json::object();
    for (const PackageVersion& each : packageVersions(call.world()).orThrow()) {
        versions.set(each.package.id, each.version);
        if (!call.wantsJson())
            call.console().tell(QObject::tr("%1 is at schema version %2.").arg(each.package.id).arg(each.version));
    }
    Json log = Json::array();
    QList<QStringList> rows;
    for (const LoggedMigration& entry : migrationLog(call.world()).orThrow()) {
        const QString event = events.value(int(entry.event));
        log.append(Json::object({{"time", timeText(entry.time)},
                                 {"package", entry.package},
                                 {"number", entry.number},
                                 {"event", event},
                                 {"description", entry.description},
                                 {"changed", entry.changed},
                                 {"failed", entry.failed},
                                 {"backup", entry.backup}}));
        rows.append({timeText(entry.time), entry.package, QString::number(entry.number), event,
                     QObject::tr("%1 changed, %2 failed").arg(entry.changed).arg(entry.failed), entry.description});
    }
    if (call.wantsJson())
        call.console().printJson(Json::object({{"versions", versions}, {"log", log}}));
    else
        call.console().printTable(rows);
}

void printDifferences(Console& console, const MigrationReport::Change& change)
{
    console.printLine(QString("%1 (%2)").arg(change.name, change.uuid.toString()));
    for (const Json& difference : change.patch.items()) {
        for (const auto& [sign, key] : {std::pair{'-', "before"}, {'-', "removed"}, {'+', "after"}, {'+', "added"}}) {
            if (difference.contains(key))
                console.printLine(
                    QString("  %1 %2: %3")
                        .arg(QChar(sign), pathText(difference["path"].toStrings()), describe(difference[key])));
        }
    }
}

Json reportAsJson(const MigrationReport& report)
{
    Json json = Json::object({{"ran", Json::array()}, {"changed", report.changed}, {"failures", Json::array()}});
    const auto add = [&json](const char* key, const Json& item) {
        json.setAt({key, QString::number(json[key].size())}, item);
    };
    for (const auto& [package, number, description] : report.ran)
        add("ran", Json::object({{"package", package}, {"number", number}, {"description", description}}));
    for (const Error& failure : report.failures)
        add("failures", failure.text());
    json.set("backup", report.backup.isEmpty() ? Json(nullptr) : report.backup);
    json.set("changes", report.changes.isEmpty() ? Json() : Json::array());
    for (const MigrationReport::Change& change : report.changes)
        add("changes", Json::object({{"uuid", change.uuid.toString()}, {"name", change.name}, {"diff", change.patch}}));
    return json;
}

} // namespace

void tellOfMigration(const Invocation& call, const MigrationReport& report)
{
    call.console().tellNotices(report.notices);
    for (const Error& failure : report.failures)
        call.console().tellError(failure);
    for (const QString& line : report.summary())
        call.console().tell(line);
}

ExitStatus runMigrate(Invocation& call)
{
    if (call.has("log")) {
        printMigrationLog(call);
        return ExitStatus::Done;
    }
    const MigrationRequest request = migrationRequested(call);
    const Progress& progress = call.console().progress();
    const MigrationReport report = call.has("dry-run") ? previewMigration(call.world(), request, progress).orThrow()
                                                       : migrate(call.world(), request, progress).orThrow();
    if (call.wantsJson())
        call.console().printJson(reportAsJson(report));
    for (const MigrationReport::Change& change : call.wantsJson() ? QList<MigrationReport::Change>() : report.changes)
        printDifferences(call.console(), change);
    for (const Problem& error : report.newErrors)
        call.console().tellNotices(
            {{QObject::tr("This would be an error: %1").arg(error.message), {}, 0, error.name, pathText(error.path)}});
    tellOfMigration(call, report);
    if (report.ran.isEmpty())
        call.console().tell(QObject::tr("No migration is due."));
    else if (call.has("dry-run"))
        call.console().tell(QObject::tr("This was a dry run: nothing was written."));
    return report.failures.isEmpty() ? ExitStatus::Done : ExitStatus::Refused;
}

} // namespace sheetsmith::app
