#pragma once

#include "model/world/world.h"

namespace sheetsmith {

struct ExpansionLimits {
    int depth = 10;
    /// Each counts as often as it is filled in.
    int documents = 5000;
    /// Of those documents, as compact JSON.
    qsizetype bytes = qsizetype(8) * 1024 * 1024;
};

struct Expansion {
    Json data;
    /// Which limits left references as they were.
    QList<Error> notices;
};

/// A document with each reference that is a whole value replaced by its target, and so on in those. `read` gives a
/// document's data, and is asked once for each. The nearest are filled in first, so a limit cuts off the farthest.
/// A reference stays as it is if it leads nowhere, or back to a document that it stands in.
Result<Expansion> expandReferences(const World& world, const Uuid& uuid, const std::function<Json(const Uuid&)>& read,
                                   const ExpansionLimits& limits = {});

} // namespace sheetsmith
