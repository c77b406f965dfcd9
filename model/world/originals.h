#pragma once

#include "model/world/writer.h"

/// How a copied item remembers where it came from. Its data names the source, as in Foundry; what the source then held
/// is kept beside the documents, so that no export has it.
namespace sheetsmith {

/// The UUIDs that an item names as its source, the nearest first.
QStringList sourcesNamedBy(const Json& item);
/// A document's data, naming `source` as where it was copied from.
Json namingSource(Json data, const Uuid& source);

/// For a document that was copied or moved: the items in it keep their originals at the new address.
void carryOriginals(const World& world, Writer& writer, const Uuid& from, const Uuid& to);

} // namespace sheetsmith
