#pragma once

#include "model/store/step_log.h"
#include "model/world/world.h"

/// The past of a top-level document, worked out from its present and the steps' patches. Every failure calls fail().
namespace sheetsmith {

/// What one step made of a document. Either version may be absent.
struct Transition {
    LoggedStep step;
    Json before;
    Json after;
};

/// Newest first, and whole, whoever the user is.
QList<Transition> transitionsOf(Store& store, const Uuid& top);

/// The document `uuid` in a version of its top-level document; absent if it is not there.
Json levelIn(const Uuid& uuid, const Json& top);

/// What the user may read of an earlier version: by the ownership that it had then, and by that of `present` as well.
Json readableVersion(const Access& access, const Uuid& top, const Json& version, const Json& present);

/// For what comes back as it was before a migration.
QString olderThanMigrationWarning();

} // namespace sheetsmith
