#include "model/world/world.h"

#include "model/access/users.h"
#include "model/document/levels.h"
#include "model/migration/schema_version.h"
#include "model/world/world_state.h"
#include "model/world/writer.h"

#include <QScopeGuard>

namespace sheetsmith {
namespace {

/// Raise it when search, links or the census come to read documents differently: worlds then rebuild them as they open.
constexpr int indexVersion = 3;

/// Another's step may name what the user must not see.
QString labelFor(const Access& access, const std::optional<LoggedStep>& step)
{
    if (!step)
        return {};
    return access.isAdmin() || (step->user == access.user() && !step->user.isEmpty()) ? step->label
                                                                                      : World::tr("Last change");
}

} // namespace

World::World(const QString& path)
    : m_state(std::make_unique<State>(path))
{}

World::~World() = default;

Result<std::unique_ptr<World>> World::create(const QString& path, const QList<Package>& packages)
{
    const Status created = guarded([&] {
        const auto isSystem = [](const Package& package) {
            return package.enabled && package.kind == Package::Kind::System;
        };
        if (std::count_if(packages.begin(), packages.end(), isSystem) > 1)
            fail(tr("A world has only one system."));
        // A world without documents has nothing to migrate.
        const Catalog catalog(packages, "en");
        Json versions = Json::object();
        for (const Package& package : packages)
            versions.set(SchemaVersion::settingOf(package.id),
                         SchemaVersion{int(catalog.migrations(package.id).size())}.toJson());
        Store::create(path, packages, versions, firstAdmin());
    });
    if (!created)
        return created.error();
    return open(path);
}

Result<std::unique_ptr<World>> World::open(const QString& path, const std::optional<Session>& session)
{
    return guarded([&] {
        std::unique_ptr<World> world(new World(path));
        if (world->store().setting("indexVersion") != indexVersion) {
            // A world that cannot be written still opens, with the indexes that it has.
            static_cast<void>(world->write({}, [&](Writer& writer) {
                writer.rebuildIndexes();
                world->store().setSetting("indexVersion", indexVersion);
            }));
        }
        if (session)
            world->switchTo(*session);
        return world;
    });
}

QString World::path() const
{
    return m_state->store.path();
}

Store& World::store() const
{
    return m_state->store;
}

std::shared_ptr<const Catalog> World::catalog() const
{
    return m_state->catalog;
}

Result<Outcome> World::write(const QString& label, const std::function<void(Writer&)>& work, const QString& mergeKey)
{
    State& state = *m_state;
    // A failure inside another write ends that one too, so it is not caught here.
    if (Writer* outer = state.writer) {
        const Outcome before = outer->m_outcome;
        outer->setLabelIfNone(label);
        work(*outer);
        return Outcome{outer->m_outcome.created.mid(before.created.size()),
                       outer->m_outcome.notices.mid(before.notices.size())};
    }

    Writer writer(*this, label, mergeKey);
    const Status status = guarded([&] {
        if (state.session.isViewing)
            fail(tr("Nothing can be changed while you view the world as another user."));
        Transaction transaction = state.store.beginWrite();
        state.catchUp();
        state.loadPackages();
        writer.m_packagesAtStart = packages();
        state.writer = &writer;
        const auto leave = qScopeGuard([&] { state.writer = nullptr; });
        work(writer);
        writer.finish();
        transaction.commit();
    });
    if (!status) {
        state.forgetDocuments();
        static_cast<void>(guarded([&] { state.loadPackages(); }));
        return status.error();
    }
    announceNews();
    if (writer.m_changes.listing || !writer.m_changes.documents.isEmpty())
        emit changed(writer.m_changes);
    return writer.m_outcome;
}

QString World::undoLabel() const
{
    return guarded([&] { return labelFor(access(), store().steps().nextToUndo()); }).valueOr({});
}

QString World::redoLabel() const
{
    return guarded([&] { return labelFor(access(), store().steps().nextToRedo()); }).valueOr({});
}

Result<Outcome> World::undo()
{
    return write({}, [](Writer& writer) { writer.travel(true); });
}

Result<Outcome> World::redo()
{
    return write({}, [](Writer& writer) { writer.travel(false); });
}

void World::refresh()
{
    if (m_state->writer)
        return;
    // What cannot be read now is tried again at the next call.
    const Status status = guarded([&] {
        m_state->catchUp();
        if (m_state->hasUnannouncedChanges)
            m_state->loadPackages();
    });
    if (status)
        announceNews();
}

void World::announceNews()
{
    if (std::exchange(m_state->hasUnannouncedSchemas, false))
        emit schemasChanged();
    if (std::exchange(m_state->hasUnannouncedChanges, false))
        emit changed({true, {}, true});
}

} // namespace sheetsmith
