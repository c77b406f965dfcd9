#pragma once

#include "model/bulk/operation.h"

namespace sheetsmith {

/// A document gets all the operations, in order, or is refused. So is one whose subtype lacks a field.
Result<Plan> planOperations(const World& world, const QList<Uuid>& uuids, const QList<Operation>& operations,
                            const Progress& progress = Progress());

} // namespace sheetsmith
