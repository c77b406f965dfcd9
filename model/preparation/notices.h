#pragma once

#include "model/world/world.h"

namespace sheetsmith {

/// What went wrong in the scripts and effects of a document and of those in it. Calls fail() if it cannot be read.
QList<Error> preparationNotices(const World& world, const Uuid& uuid);

} // namespace sheetsmith
