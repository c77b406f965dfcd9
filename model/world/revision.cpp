#include "model/world/revision.h"

#include "model/base/json_text.h"
#include "model/base/limits.h"
#include "model/document/html_guard.h"
#include "model/document/levels.h"
#include "model/document/patch.h"
#include "model/document/records.h"
#include "model/document/words.h"
#include "model/package/catalog.h"
#include "model/world/constraints.h"

#include <QSet>

namespace sheetsmith {
namespace {

/// A document's levels before and after a change, without the embedded ones if they are all as they were.
std::pair<QList<Level>, QList<Level>> levelsToCompare(const Uuid& uuid, const Json& before, const Json& after)
{
    const DocumentKind* kind = findKind(uuid.kind());
    const auto isUnchanged = [&](const EmbeddedCollection& held) { return before[held.key] == after[held.key]; };
    if (kind && before.isObject() && after.isObject() &&
        std::all_of(kind->embedded.begin(), kind->embedded.end(), isUnchanged))
        return {QList<Level>{Level{uuid, {}, before}}, QList<Level>{Level{uuid, {}, after}}};
    return {levelsOf(uuid, before), levelsOf(uuid, after)};
}

Json sanitizeLevels(const Catalog& catalog, const Uuid& uuid, const Json& before, Json after, QList<Error>& notices);

/// An adventure holds whole documents under their collections' names.
Json sanitizeAdventure(const Catalog& catalog, const Json& before, Json adventure, QList<Error>& notices)
{
    for (const QString& key : adventure.keys()) {
        const DocumentKind* kind = findKindOfCollection(key);
        for (const QString& index : kind ? adventure[key].keys() : QStringList()) {
            const Json held = adventure[key][index];
            const Uuid uuid({}, kind->name, held["_id"].toString());
            adventure.setAt({key, index}, sanitizeLevels(catalog, uuid, before[key][index], held, notices));
        }
    }
    return adventure;
}

Json sanitizeLevel(const Catalog& catalog, const Level& level, Json before, QList<Error>& notices)
{
    const QString kind = level.uuid.kind();
    const QString type = subtypeOf(kind, level.source);
    if (subtypeOf(kind, before) != type)
        before = {};
    Json source = sanitizeChanges(*catalog.declaredSchema(kind, type), before, level.source, notices);
    if (kind == u"Adventure")
        return sanitizeAdventure(catalog, before, source, notices);
    // A token's override does not say which subtype its actor has.
    if (kind == u"ActorDelta") {
        for (const QString& actorType : catalog.declaredTypes("Actor"))
            source = sanitizeChanges(*catalog.declaredSchema("Actor", actorType), before, source, notices);
    }
    return source;
}

Json sanitizeLevels(const Catalog& catalog, const Uuid& uuid, const Json& before, Json after, QList<Error>& notices)
{
    QHash<Uuid, Json> earlier;
    const auto [levelsBefore, levelsAfter] = levelsToCompare(uuid, before, after);
    for (const Level& level : levelsBefore)
        earlier.insert(level.uuid, level.source);
    for (const Level& level : levelsAfter) {
        const Json old = earlier.value(level.uuid);
        if (old == level.source)
            continue;
        QList<Error> told;
        const auto sanitized = guarded([&] { return sanitizeLevel(catalog, level, old, told); });
        if (!sanitized)
            fail(sanitized.error().inDocument(nameAndUuid(level.uuid, level.source)));
        for (const Error& notice : std::as_const(told))
            notices.append(notice.document.isEmpty() ? notice.inDocument(nameAndUuid(level.uuid, level.source))
                                                     : notice);
        if (*sanitized != level.source)
            after.setAt(level.path, *sanitized);
    }
    return after;
}

bool isDeeperThan(const Json& value, int depth)
{
    const auto inItem = [depth](const Json& item) { return isDeeperThan(item, depth - 1); };
    const auto inMember = [&](const JsonMember& member) { return inItem(member.value); };
    return value.isContainer() && (depth == 0 || std::any_of(value.items().begin(), value.items().end(), inItem) ||
                                   std::any_of(value.members().begin(), value.members().end(), inMember));
}

bool bringsDeeperThan(const Json& before, const Json& after, int depth)
{
    return std::any_of(after.members().begin(), after.members().end(), [&](const JsonMember& member) {
        return member.value != before[member.key] && isDeeperThan(member.value, depth - 1);
    });
}

/// Each level's own data. Damaged data can have two levels of one address.
QHash<Uuid, QList<Json>> ownDataByLevel(const QList<Level>& levels)
{
    QHash<Uuid, QList<Json>> data;
    for (const Level& level : levels)
        data[level.uuid].append(ownData(level.uuid.kind(), level.source));
    return data;
}

void countLevel(const Level& level, int weight, Revision& revision)
{
    const QString kind = level.uuid.kind();
    if (isRecord(level.uuid))
        revision.counted.append({kind, {}, level.source, weight});
    else if (level.source["system"].isObject())
        revision.counted.append({kind, subtypeOf(kind, level.source), level.source["system"], weight});
}

bool looksAlike(const Entry& a, const Entry& b)
{
    return a.name == b.name && a.type == b.type && a.img == b.img && a.folder == b.folder && a.sort == b.sort;
}

void compareLevels(const Catalog& catalog, const Json& before, Revision& revision)
{
    const auto [earlier, later] = levelsToCompare(revision.entry.uuid, before, revision.source);
    const auto earlierData = ownDataByLevel(earlier);
    const auto laterData = ownDataByLevel(later);
    // Most edits and migrations change no text, and the search index is the dearest part of a write.
    QSet<Uuid> sameForSearch;
    for (const Level& level : earlier) {
        const QList<Json> was = earlierData[level.uuid];
        const QList<Json> now = laterData[level.uuid];
        if (was == now)
            continue;
        if (was.size() == 1 && now.size() == 1 &&
            looksAlike(entryOf(level.uuid, was.first()), entryOf(level.uuid, now.first())) &&
            haveSameTexts(was.first(), now.first()))
            sameForSearch.insert(level.uuid);
        else
            revision.unindexed.append(level.uuid);
        revision.unlinked.append(level.uuid);
        countLevel(level, -1, revision);
    }
    for (const Level& level : later) {
        if (earlierData[level.uuid] == laterData[level.uuid])
            continue;
        const QString kind = level.uuid.kind();
        if (kind != u"Folder" && !sameForSearch.contains(level.uuid))
            revision.indexed.append({entryOf(level.uuid, level.source), searchableWords(ownData(kind, level.source))});
        revision.links += linksOfLevel(catalog, level.uuid, level.source);
        countLevel(level, 1, revision);
    }
}

} // namespace

Revision revise(const Catalog& catalog, const Uuid& uuid, const Json& before, const Json& after)
{
    // A patch wraps a value in three more levels, and must be readable again.
    if (constexpr int deepest = limits::dataDepth - 3; bringsDeeperThan(before, after, deepest))
        fail(Error{QObject::tr("The data is nested deeper than %1 levels.").arg(deepest)}.inDocument(
            nameAndUuid(uuid, after)));
    QList<Error> notices;
    Revision revision = restore(catalog, uuid, before, sanitizeLevels(catalog, uuid, before, after, notices));
    revision.notices = notices;
    return revision;
}

Revision restore(const Catalog& catalog, const Uuid& uuid, const Json& before, const Json& after)
{
    using Action = LoggedChange::Action;
    Revision revision{entryOf(uuid, after), after};
    revision.before = before;
    if (before == after)
        return revision;
    revision.uniqueBefore = uniqueValuesOf(catalog, uuid, before);
    revision.uniqueAfter = uniqueValuesOf(catalog, uuid, after);
    if (before.isAbsent())
        revision.change = {uuid, Action::Created, {}};
    else if (after.isAbsent())
        revision.change = {uuid, Action::Deleted, writeJson(before)};
    else
        revision.change = {uuid, Action::Changed, writeJson(makePatch(before, after))};
    if (!after.isAbsent())
        revision.text = writeJson(after);
    revision.changesListing = before.isAbsent() || after.isAbsent() || uuid.kind() == u"Folder" ||
                              !looksAlike(entryOf(uuid, before), revision.entry);
    compareLevels(catalog, before, revision);
    return revision;
}

QList<IndexedLink> linksOfLevel(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    const SchemaPtr schema = catalog.declaredSchema(uuid.kind(), subtypeOf(uuid.kind(), source));
    QList<IndexedLink> links;
    for (const Reference& reference : referencesIn(*schema->root().field, uuid, source)) {
        QStringList targets;
        for (const Uuid& candidate : reference.candidates(uuid))
            targets.append(candidate.top().id());
        targets.removeDuplicates();
        if (targets.isEmpty())
            targets.append(QString());
        for (const QString& target : std::as_const(targets))
            links.append({uuid, reference, target});
    }
    return links;
}

} // namespace sheetsmith
