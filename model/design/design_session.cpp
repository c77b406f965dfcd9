#include "model/design/design_session.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/exchange/staged_files.h"
#include "model/migration/migration_pass.h"
#include "model/package/catalog.h"
#include "model/package/doubts.h"
#include "model/package/foundry_folders.h"
#include "model/package/package_list.h"
#include "model/store/store.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr QLatin1StringView draftsSetting("drafts");

void storeDraft(Store& store, const QString& package, const Json& changes)
{
    Json drafts = merged(Json::object(), store.setting(draftsSetting));
    drafts.set(package, changes.isNothing() ? Json() : changes);
    store.setSetting(draftsSetting, drafts);
}

/// One without files if the world has none of this id.
Package packageOrBlank(const World& world, const QString& id)
{
    if (const Package* package = packageWithId(world.packages(), id))
        return *package;
    return {id, Package::Kind::System, true, {}, {}, {}};
}

void writePackageFolder(const Package& package, const Package& known)
{
    const bool isElsewhere = package.folder != known.folder;
    StagedFiles staged(package.folder);
    QStringList files = package.files.keys() + (isElsewhere ? QStringList() : known.files.keys());
    files.removeDuplicates();
    for (const QString& file : std::as_const(files)) {
        const QString path = pathInside(package.folder, file);
        const bool exists = QFileInfo::exists(path);
        const bool isWanted = package.files.contains(file);
        const bool isUntouched =
            !isElsewhere && isWanted && known.files.contains(file) && package.files[file] == known.files[file];
        if (file.startsWith("generated/") || (isUntouched && exists))
            continue;
        if (path.isEmpty())
            fail(Error{QObject::tr("The path leads outside the package."), package.pathOf(file)});
        const QByteArray present = exists ? readFile(path).orThrow() : QByteArray();
        if (exists && present != package.files[file] && present != known.files[file])
            fail(Error{
                QObject::tr("This file was changed outside, or belongs to another package, so it is not written over."),
                path});
        if (isWanted && (!exists || present != package.files[file]))
            staged.add(path, package.files[file]);
        else if (!isWanted && exists)
            staged.remove(path);
    }
    staged.commit();
}

} // namespace

DesignSession::DesignSession(World& world, QString package)
    : m_world(world)
    , m_package(std::move(package))
{
    world.access().requireAdmin();
    connect(&world, &World::schemasChanged, this, &DesignSession::followWorld);
}

Result<std::unique_ptr<DesignSession>> DesignSession::open(World& world, const QString& package)
{
    return guarded([&] {
        std::unique_ptr<DesignSession> session(new DesignSession(world, package));
        const Json changes = world.store().setting(draftsSetting)[package];
        if (changes.isNothing() && session->base().files.isEmpty())
            fail(World::tr("This world has no package %1.").arg(describe(package)));
        // A draft that no longer suits its package is put aside as an undo step.
        if (!guarded([&] { session->take(changes, false); })) {
            session->take({}, false);
            session->m_undo.append({tr("Discard the Draft"), changes});
        }
        return session;
    });
}

Result<std::unique_ptr<DesignSession>> DesignSession::create(World& world, const Package& package)
{
    return guarded([&] {
        std::unique_ptr<DesignSession> session(new DesignSession(world, package.id));
        if (!session->base().files.isEmpty() || drafts(world).contains(package.id))
            fail(tr("This world has a package %1 already.").arg(describe(package.id)));
        if (const Package* system = world.catalog()->system(); system && package.kind == Package::Kind::System)
            fail(World::tr("This world has the system %1, and a world has only one.").arg(system->title()));
        if (!package.folder.isEmpty() && isPackageFolder(package.folder))
            fail(Error{tr("This folder holds a package already."), package.folder});
        session->take(Draft{package}.changesFrom(session->base()), true);
        return session;
    });
}

QStringList DesignSession::drafts(const World& world)
{
    return guarded([&] { return world.store().setting(draftsSetting).keys(); }).valueOr({});
}

Package DesignSession::base() const
{
    return packageOrBlank(m_world, m_package);
}

void DesignSession::take(const Json& changes, bool store)
{
    const Draft draft = Draft::withChanges(base(), changes);
    const auto catalog =
        std::make_shared<Catalog>(packagesWithDraft(m_world, draft.package), m_world.localizer().language());
    if (store)
        m_world.write({}, [&](Writer&) { storeDraft(m_world.store(), m_package, changes); }).orThrow();
    m_changes = changes;
    m_draft = draft;
    m_catalog = catalog;
}

Status DesignSession::inspect(const std::function<void(const DraftEditor&)>& look) const
{
    Draft copy = m_draft;
    return guarded([&] { look(DraftEditor(m_world, copy, m_catalog)); });
}

Status DesignSession::change(const QString& label, const std::function<void(DraftEditor&)>& act,
                             const QString& mergeKey)
{
    const Json before = m_changes;
    const Status done = guarded([&] {
        Draft draft = m_draft;
        DraftEditor editor(m_world, draft, m_catalog);
        act(editor);
        if (const Json changes = draft.changesFrom(base()); changes != m_draft.changesFrom(base()))
            take(changes, true);
    });
    if (!done || m_changes == before)
        return done;
    if (mergeKey.isEmpty() || mergeKey != m_mergeKey)
        m_undo.append({label, before});
    m_mergeKey = mergeKey;
    m_redo.clear();
    emit changed();
    return done;
}

Status DesignSession::discard()
{
    return change(tr("Discard the Draft"), [this](DraftEditor& editor) { editor.draft() = {base()}; });
}

Status DesignSession::travel(QList<Step>& from, QList<Step>& to)
{
    if (from.isEmpty())
        return {};
    const Json before = m_changes;
    const Status taken = guarded([&] { take(from.last().changes, true); });
    if (taken) {
        to.append({from.takeLast().label, before});
        m_mergeKey.clear();
        emit changed();
    }
    return taken;
}

void DesignSession::followWorld()
{
    // Where the draft does not suit the new version, the old view stays until the next change says what is wrong.
    const Status followed = guarded([&] {
        const Json stored = m_world.store().setting(draftsSetting)[m_package];
        // It was applied, or another program has changed it.
        if (stored != m_changes && !(stored.isNothing() && m_changes.isNothing())) {
            m_undo.clear();
            m_redo.clear();
        }
        take(stored, false);
    });
    if (followed)
        emit changed();
}

Package DesignSession::finished(const QString& description) const
{
    Draft draft = m_draft;
    draft.package.enabled = true;
    const QList<Migration> migrations = m_catalog->migrations(m_package);
    // After a crash between writing the folder and the world, the package has these steps already.
    const bool isWritten = !migrations.isEmpty() && migrations.last().script.isEmpty() &&
                           draft.json(migrations.last().file)["steps"] == draft.steps;
    if (draft.steps.size() == 0 || isWritten)
        return draft.package;
    constexpr qsizetype longestName = 40;
    const QString words =
        description.toLower().left(longestName).split(QRegularExpression("[^a-z0-9]+"), Qt::SkipEmptyParts).join('-');
    draft.setJson(QString("migrations/%1-%2.json").arg(migrations.size() + 1).arg(words.isEmpty() ? "changes" : words),
                  Json::object({{"description", description}, {"steps", draft.steps}}));
    return draft.package;
}

QList<Error> DesignSession::doubts() const
{
    const auto found = guarded([this] {
        return outdatedScriptLines(*m_catalog, m_draft.package, m_draft.steps) +
               unknownRolesIn(*m_catalog, m_draft.package);
    });
    return found.valueOr({});
}

QString DesignSession::startingLanguage() const
{
    const QString own = m_world.localizer().language();
    const Json& languages = m_draft.package.manifest["languages"];
    const bool isDrafted = std::any_of(languages.items().begin(), languages.items().end(),
                                       [&own](const Json& entry) { return entry["lang"] == Json(own); });
    return languages.size() == 0 || isDrafted || m_world.languages().contains(own) ? own : QString("en");
}

Result<Json> DesignSession::migratedSource(const Uuid& uuid) const
{
    return guarded([&] {
        Scripts scripts;
        QList<Migration> pending = readMigrations(finished({}), scripts);
        pending = pending.mid(SchemaVersion::read(m_world.store(), m_package).number);
        QList<Error> notices;
        return Migrator(m_catalog, {}).migrated(m_package, pending, uuid, m_world.source(uuid).orThrow(), notices);
    });
}

Result<MigrationReport> applyDraft(World& world, const Package& finished, const Progress& progress)
{
    MigrationReport report;
    const auto outcome = world.write({}, [&](Writer& writer) {
        const Package known = packageOrBlank(world, finished.id);
        storeDraft(world.store(), finished.id, {});
        report = runMigrations(world, writer, {{finished}}, progress);
        // The documents' images stay where the package was.
        if (const QString data = foundryDataAround(known.folder);
            !data.isEmpty() && data != foundryDataAround(finished.folder) && !world.assetFolders().contains(data))
            world.setAssetFolders(world.assetFolders() << data).orThrow();
        if (!finished.folder.isEmpty())
            writePackageFolder(finished, known);
    });
    return outcome ? Result(report) : outcome.error();
}

} // namespace sheetsmith
