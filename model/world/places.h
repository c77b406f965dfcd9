#pragma once

#include "model/world/commands.h"

namespace sheetsmith {

/// Calls fail() unless the place can hold such a document. `type` matters for a folder, where it is the kind that the
/// folder holds.
void checkPlace(const World& world, const Place& place, const QString& kind, const QString& type);

/// Leaves a key absent that was absent and has nothing to say.
Json inFolder(Json source, const QString& folder);

} // namespace sheetsmith
