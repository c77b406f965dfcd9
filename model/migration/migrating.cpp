#include "model/migration/migrating.h"

#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/document/patch.h"
#include "model/migration/migration_pass.h"
#include "model/package/catalog.h"
#include "model/package/doubts.h"
#include "model/package/sapling.h"
#include "model/reader/script_schemas.h"
#include "model/store/store.h"
#include "model/translation/text_saving.h"
#include "model/world/backups.h"
#include "model/world/writer.h"

#include <QDir>

#include <algorithm>

namespace sheetsmith {
namespace {

void refuseSecondSystem(const Catalog& catalog, const Package& package)
{
    if (const Package* system = catalog.system();
        system && package.kind == Package::Kind::System && system->id != package.id)
        fail(Error{World::tr("This world has the system %1, and a world has only one.").arg(system->title()),
                   package.folder});
}

/// About the packages that are taken and the migrations that run. The world's documents are not migrated yet.
QList<Error> doubtsBeforeMigrating(const World& world, const Catalog& catalog, const MigrationRequest& request,
                                   const MigrationPass& pass)
{
    const auto storedTypes = [&world](const QString& kind) {
        QStringList keys;
        for (const Subtype& subtype : world.subtypes(kind))
            keys.append(subtype.key);
        return keys;
    };
    QList<Error> doubts;
    for (const Package& package : request.packages)
        doubts += unknownRolesIn(catalog, package);
    for (const MigrationPass::Part& part : pass.parts()) {
        for (const Migration& migration : catalog.migrations(part.package)) {
            if (part.due.contains(migration.number))
                doubts += unknownSubtypesIn(catalog, part.package, migration, storedTypes);
        }
    }
    return doubts;
}

QString labelOfMigration(const World& world, const MigrationPass::Part& part)
{
    const auto package = std::find_if(world.packages().begin(), world.packages().end(),
                                      [&](const Package& each) { return each.id == part.package; });
    return QObject::tr("Migrate %1 to version %2").arg(package->title()).arg(part.version.number);
}

void finishPart(World& world, Writer& writer, const MigrationPass::Part& part, const MigrationReport& report)
{
    // Adding a package that changes no document is nothing to undo.
    if (part.changed > 0 || writer.hadPackage(part.package))
        writer.keepPackageForUndo(part.package);
    for (const MigrationReport::Ran& ran : report.ran) {
        if (ran.package == part.package) {
            const auto event =
                part.due.contains(ran.number) ? LoggedMigration::Event::Ran : LoggedMigration::Event::Retried;
            world.store().migrationLog().add(
                {event, ran.package, ran.number, ran.description, part.changed, part.failed, report.backup});
        }
    }
    world.store().setSetting(SchemaVersion::settingOf(part.package), part.version.toJson());
}

QList<Problem> newErrorsOf(const Catalog& earlier, const Catalog& later, const Uuid& uuid,
                           const MigrationPass::Migrated& migrated)
{
    const auto errorsOf = [&uuid](const Catalog& catalog, const Json& source) {
        QList<Problem> problems = problemsOfSource(catalog, uuid, source);
        problems.removeIf([](const Problem& problem) { return problem.severity != Severity::Error; });
        return problems;
    };
    QList<Problem> errors = errorsOf(later, migrated.after);
    for (const Problem& old : errors.isEmpty() ? QList<Problem>() : errorsOf(earlier, migrated.before))
        errors.removeIf(
            [&old](const Problem& error) { return error.uuid == old.uuid && error.message == old.message; });
    return errors;
}

MigrationReport::Change changeOfMigrated(const Uuid& uuid, const MigrationPass::Migrated& migrated)
{
    MigrationReport::Change change{uuid, displayName(uuid, migrated.before),
                                   makePatch(migrated.before, migrated.after)};
    for (const Level& level : levelsOf(uuid, migrated.before)) {
        if (!level.path.isEmpty() && migrated.after.at(level.path) != level.source)
            change.embeddedNames.insert(level.path, displayName(level.uuid, level.source));
    }
    return change;
}

} // namespace

QList<Package> packagesWith(QList<Package> packages, const QList<Package>& taken)
{
    for (const Package& package : taken) {
        const auto known =
            std::find_if(packages.begin(), packages.end(), [&](const Package& each) { return each.id == package.id; });
        if (known == packages.end())
            packages.append(package);
        else
            *known = package;
    }
    return packages;
}

QStringList MigrationReport::summary() const
{
    QStringList lines;
    for (const auto& [package, number, description] : ran) {
        const QString name = QObject::tr("Migration %1 of %2").arg(number).arg(package);
        lines.append(description.isEmpty() ? name : name + ": " + description);
    }
    if (!ran.isEmpty())
        lines.append(QObject::tr("Documents changed: %1").arg(changed));
    if (!failures.isEmpty())
        lines.append(
            QObject::tr("Documents left as they were, because their migration fails: %1").arg(failures.size()));
    if (!backup.isEmpty())
        lines.append(QObject::tr("Backup: %1").arg(QDir::toNativeSeparators(backup)));
    return lines;
}

MigrationReport runMigrations(World& world, Writer& writer, const MigrationRequest& request, const Progress& progress)
{
    for (const Package& package : request.packages) {
        refuseSecondSystem(*world.catalog(), package);
        writer.putPackage(package);
    }
    const auto catalog = world.catalog();
    MigrationPass pass(world.store(), catalog, request);
    MigrationReport report;
    report.notices = doubtsBeforeMigrating(world, *catalog, request, pass);
    if (pass.parts().isEmpty())
        return report;
    world.access().requireAdmin();
    report.ran = pass.ran();
    writer.setLabelIfNone(labelOfMigration(world, pass.parts().first()));
    const QList<Uuid>& uuids = pass.documents();
    if (!uuids.isEmpty()) {
        progress.report(0, 0, QObject::tr("Backing up the world"));
        report.backup = backUp(world.path(), "migration").orThrow();
    }

    struct Revised {
        MigrationPass::Migrated migrated;
        Revision revision;
    };
    const DocumentTable documents = world.store().documents();
    pipeline(
        uuids.size(), [&](qsizetype i) { return documents.source(uuids[i]); },
        [&](const StoredSource& stored) {
            const MigrationPass::Migrated migrated = pass.migrate(stored.uuid, stored.parsed());
            return Revised{migrated, migrated.after == migrated.before
                                         ? Revision()
                                         : revise(*catalog, stored.uuid, migrated.before, migrated.after)};
        },
        [&](qsizetype i, const Result<Revised>& revised) {
            progress.report(i, uuids.size(), QObject::tr("Migrating documents"));
            pass.record(uuids[i], revised ? revised->migrated : pass.failed(uuids[i], revised.error()), report);
            if (revised) {
                writer.apply(revised->revision, Writer::Rules::AsItIs);
                report.notices += revised->revision.notices;
            }
        });
    for (const MigrationPass::Part& part : pass.parts())
        finishPart(world, writer, part, report);
    return report;
}

Result<MigrationReport> migrate(World& world, const MigrationRequest& request, const Progress& progress)
{
    MigrationReport report;
    for (;;) {
        const auto outcome =
            world.write({}, [&](Writer& writer) { report = runMigrations(world, writer, request, progress); });
        if (outcome)
            return report;
        // Another program's migration may take longer than a write waits.
        if (!world.store().wasBusy() || progress.isCancelled())
            return outcome.error();
    }
}

Result<MigrationReport> previewMigration(const World& world, const MigrationRequest& request, const Progress& progress)
{
    return guarded([&] {
        world.access().requireAdmin();
        const Transaction snapshot = world.store().snapshot();
        const auto earlier = world.catalog();
        for (const Package& package : request.packages)
            refuseSecondSystem(*earlier, package);
        const auto later = std::make_shared<const Catalog>(packagesWith(world.packages(), request.packages),
                                                           world.localizer().language());
        MigrationPass pass(world.store(), later, request);
        MigrationReport report;
        report.ran = pass.ran();
        report.notices = doubtsBeforeMigrating(world, *later, request, pass);
        const DocumentTable documents = world.store().documents();
        const QList<Uuid> uuids = request.packages.isEmpty() ? pass.documents() : documents.all();
        using Previewed = std::pair<MigrationPass::Migrated, QList<Problem>>;
        pipeline(
            uuids.size(), [&](qsizetype i) { return documents.source(uuids[i]); },
            [&](const StoredSource& stored) {
                const MigrationPass::Migrated migrated = pass.migrate(stored.uuid, stored.parsed());
                return Previewed{migrated, newErrorsOf(*earlier, *later, stored.uuid, migrated)};
            },
            [&](qsizetype i, const Result<Previewed>& found) {
                progress.report(i, uuids.size(), QObject::tr("Checking documents"));
                const auto& [migrated, errors] = found ? *found : Previewed{pass.failed(uuids[i], found.error()), {}};
                pass.record(uuids[i], migrated, report);
                report.newErrors += errors;
                if (migrated.after != migrated.before)
                    report.changes.append(changeOfMigrated(uuids[i], migrated));
            });
        return report;
    });
}

Result<QList<PackageVersion>> packageVersions(const World& world)
{
    return guarded([&] {
        QList<PackageVersion> versions;
        for (const Package& package : world.packages()) {
            const SchemaVersion version = SchemaVersion::read(world.store(), package.id);
            const auto exists = [&](const Uuid& uuid) { return world.store().documents().keyOf(uuid) != 0; };
            versions.append({package, version.number, world.catalog()->migrations(package.id),
                             int(std::count_if(version.failures.keyBegin(), version.failures.keyEnd(), exists))});
        }
        return versions;
    });
}

Result<QList<LoggedMigration>> migrationLog(const World& world)
{
    return guarded([&] { return world.store().migrationLog().all(); });
}

QList<Package> changedPackages(const World& world, QList<Error>& problems)
{
    const auto textFilesOf = [](const Package& package) {
        QMap<QString, QByteArray> files = package.files;
        files.removeIf(
            [](const QMap<QString, QByteArray>::iterator& file) { return file.key().startsWith("assets/"); });
        return files;
    };
    QList<Package> changed;
    for (const Package& known : world.packages()) {
        if (!known.enabled || known.folder.isEmpty() ||
            !(isPackageFolder(known.folder) || isSaplingProject(known.folder)))
            continue;
        QList<Error> skipped;
        const Result<Package> read = readPackageAgain(known, skipped);
        if (!read) {
            problems.append(read.error());
            continue;
        }
        QList<Package> current{withWaitingTexts(world, *read)};
        provideSchemas(current, world.packages(), {}, Progress());
        if (textFilesOf(current.first()) != textFilesOf(known)) {
            changed += current;
            problems += skipped;
        }
    }
    return changed;
}

bool wasDeclined(const World& world, const Package& package)
{
    const auto latest = std::count_if(package.files.keyBegin(), package.files.keyEnd(),
                                      [](const QString& file) { return migrationNumberOf(file) > 0; });
    const auto isDeclined = [&] {
        return latest > SchemaVersion::read(world.store(), package.id).number &&
               world.store().setting(SchemaVersion::declinedSettingOf(package.id)) == Json(qint64(latest));
    };
    return guarded(isDeclined).valueOr(false);
}

} // namespace sheetsmith
