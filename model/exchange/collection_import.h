#pragma once

#include "model/exchange/collection_sources.h"
#include "model/exchange/import.h"

namespace sheetsmith {

/// The records' part of importFiles(). A record that is refused goes to the report, and so do those that refer to it.
void importCollections(World& world, Writer& writer, const QList<CollectionSource>& sources, ImportReport& report,
                       const Progress& progress);

} // namespace sheetsmith
