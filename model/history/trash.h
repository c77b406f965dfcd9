#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

#include <QDateTime>

/// Deleted documents, embedded ones too. The trash is a view of the history and stores none of them, so undoing a
/// deletion takes it out, and so does pruning its step.
namespace sheetsmith {

struct TrashedDocument {
    /// Where it was. With `step`, it tells this one from all others.
    Uuid uuid;
    qint64 step = 0;
    QDateTime time;
    QString author;
    /// What the user may read of it.
    Json source;
    /// The name of the document that it was embedded in.
    QString holderName;
    /// A game master may restore all, and others what they deleted themselves.
    bool mayRestore = false;
};

/// Newest first. What was moved is not in it, nor what has come back.
Result<QList<TrashedDocument>> trashOf(const World& world, const Progress& progress = Progress());

/// One undo step. A folder brings what was deleted with it. Where a place is gone or an id is taken, a notice says
/// what was done instead. `created` has the addresses that the documents now have.
Result<Outcome> restoreFromTrash(World& world, const QList<TrashedDocument>& documents,
                                 const Progress& progress = Progress());

/// For a game master. The deletions stay in the history, and can be undone until that is pruned.
Status emptyTrash(World& world);

} // namespace sheetsmith
