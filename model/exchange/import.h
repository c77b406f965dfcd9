#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

namespace sheetsmith {

struct ImportOptions {
    /// The name or id of the pack for loose files, created if need be. Empty: they become the world's own documents.
    /// For files of records it is the collection, which is otherwise the one that the file is named after.
    QString pack = {};
    /// The user agrees that the scripts of the packages run, so that their schemas can be read.
    bool runScripts = false;
};

struct ImportReport {
    int created = 0;
    int updated = 0;
    int unchanged = 0;
    /// Files that could not be imported. The rest were.
    QList<Error> failures;
    /// What was changed on the way in, or passed over.
    QList<Error> notices;
    /// Foundry's documents that came in although their models refuse something in them.
    int withErrors = 0;
};

/// Imports files, folders of files, and the folders of systems, modules, worlds and Sapling projects, as one undo step.
/// An error, or a cancelled job, leaves the world as it was.
Result<ImportReport> importFiles(World& world, const QStringList& paths, const ImportOptions& options = {},
                                 const Progress& progress = Progress());

} // namespace sheetsmith
