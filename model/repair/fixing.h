#pragma once

#include "model/bulk/plan.h"
#include "model/world/problems.h"

namespace sheetsmith {

/// The plan that mends those of the problems that have a fix. One that was mended meanwhile is left alone.
Result<Plan> planFixes(const World& world, const QList<Problem>& problems, const Progress& progress = Progress());

} // namespace sheetsmith
