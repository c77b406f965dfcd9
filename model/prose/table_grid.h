#pragma once

#include "model/prose/prose.h"

#include <QRect>

#include <optional>

namespace sheetsmith::prose {

/// Columns and rows that a cell spans.
QSize spanOf(const Element& cell);

struct TableGrid {
    QSize size;
    /// In the order of the source.
    QList<QRect> cells;
};

/// Places each row's cells as a browser does. Nothing if cells overlap, reach past the last row, or are too many to
/// edit.
std::optional<TableGrid> layOutTable(const QList<QList<QSize>>& rows);

} // namespace sheetsmith::prose
