#pragma once

#include "model/base/json.h"
#include "model/store/link_index.h"
#include "model/store/search_index.h"
#include "model/store/step_log.h"
#include "model/store/unique_index.h"

namespace sheetsmith {

class Catalog;

/// All that storing a new version of a top-level document takes. Working it out needs no database, so a job that
/// writes many documents does that on all cores.
struct Revision {
    /// A level's `system` data, to count into the census or out of it.
    struct Counted {
        QString kind;
        QString type;
        Json system;
        int weight;
    };

    Entry entry;
    /// The new source; absent for a deletion.
    Json source = {};
    QByteArray text = {};
    /// What the history keeps; nothing if the versions are the same.
    std::optional<LoggedChange> change = {};
    bool changesListing = false;
    QList<Uuid> unindexed = {};
    QList<Uuid> unlinked = {};
    QList<IndexedLevel> indexed = {};
    QList<IndexedLink> links = {};
    QList<Counted> counted = {};
    QList<Error> notices = {};
    Json before = {};
    QList<UniqueValue> uniqueBefore = {};
    QList<UniqueValue> uniqueAfter = {};
    /// For a user: a new one, taken out of the source.
    QString password = {};
};

/// Sanitizes the HTML that `after` brings, at every level. Either version may be absent. Calls fail() past the limits.
Revision revise(const Catalog& catalog, const Uuid& uuid, const Json& before, const Json& after);

/// Takes `after` exactly as it is, as undo must.
Revision restore(const Catalog& catalog, const Uuid& uuid, const Json& before, const Json& after);

/// What the link index holds of one level.
QList<IndexedLink> linksOfLevel(const Catalog& catalog, const Uuid& uuid, const Json& source);

} // namespace sheetsmith
