#pragma once

#include "model/package/package.h"
#include "model/world/world.h"

namespace sheetsmith {

/// The packages whose folders differ from the world's copies, by what taking them means.
struct PackageUpdates {
    /// These need no migration.
    QList<Package> plain;
    /// These bring migrations, or load only together with one that does.
    QList<Package> due;
    /// These would migrate to a version that the user has gone back from.
    QList<Package> declined;
    /// What is broken, or older than the world. Such a package is in none of the lists.
    QList<Error> problems;

    QList<Package> all() const { return plain + due + declined; }
};

/// It reads the folders, and writes nothing.
Result<PackageUpdates> findPackageUpdates(const World& world);

} // namespace sheetsmith
