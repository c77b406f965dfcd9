#pragma once

#include "model/table/table.h"

namespace sheetsmith {

/// The cells of top-level documents, a list for each, as the user may see them. A damaged document has empty cells.
/// Calls fail() if it is cancelled.
QList<QList<Table::Cell>> readCells(const World& world, const QList<Entry>& rows, const QList<Column>& columns,
                                    const Progress& progress);

} // namespace sheetsmith
