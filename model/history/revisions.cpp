#include "model/history/revisions.h"

#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/document/value_text.h"
#include "model/history/versions.h"
#include "model/store/history_table.h"
#include "model/store/store.h"
#include "model/world/folders.h"
#include "model/world/history.h"
#include "model/world/writer.h"

#include <algorithm>

namespace sheetsmith {
namespace {

QString plainLabel(const Json& before, const Json& after)
{
    if (before.isAbsent())
        return QObject::tr("Added");
    return after.isAbsent() ? QObject::tr("Removed") : QObject::tr("Changed");
}

/// A revision's folder may have gone, or have moved into this one.
Json inUsableFolder(const World& world, Writer& writer, const Uuid& uuid, Json source, const Json& present)
{
    if (isRecord(uuid) || source["folder"] == present["folder"] || guarded([&] { checkFolderOf(world, uuid, source); }))
        return source;
    source.set("folder", present["folder"]);
    writer.addNotice(
        Error{QObject::tr("It cannot return to the folder that it was in, so it stays where it is.")}.inDocument(
            nameAndUuid(uuid, source)));
    return source;
}

LevelChange changeOfLevel(const World& world, const Uuid& uuid, const Json& before, const Json& after)
{
    using Action = LevelChange::Action;
    const Json& known = after.isAbsent() ? before : after;
    const Action action = before.isAbsent() ? Action::Added : after.isAbsent() ? Action::Removed : Action::Changed;
    const auto orEmpty = [](const Json& source) { return source.isAbsent() ? Json::object() : source; };
    QList<FieldChange> fields = fieldChanges(*world.schemaOf(uuid.kind(), known), orEmpty(before), orEmpty(after));
    fields.removeIf([&](const FieldChange& field) {
        // A revision says itself who made it, and when.
        if (field.path == Path{"_key"} || automaticKeys().contains(field.path.value(0)))
            return true;
        return action != Action::Changed && holdsNothing(field.before) && holdsNothing(field.after);
    });
    return {uuid, displayName(uuid, known), action, fields};
}

} // namespace

Result<QList<DocumentRevision>> revisionsOf(const World& world, const Uuid& uuid)
{
    return guarded([&] {
        Store& store = world.store();
        const Transaction snapshot = store.snapshot();
        const Json shown = world.source(uuid).orThrow();
        const Access access = world.access();
        const Json present = store.documents().source(uuid.top()).parsed();
        const auto readable = [&](const Json& top) {
            return levelIn(uuid, readableVersion(access, uuid.top(), top, present));
        };
        const qint64 migration = store.history().lastMigration();
        QList<DocumentRevision> revisions;
        // A version is as old as the step that replaced it.
        qint64 replacedBy = migration + 1;
        for (const auto& [step, top, topAfter] : transitionsOf(store, uuid.top())) {
            const Json before = readable(top);
            const Json after = readable(topAfter);
            if (before == after)
                continue;
            revisions.append(
                DocumentRevision{step.key, isOwnStep(access, step.user) ? step.label : plainLabel(before, after),
                                 step.time, authorName(world, step.user), before, after, replacedBy <= migration});
            replacedBy = step.key;
        }
        if (const Json oldest = revisions.isEmpty() ? shown : revisions.last().before; !oldest.isAbsent())
            revisions.append(
                DocumentRevision{0, QObject::tr("Oldest version"), {}, {}, {}, oldest, replacedBy <= migration});
        return revisions;
    });
}

Result<Outcome> restoreRevision(World& world, const Uuid& uuid, qint64 number)
{
    return world.write({}, [&](Writer& writer) {
        const Json present = world.source(uuid).orThrow();
        const QString name = nameAndUuid(uuid, present);
        const QList<DocumentRevision> revisions = revisionsOf(world, uuid).orThrow();
        const auto found = std::find_if(revisions.begin(), revisions.end(),
                                        [number](const DocumentRevision& each) { return each.number == number; });
        if (found == revisions.end())
            fail(Error{QObject::tr("It has no revision %1.").arg(number)}.inDocument(name));
        if (found->source.isAbsent())
            fail(Error{QObject::tr("Revision %1 removed it, so there is nothing to restore.").arg(number)}.inDocument(
                name));
        writer.setLabel(QObject::tr("Restore a revision of %1").arg(displayName(uuid, present)));
        if (found->isOlderThanMigration)
            writer.addNotice(Error{olderThanMigrationWarning()}.inDocument(name));
        writer.put(uuid, inUsableFolder(world, writer, uuid, found->source, present));
    });
}

QList<LevelChange> levelChanges(const World& world, const Uuid& uuid, const Json& before, const Json& after)
{
    const QList<Level> earlier = levelsOf(uuid, before);
    QHash<Uuid, Json> unmatched;
    for (const Level& level : earlier)
        unmatched.insert(level.uuid, level.source);
    QList<LevelChange> changes;
    for (const Level& level : levelsOf(uuid, after)) {
        const Json old = unmatched.take(level.uuid);
        if (old == level.source)
            continue;
        if (const LevelChange change = changeOfLevel(world, level.uuid, old, level.source);
            old.isAbsent() || !change.fields.isEmpty())
            changes.append(change);
    }
    for (const Level& level : earlier) {
        if (unmatched.contains(level.uuid))
            changes.append(changeOfLevel(world, level.uuid, level.source, {}));
    }
    return changes;
}

} // namespace sheetsmith
