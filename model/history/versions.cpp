#include "model/history/versions.h"

#include "model/document/levels.h"
#include "model/document/patch.h"
#include "model/store/history_table.h"
#include "model/store/store.h"

namespace sheetsmith {
namespace {

/// Each level that both have gets the ownership of the other's.
Json withOwnershipOf(const Uuid& top, Json version, const Json& other)
{
    for (const Level& level : levelsOf(top, version)) {
        const bool countsForAccess = level.path.isEmpty() || level.uuid.kind() == u"JournalEntryPage";
        if (const Json own = countsForAccess ? levelIn(level.uuid, other) : Json(); own.isObject())
            version.setAt(childPath(level.path, "ownership"), own["ownership"]);
    }
    return version;
}

} // namespace

QList<Transition> transitionsOf(Store& store, const Uuid& top)
{
    QList<Transition> transitions;
    Json version = store.documents().source(top).parsed();
    for (const auto& [step, key] : store.history().changesTo(top)) {
        if (transitions.isEmpty() || transitions.last().step.key != step.key)
            transitions.append(Transition{step, {}, version});
        const LoggedChange change = store.steps().change(key);
        const Json logged = StoredSource{top, change.json}.parsed();
        version = change.action == LoggedChange::Action::Changed ? revertPatch(version, logged) : logged;
        transitions.last().before = version;
    }
    return transitions;
}

Json levelIn(const Uuid& uuid, const Json& top)
{
    const std::optional<Path> path = locate(uuid, top);
    return path ? top.at(*path) : Json();
}

Json readableVersion(const Access& access, const Uuid& top, const Json& version, const Json& present)
{
    if (access.isAdmin() || version.isAbsent())
        return version;
    if (access.levelOf(top, version) < Access::Level::Observer)
        return {};
    const Json then = access.visible(top, version);
    return withOwnershipOf(top, access.visible(top, withOwnershipOf(top, then, present)), then);
}

QString olderThanMigrationWarning()
{
    return QObject::tr("This version is older than a migration, so some of its fields may not suit the model.");
}

} // namespace sheetsmith
