#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

#include <QDateTime>

/// Shortening the history, which is for game masters and cannot be undone. Both functions take the steps made before
/// a time; with an invalid time all, also those that could be redone.
namespace sheetsmith {

struct Pruning {
    int steps = 0;
    /// The documents that leave the trash for good.
    int trashed = 0;
    /// The rest is known only afterwards. These are contents of File fields.
    int files = 0;
    qint64 bytesFreed = 0;
    QList<Error> notices = {};
};

/// What pruneHistory() would drop.
Result<Pruning> planPruning(const World& world, const QDateTime& before, const Progress& progress = Progress());

/// Drops the steps, and the files and originals that nothing needs any more, and shrinks the world's file. It changes
/// no document.
Result<Pruning> pruneHistory(World& world, const QDateTime& before, const Progress& progress = Progress());

} // namespace sheetsmith
