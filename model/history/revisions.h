#pragma once

#include "model/document/field_changes.h"
#include "model/world/world.h"

#include <QDateTime>

/// The earlier versions of one document, embedded or not, as far as the user may read them.
namespace sheetsmith {

struct DocumentRevision {
    /// That of its undo step; 0 for the version before the first step that the history still has.
    qint64 number = 0;
    QString label;
    /// Invalid and empty for number 0.
    QDateTime time;
    QString author;
    /// Absent if the step created the document.
    Json before;
    /// Absent if the step deleted it.
    Json source;
    bool isOlderThanMigration = false;
};

/// Newest first, so the first is the document as it is now. Steps that are undone are left out.
Result<QList<DocumentRevision>> revisionsOf(const World& world, const Uuid& uuid);

/// Makes the document, with all that is embedded in it, what it was in that revision. It is a new undo step.
Result<Outcome> restoreRevision(World& world, const Uuid& uuid, qint64 number);

/// How a document, or one that is embedded in it, differs between two versions.
struct LevelChange {
    enum class Action { Added, Changed, Removed };

    Uuid uuid;
    QString name;
    Action action = Action::Changed;
    /// Of one that was added or removed, all that hold something.
    QList<FieldChange> fields;
};

/// Either version may be absent. Each document comes before those in it.
QList<LevelChange> levelChanges(const World& world, const Uuid& uuid, const Json& before, const Json& after);

} // namespace sheetsmith
