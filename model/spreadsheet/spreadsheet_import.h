#pragma once

#include "model/bulk/plan.h"
#include "model/spreadsheet/import_setup.h"

namespace sheetsmith {

/// What the rows of complete setups would create and change. A row with a bad cell is refused whole, by its row and
/// column, and the others are planned. Headings that are ambiguous, or that name no document, are an error.
Result<Plan> planSpreadsheets(const World& world, const QList<ImportSetup>& setups,
                              const Progress& progress = Progress());

} // namespace sheetsmith
