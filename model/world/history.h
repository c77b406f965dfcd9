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
    /// As authorName() gives it.
    QString author;
};

/// What to call the user of this id who made a step, as far as the present user may read their record.
QString authorName(const World& world, const QString& user);
/// Whether the present user made the step, or is an admin. Another's label may name what they must not see.
bool isOwnStep(const Access& access, const QString& user);

/// The newest steps, newest first. Users who are no admins get only their own.
Result<QList<HistoryStep>> history(const World& world, int limit);

} // namespace sheetsmith
