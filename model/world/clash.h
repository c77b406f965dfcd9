#pragma once

#include "model/document/edit.h"
#include "model/world/world.h"

#include <optional>

namespace sheetsmith {

/// The value that the user saw in a field when they began to change it.
struct Seen {
    Path path;
    Json value;
};

struct GuardedEdit {
    Result<Outcome> outcome;
    /// What the field holds instead of the value that was seen. Nothing was written then.
    std::optional<Json> theirs = {};
};

/// As editDocument(), unless the field has changed since it was seen. That is checked under the write lock. Setting
/// the field to what it has become is no clash.
GuardedEdit editUnlessChanged(World& world, const Uuid& uuid, const Seen& seen, const QList<Edit>& edits,
                              const QString& mergeKey);

} // namespace sheetsmith
