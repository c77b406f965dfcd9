#include "model/prose/table_grid.h"

#include <QSet>

namespace sheetsmith::prose {

QSize spanOf(const Element& cell)
{
    return {std::max(1, cell.attribute("colspan").toInt()), std::max(1, cell.attribute("rowspan").toInt())};
}

std::optional<TableGrid> layOutTable(const QList<QList<QSize>>& rows)
{
    constexpr qint64 mostCells = 10000;
    TableGrid grid{{0, int(rows.size())}, {}};
    QSet<std::pair<int, int>> taken;
    for (int row = 0; row < rows.size(); ++row) {
        int column = 0;
        for (const QSize& span : rows[row]) {
            while (taken.contains({row, column}))
                ++column;
            if (span.height() > rows.size() - row || (qint64(column) + span.width()) * rows.size() > mostCells)
                return {};
            for (int slot = 0; slot < span.width() * span.height(); ++slot) {
                const std::pair place(row + slot / span.width(), column + slot % span.width());
                if (taken.contains(place))
                    return {};
                taken.insert(place);
            }
            grid.cells.append({QPoint(column, row), span});
            column += span.width();
            grid.size.setWidth(std::max(grid.size.width(), column));
        }
    }
    return grid.size.isEmpty() ? std::nullopt : std::optional(grid);
}

} // namespace sheetsmith::prose
