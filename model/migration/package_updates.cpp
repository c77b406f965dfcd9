#include "model/migration/package_updates.h"

#include "model/migration/migrating.h"
#include "model/migration/migration_pass.h"
#include "model/package/catalog.h"

namespace sheetsmith {
namespace {

Status loadsWith(const World& world, const QList<Package>& taken)
{
    return guarded([&] { static_cast<void>(Catalog(packagesWith(world.packages(), taken), "en")); });
}

/// Leaves in `packages` those that load after `taken`, and returns the others with their errors. All are tried together
/// first, since a module may need its system's change.
QList<std::pair<Package, Error>> removeUnloadable(const World& world, const QList<Package>& taken,
                                                  QList<Package>& packages)
{
    QList<std::pair<Package, Error>> removed;
    if (packages.isEmpty() || loadsWith(world, taken + packages))
        return removed;
    for (const Package& package : std::exchange(packages, {})) {
        if (const Status loads = loadsWith(world, taken + packages + QList<Package>{package}))
            packages.append(package);
        else
            removed.append({package, loads.error()});
    }
    return removed;
}

} // namespace

Result<PackageUpdates> findPackageUpdates(const World& world)
{
    return guarded([&] {
        PackageUpdates updates;
        for (const Package& package : changedPackages(world, updates.problems)) {
            const Status sorted = guarded([&] {
                Scripts scripts;
                const qsizetype latest = readMigrations(package, scripts).size();
                refuseOlderPackage(world.store(), package, latest);
                if (latest == SchemaVersion::read(world.store(), package.id).number)
                    updates.plain.append(package);
                else
                    (wasDeclined(world, package) ? updates.declined : updates.due).append(package);
            });
            if (!sorted)
                updates.problems.append(sorted.error());
        }
        for (const auto& [package, error] : removeUnloadable(world, {}, updates.plain))
            updates.due.append(package);
        for (const auto& [package, error] : removeUnloadable(world, updates.plain, updates.due))
            updates.declined.append(package);
        for (const auto& [package, error] : removeUnloadable(world, updates.plain + updates.due, updates.declined))
            updates.problems.append(error);
        return updates;
    });
}

} // namespace sheetsmith
