#pragma once

#include "model/base/progress.h"
#include "model/table/filter.h"
#include "model/table/ranking.h"
#include "model/world/world.h"

namespace sheetsmith {

struct SortKey {
    Column column;
    bool descending = false;
};

/// Some fields of many top-level documents, in memory, as the user may see them. A copy costs nothing and needs no
/// world, so a worker can read what the window then shows.
class Table
{
public:
    struct Cell {
        /// Absent where the subtype lacks the field, or the user may not read it.
        Json value;
        /// The document lacks the key, and `value` is the field's initial one.
        bool isInitial = false;
    };

    Table() = default;
    explicit Table(QList<Entry> rows);

    const QList<Entry>& rows() const { return m_rows; }
    /// -1 if it is no row.
    qsizetype rowOf(const Uuid& uuid) const { return m_positions.value(uuid, -1); }

    bool has(const Column& column) const { return m_columns.contains(column.text()); }
    /// One for each row; empty until the column is read.
    QList<Cell> cells(const Column& column) const { return m_columns.value(column.text()).cells; }

    /// Reads those of the columns that it does not have yet, on all cores.
    Status read(const World& world, const QList<Column>& columns, const Progress& progress = Progress());
    /// Reads these rows again, in all columns. One that is gone stays, with absent values.
    Status update(const World& world, const QList<Uuid>& changed);
    /// The same columns for other rows. Only the rows that are new are read.
    Status setRows(const World& world, QList<Entry> rows, const Progress& progress = Progress());

    /// The rows that pass the filter, in order; empty cells come last either way. All columns named must be read.
    QList<qsizetype> arrange(const Filter& filter, const QList<SortKey>& order = {}) const;

private:
    struct ColumnData {
        Column column;
        QList<Cell> cells;
        Ranking ranking;
    };

    void fill(const World& world, const QStringList& columns, const QList<qsizetype>& rows, const Progress& progress);

    QList<Entry> m_rows;
    QHash<Uuid, qsizetype> m_positions;
    QHash<QString, ColumnData> m_columns;
};

/// World::list(), narrowed by a filter. A path that none of the listed subtypes has is an error.
Result<QList<Entry>> listWhere(const World& world, const Query& query, const Filter& filter,
                               const Progress& progress = Progress());

} // namespace sheetsmith
