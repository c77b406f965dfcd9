#pragma once

#include "model/base/progress.h"
#include "model/package/package.h"
#include "model/reader/node.h"

namespace sheetsmith {

/// How long one run may take: 30, or $SHEETSMITH_SCRIPT_SECONDS.
int scriptSeconds();

/// Runs the packages' scripts in the reader, in a child process, and returns its answer, which nothing has checked.
/// Calls fail() if a package links out of its folder, if the run breaks or passes a limit, or if it is cancelled.
Json runReader(const NodeRuntime& node, const QList<Package>& packages, const Json& settings, const Progress& progress);

} // namespace sheetsmith
