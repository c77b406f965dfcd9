#include "model/migration/moved_paths.h"

#include "model/migration/step_rules.h"
#include "model/preparation/effect_change.h"
#include "model/preparation/formula.h"

namespace sheetsmith {
namespace {

/// For a path that counts from `system`. Empty if it stays, or leaves `system`.
QString movedInSystem(const MigrationStep& move, const Path& path)
{
    const Path moved = pathAfterMove(move, Path{"system"} + path);
    return moved.first() == u"system" && moved.mid(1) != path ? moved.mid(1).join('.') : QString();
}

Json withMovedChanges(const MigrationStep& move, Json effect, bool isForActors)
{
    for (const EffectChange& change : changesOf(effect)) {
        if (const QString key = pathAfterMove(move, change.key.split('.')).join('.'); key != change.key)
            effect.setAt(childPath(change.where, "key"), key);
        QList<Json> replacements;
        for (const Path& path : isForActors ? dataPathsIn(change.value.toString()) : QList<Path>()) {
            const QString moved = movedInSystem(move, path);
            replacements.append(moved.isEmpty() ? Json() : Json('@' + moved));
        }
        if (!replacements.isEmpty())
            effect.setAt(childPath(change.where, "value"), withDataValues(change.value.toString(), replacements));
    }
    return effect;
}

Json withMovedBars(const MigrationStep& move, Json data, const Path& token)
{
    for (const char* bar : {"bar1", "bar2"}) {
        const Path attribute = token + Path{bar, "attribute"};
        const QString shown = data.at(attribute).toString();
        if (const QString moved = shown.isEmpty() ? shown : movedInSystem(move, shown.split('.')); !moved.isEmpty())
            data.setAt(attribute, moved);
    }
    return data;
}

} // namespace

Json withMovedPaths(const MigrationStep& move, const Copy& copy, Json data, const ActorTypes& actors)
{
    if (copy.kind == u"Actor" && move.filter.matches("Actor", copy.type))
        return withMovedBars(move, data, {"prototypeToken"});
    if (copy.kind == u"Token" && move.filter.matches("Actor", actors.value(copy.actorId)))
        return withMovedBars(move, data, {});
    if (copy.kind != u"ActiveEffect")
        return data;
    // An item that no actor holds yet may go to any.
    const Copy* actor = copy.actor();
    if (actor ? move.filter.matches("Actor", actor->type) : move.filter.coversKind("Actor"))
        return withMovedChanges(move, data, true);
    // Some systems apply to an item the effects that it does not transfer.
    const bool isForItem = copy.holder && copy.holder->kind == u"Item" && !data["transfer"].toBool(true);
    return isForItem && move.filter.matches("Item", copy.holder->type) ? withMovedChanges(move, data, false) : data;
}

} // namespace sheetsmith
