#pragma once

#include "model/publish/exported_files.h"

namespace sheetsmith {

class World;

/// JSON Schemas (2020-12) for whole source documents: "Item.weapon.schema.json" for each declared subtype, and
/// "Item.schema.json", which picks among those by `type`.
Result<ExportedFiles> jsonSchemas(const World& world);

} // namespace sheetsmith
