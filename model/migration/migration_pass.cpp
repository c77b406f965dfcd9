#include "model/migration/migration_pass.h"

#include "model/package/catalog.h"
#include "model/store/store.h"

#include <algorithm>

namespace sheetsmith {
namespace {

QList<int> sortedUnion(QList<int> numbers, const QList<int>& others)
{
    numbers += others;
    std::sort(numbers.begin(), numbers.end());
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

} // namespace

MigrationPass::MigrationPass(Store& store, const std::shared_ptr<const Catalog>& catalog,
                             const MigrationRequest& request)
    : m_catalog(catalog)
    , m_migrator(catalog, actorTypesIn(store))
{
    bool isRerunFound = request.rerunPackage.isEmpty();
    bool needsAll = false;
    for (const Package& package : catalog->packages()) {
        const int latest = int(catalog->migrations(package.id).size());
        refuseOlderPackage(store, package, latest);
        if (!package.enabled)
            continue;
        Part part{package.id, SchemaVersion::read(store, package.id), {}, {}};
        if (package.id == request.rerunPackage && request.rerunNumber >= 1 && request.rerunNumber <= latest) {
            part.due.append(request.rerunNumber);
            isRerunFound = true;
        }
        while (part.version.number < latest)
            part.due = sortedUnion(part.due, {++part.version.number});
        // A document that was left behind must catch up before it can take a later migration.
        if (part.due.isEmpty() && (!request.retry || part.version.failures.isEmpty()))
            continue;
        part.ran = part.due;
        for (const SchemaVersion::Failure& failure : std::as_const(part.version.failures))
            part.ran = sortedUnion(part.ran, failure.pending);
        m_migrator.check(numbered(package.id, part.ran));
        needsAll |= !part.due.isEmpty();
        m_parts.append(part);
    }
    if (!isRerunFound)
        fail(QObject::tr("%1 is not turned on, or has no migration %2.")
                 .arg(request.rerunPackage)
                 .arg(request.rerunNumber));
    m_planned = m_parts;
    for (Part& part : m_parts)
        part.version.failures.clear();
    m_documents = m_parts.isEmpty() ? QList<Uuid>() : store.documents().all();
    m_documents.removeIf([&](const Uuid& uuid) {
        const auto hasFailed = [&uuid](const Part& part) { return part.version.failures.contains(uuid); };
        return !needsAll && std::none_of(m_planned.cbegin(), m_planned.cend(), hasFailed);
    });
}

QList<Migration> MigrationPass::numbered(const QString& package, const QList<int>& numbers) const
{
    QList<Migration> migrations = m_catalog->migrations(package);
    migrations.removeIf([&numbers](const Migration& migration) { return !numbers.contains(migration.number); });
    return migrations;
}

MigrationPass::Migrated MigrationPass::migrate(const Uuid& uuid, const Json& source)
{
    Migrated migrated{source, source};
    for (const Part& part : std::as_const(m_planned)) {
        const SchemaVersion::Failure earlier = part.version.failures.value(uuid);
        const QList<int> needed = sortedUnion(part.due, earlier.pending);
        QList<Error> notices;
        const auto after = guarded([&] {
            return m_migrator.migrated(part.package, numbered(part.package, needed), uuid, migrated.after, notices,
                                       earlier.actors);
        });
        migrated.changed.append(after && *after != migrated.after);
        migrated.failures.append(after
                                     ? std::nullopt
                                     : std::optional(SchemaVersion::Failure{
                                           needed, after.error(), m_migrator.actorsOf(uuid, source, earlier.actors)}));
        if (after) {
            migrated.after = *after;
            migrated.notices += notices;
        }
    }
    return migrated;
}

MigrationPass::Migrated MigrationPass::failed(const Uuid& uuid, const Error& error) const
{
    Migrated migrated;
    for (const Part& part : m_planned) {
        migrated.changed.append(false);
        migrated.failures.append(
            SchemaVersion::Failure{sortedUnion(part.due, part.version.failures.value(uuid).pending), error});
    }
    return migrated;
}

void MigrationPass::record(const Uuid& uuid, const Migrated& migrated, MigrationReport& report)
{
    for (qsizetype i = 0; i < m_parts.size(); ++i) {
        m_parts[i].changed += migrated.changed[i] ? 1 : 0;
        if (const std::optional<SchemaVersion::Failure>& failure = migrated.failures[i]) {
            ++m_parts[i].failed;
            m_parts[i].version.failures.insert(uuid, *failure);
            report.failures.append(failure->error);
        }
    }
    report.changed += migrated.after != migrated.before ? 1 : 0;
    report.notices += migrated.notices;
}

QList<MigrationReport::Ran> MigrationPass::ran() const
{
    QList<MigrationReport::Ran> ran;
    for (const Part& part : m_parts) {
        for (const Migration& migration : numbered(part.package, part.ran))
            ran.append({part.package, migration.number, migration.description});
    }
    return ran;
}

void refuseOlderPackage(Store& store, const Package& package, qsizetype migrations)
{
    if (const int version = SchemaVersion::read(store, package.id).number; version > migrations) {
        fail(Error{QObject::tr("This package is older than the world: it has schema version %1, and the world has %2.")
                       .arg(migrations)
                       .arg(version),
                   package.folder.isEmpty() ? package.id : package.folder});
    }
}

ActorTypes actorTypesIn(Store& store)
{
    ActorTypes types;
    for (const Entry& actor : store.documents().list({{}, "Actor"})) {
        if (actor.uuid.pack().isEmpty() || !types.contains(actor.uuid.id()))
            types.insert(actor.uuid.id(), actor.type);
    }
    return types;
}

} // namespace sheetsmith
