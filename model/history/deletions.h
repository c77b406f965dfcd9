#pragma once

#include "model/base/progress.h"
#include "model/store/step_log.h"
#include "model/world/world.h"

/// What is in the trash, whole, whoever the user is. Every failure calls fail().
namespace sheetsmith {

struct Deletion {
    Uuid uuid;
    LoggedStep step;
    /// The top-level document just before the step.
    Json top;
};

/// Newest first. What went with its holder is part of that.
QList<Deletion> deletionsIn(Store& store, const Progress& progress);

/// Takes a deletion out of the trash while the step `restoredBy` is in force. One that has come back to its address
/// as it was needs no such note.
void noteRestored(Store& store, const Deletion& deletion, const Uuid& address, const Json& source, qint64 restoredBy);
/// Drops the notes whose steps were pruned.
void forgetPrunedDeletions(Store& store, qint64 lastPruned);
void noteTrashEmptied(Store& store);

} // namespace sheetsmith
