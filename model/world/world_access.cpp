#include "model/access/users.h"
#include "model/base/sorting.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/document/words.h"
#include "model/migration/schema_version.h"
#include "model/world/world_state.h"

#include <algorithm>

namespace sheetsmith {

Access World::State::access()
{
    if (!knownAccess) {
        const Json user =
            session.user.isEmpty() ? Json() : store.documents().source({{}, usersCollection, session.user}).parsed();
        QSet<Uuid> unmigrated;
        for (const Package& package : user["role"] == Json("admin") ? QList<Package>() : catalog->packages()) {
            const QList<Uuid> failed = SchemaVersion::read(store, package.id).failures.keys();
            unmigrated.unite({failed.begin(), failed.end()});
        }
        knownAccess.emplace(catalog, user.isObject() ? session.user : QString(), user["role"].toString(), unmigrated);
    }
    return *knownAccess;
}

Json World::State::visibleSource(const Uuid& uuid)
{
    const Json stored = topSource(uuid);
    const Access rights = access();
    if (rights.isAdmin())
        return stored;
    if (const auto* known = visibleSources.object(uuid); known && known->first == stored)
        return known->second;
    Json shown = rights.visible(uuid, stored);
    visibleSources.insert(uuid, new std::pair(stored, shown));
    return shown;
}

void World::State::forgetAccess()
{
    knownAccess.reset();
    visibleSources.clear();
}

QList<Entry> World::State::visibleEntries(QList<Entry> entries, const QString& search)
{
    const Access rights = access();
    if (rights.isAdmin())
        return entries;
    const QStringList words = foldedWords(search);
    const auto isHidden = [&](Entry& entry) {
        // A pack goes by role, so listing it reads no document.
        if (const Access::Level level = rights.levelOf(entry.uuid, {});
            !entry.uuid.pack().isEmpty() && (search.isEmpty() || level == Access::Level::None))
            return level == Access::Level::None;
        const Json top = visibleSource(entry.uuid.top());
        const std::optional<Path> path = locate(entry.uuid, top);
        if (!path)
            return true;
        const Json& source = top.at(*path);
        // A record may be named after a field that is hidden.
        entry.name = displayName(entry.uuid, source);
        entry.img = entryOf(entry.uuid, source).img;
        const QString name = foldedName(entry.name);
        const QString text = search.isEmpty() ? QString() : ' ' + searchableWords(ownData(entry.uuid.kind(), source));
        return !std::all_of(words.begin(), words.end(),
                            [&](const QString& word) { return name.contains(word) || text.contains(' ' + word); });
    };
    QList<Entry> shown;
    for (Entry& entry : entries) {
        if (!isHidden(entry))
            shown.append(entry);
    }
    return shown;
}

Access World::access() const
{
    return guarded([&] { return m_state->access(); }).valueOr({m_state->catalog, {}, {}});
}

Session World::session() const
{
    return m_state->session;
}

bool World::needsLogin() const
{
    return guarded([&] { return sheetsmith::needsLogin(store()); }).valueOr(true);
}

Status World::logIn(const QString& name, const QString& password)
{
    return guarded([&] { switchTo({authenticate(store(), *catalog(), name, password).id}); });
}

void World::logOut()
{
    switchTo(guarded([&] { return firstSession(store()); }).valueOr({}));
}

Status World::viewAs(const QString& user)
{
    return guarded([&] {
        const Session viewer = m_state->session.isViewing ? m_state->viewer : m_state->session;
        if (!m_state->session.isViewing)
            access().requireAdmin();
        if (!user.isEmpty() && !m_state->topSource({{}, usersCollection, user}).isObject())
            fail(tr("There is no such user."));
        m_state->viewer = viewer;
        switchTo({user, true});
    });
}

void World::stopViewing()
{
    if (m_state->session.isViewing)
        switchTo(m_state->viewer);
}

void World::switchTo(const Session& session)
{
    m_state->session = session;
    m_state->forgetAccess();
    m_state->schemas.clear();
    emit schemasChanged();
    emit changed({true, {}, true});
}

Result<Json> World::automaticFields(const Uuid& uuid) const
{
    return guarded([&] {
        const Json own = source(uuid).orThrow();
        const Json stamps = isRecord(uuid) ? own : store().documents().stampsOf(uuid.top());
        Json fields = Json::object({{"_id", uuid.id()}});
        for (const QString& key : automaticKeys().mid(1))
            fields.set(key, stamps[key].isAbsent() ? Json(nullptr) : stamps[key]);
        return fields;
    });
}

QStringList World::collections() const
{
    QStringList names = catalog()->collections() + guarded([&] { return store().documents().kinds(); }).valueOr({});
    names.removeIf([](const QString& name) { return !isCollectionName(name); });
    names.removeDuplicates();
    sortByText(names, [](const QString& name) { return name; }, m_state->language);
    return names;
}

} // namespace sheetsmith
