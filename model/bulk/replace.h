#pragma once

#include "model/bulk/plan.h"

namespace sheetsmith {

struct Replacement {
    QString find;
    /// With `isRegex`, $1 to $9 stand for the groups and $$ for a dollar sign.
    QString replacement = {};
    bool matchCase = false;
    bool wholeWords = false;
    bool isRegex = false;
    bool inNames = true;
    /// Rich and plain text; never markup, choices, ids, links, file paths, formulas or flags.
    bool inText = true;
};

/// Searches the top-level documents and all that they hold.
Result<Plan> planReplace(const World& world, const QList<Uuid>& tops, const Replacement& replacement,
                         const Progress& progress = Progress());

} // namespace sheetsmith
