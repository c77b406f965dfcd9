#pragma once

#include <QString>

#include <memory>

namespace sheetsmith {

class Catalog;
class Store;

/// The catalog of a world's packages as the store sees them now. The connections of one program share it, since
/// reading a large system's models takes longer than all else in opening a world.
std::shared_ptr<const Catalog> sharedCatalog(Store& store, const QString& language);
/// Reads it ahead of a World::open(), on any thread. What goes wrong is left for that to tell.
void readCatalogAhead(const QString& path, const QString& language);

} // namespace sheetsmith
