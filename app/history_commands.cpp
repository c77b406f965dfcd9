#include "app/history_commands.h"

#include "app/invocation.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/history/pruning.h"
#include "model/history/revisions.h"
#include "model/history/trash.h"

#include <QLocale>

#include <algorithm>

namespace sheetsmith::app {
namespace {

Json instantJson(const QDateTime& time)
{
    return time.isValid() ? Json(time.toUTC().toString(Qt::ISODateWithMs)) : Json(nullptr);
}

QString instantText(const QDateTime& time)
{
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
}

qint64 wholeNumberOption(const Invocation& call, const QString& option)
{
    bool isNumber = false;
    const int number = call.value(option).toInt(&isNumber);
    if (!isNumber || number < 0)
        failUsage(QObject::tr("--%1 needs a whole number, but found \"%2\".").arg(option, call.value(option)));
    return number;
}

/// What a revision changed, as JSON, and as rows that are added to `rows`.
Json describeRevision(const World& world, const Uuid& uuid, const DocumentRevision& revision, QList<QStringList>& rows)
{
    const QStringList actions{"added", "changed", "removed"};
    const QStringList words{QObject::tr("added"), {}, QObject::tr("removed")};
    Json changes = Json::array();
    for (const LevelChange& level :
         levelChanges(world, uuid, revision.number == 0 ? revision.source : revision.before, revision.source)) {
        Json change = Json::object(
            {{"uuid", level.uuid.toString()}, {"name", level.name}, {"action", actions.at(int(level.action))}});
        if (level.action != LevelChange::Action::Changed) {
            changes.append(change);
            rows.append(QStringList{{}, level.name, words.at(int(level.action))});
            continue;
        }
        for (const FieldChange& field : level.fields) {
            change.set("path", pathText(field.path));
            change.set("before", field.before);
            change.set("after", field.after);
            changes.append(change);
            rows.append(QStringList{
                {}, level.name, pathText(field.path), QString("%1 -> %2").arg(field.beforeText, field.afterText)});
        }
    }
    return changes;
}

/// The one that was deleted last.
TrashedDocument trashedAt(const QList<TrashedDocument>& trash, const QString& text)
{
    const auto found = std::find_if(trash.begin(), trash.end(),
                                    [uuid = parseAddress(text)](const auto& each) { return each.uuid == uuid; });
    if (found == trash.end())
        fail(Error{QObject::tr("It is not in the trash.")}.inDocument(text));
    return *found;
}

void restoreTrashed(Invocation& call, const QList<TrashedDocument>& trash)
{
    QList<TrashedDocument> chosen;
    for (const QString& text : call.values("restore"))
        chosen.append(trashedAt(trash, text));
    const Outcome outcome = restoreFromTrash(call.world(), chosen, call.console().progress()).orThrow();
    call.console().tellNotices(outcome.notices);
    QStringList uuids;
    for (const Uuid& uuid : outcome.created)
        uuids.append(uuid.toString());
    if (call.wantsJson())
        call.console().printJson(Json::strings(uuids));
    for (const QString& uuid : call.wantsJson() ? QStringList() : uuids)
        call.console().printLine(uuid);
}

void listTrashed(const Invocation& call, const QList<TrashedDocument>& trash)
{
    Json list = Json::array();
    QList<QStringList> rows;
    for (const TrashedDocument& document : trash) {
        const Entry entry = entryOf(document.uuid, document.source);
        list.append(Json::object({{"uuid", entry.uuid.toString()},
                                  {"name", entry.name},
                                  {"type", entry.type},
                                  {"time", instantJson(document.time)},
                                  {"user", document.author}}));
        rows.append(QStringList{entry.uuid.toString(), instantText(document.time), document.author,
                                entry.uuid.isEmbedded() ? document.holderName + " > " + entry.name : entry.name});
    }
    if (call.wantsJson())
        call.console().printJson(list);
    else
        call.console().printTable(rows);
}

} // namespace

ExitStatus runHistory(Invocation& call)
{
    const qint64 wanted = call.has("restore") ? wholeNumberOption(call, "restore") : -1;
    World& world = call.world();
    const Uuid uuid = world.resolve(call.argument(1)).orThrow().uuid;
    if (wanted >= 0) {
        call.console().tellNotices(restoreRevision(world, uuid, wanted).orThrow().notices);
        call.printResult(Json::object({{"uuid", uuid.toString()}, {"restored", wanted}}));
        return ExitStatus::Done;
    }
    Json list = Json::array();
    QList<QStringList> rows;
    for (const DocumentRevision& revision : revisionsOf(world, uuid).orThrow()) {
        rows.append(
            QStringList{QString::number(revision.number), instantText(revision.time), revision.author, revision.label});
        list.append(Json::object({{"revision", revision.number},
                                  {"time", instantJson(revision.time)},
                                  {"user", revision.number == 0 ? Json(nullptr) : Json(revision.author)},
                                  {"label", revision.label},
                                  {"changes", describeRevision(world, uuid, revision, rows)}}));
    }
    if (call.wantsJson())
        call.console().printJson(list);
    else
        call.console().printTable(rows);
    return ExitStatus::Done;
}

ExitStatus runTrash(Invocation& call)
{
    if (int(call.has("show")) + int(call.has("restore")) + int(call.has("empty")) > 1)
        failUsage(QObject::tr("Give only one of --show, --restore and --empty."));
    const QList<TrashedDocument> trash = trashOf(call.world(), call.console().progress()).orThrow();
    if (call.has("show")) {
        call.console().printJson(trashedAt(trash, call.value("show")).source);
    } else if (call.has("restore")) {
        restoreTrashed(call, trash);
    } else if (call.has("empty")) {
        emptyTrash(call.world()).orThrow();
        call.printResult(Json::object({{"emptied", qint64(trash.size())}}));
    } else {
        listTrashed(call, trash);
    }
    return ExitStatus::Done;
}

ExitStatus runPrune(Invocation& call)
{
    if (call.has("all") == call.has("older-than"))
        failUsage(QObject::tr("Give either --older-than DAYS or --all."));
    const QDateTime before =
        call.has("all") ? QDateTime() : QDateTime::currentDateTimeUtc().addDays(-wholeNumberOption(call, "older-than"));
    const Progress& progress = call.console().progress();
    const bool isMeant = call.has("yes");
    const Pruning pruning =
        (isMeant ? pruneHistory(call.world(), before, progress) : planPruning(call.world(), before, progress))
            .orThrow();
    call.console().tellNotices(pruning.notices);
    Json result = Json::object({{"pruned", isMeant}, {"steps", pruning.steps}, {"trashed", pruning.trashed}});
    QString line = QObject::tr("Changes: %1, documents in the trash: %2").arg(pruning.steps).arg(pruning.trashed);
    if (isMeant) {
        result.set("files", pruning.files);
        result.set("bytesFreed", pruning.bytesFreed);
        line = QObject::tr("%1, stored files: %2, space given back: %3")
                   .arg(line, QString::number(pruning.files), QLocale().formattedDataSize(pruning.bytesFreed));
    }
    call.printResult(result, line);
    if (!isMeant)
        call.console().tell(QObject::tr("Nothing was pruned. With --yes these go for good."));
    return ExitStatus::Done;
}

} // namespace sheetsmith::app
