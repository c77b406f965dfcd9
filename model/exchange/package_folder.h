#pragma once

#include "model/exchange/repository.h"

/// Where a Foundry system, module or world keeps its documents.
namespace sheetsmith {

struct PackageContents {
    /// Each pack in its current form. A world's collections are packs without an id.
    QList<std::pair<Pack, Repository>> packs;
    /// Forms that give way to those: a NeDB file beside a LevelDB folder, the sources of a built pack.
    QList<std::pair<Pack, Repository>> olderForms;
    QList<Error> failures;
    /// Packs that are missing, and folders that no pack claims.
    QList<Error> notices;
};

PackageContents contentsOf(const Package& package);

/// The settings of the Foundry worlds among the packages, by "namespace.key", without those of single users.
Json settingsOf(const QList<Package>& packages);

/// For a world: the folders of its system and its active modules, where Foundry's data folder has them.
QStringList packagesNeededBy(const Package& package, QList<Error>& notices);

} // namespace sheetsmith
