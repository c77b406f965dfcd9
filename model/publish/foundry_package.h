#pragma once

#include "model/publish/exported_files.h"

namespace sheetsmith {

class World;

/// One of a world's enabled packages as Foundry loads it: the manifest, its models as classes, its language files and
/// its images. Without an id, the system, or else the first module.
Result<ExportedFiles> foundryPackage(const World& world, const QString& id = {});

} // namespace sheetsmith
