#pragma once

#include "model/base/result.h"

namespace sheetsmith {

/// Creates the Lantern sample world, with its system and module, as a new file.
Status createSampleWorld(const QString& path);

} // namespace sheetsmith
