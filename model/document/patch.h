#pragma once

#include "model/base/json.h"

/// The difference between two versions of a document, exact to key order and number spelling, and itself JSON: a list
/// of `{"path", "before", "after", "index"}` for a value, and `{"path", "at", "removed", "added"}` for part of a list.
namespace sheetsmith {

Json makePatch(const Json& before, const Json& after);
Json applyPatch(Json before, const Json& patch);
Json revertPatch(Json after, const Json& patch);

} // namespace sheetsmith
