#pragma once

#include "model/world/world.h"

#include <QDateTime>

namespace sheetsmith {

/// One undo step.
struct HistoryStep {
    QString label;
    QDateTime time;
    /// Undone steps can be redone, until the next write.
    bool undone = false;
    int documents = 0;
    /// One of the top-level documents that it changed.
    Uuid first;
};

/// The newest steps, newest first. Users who are no admins get only their own.
Result<QList<HistoryStep>> history(const World& world, int limit);

} // namespace sheetsmith
