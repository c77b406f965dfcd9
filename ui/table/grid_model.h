#pragma once

#include "ui/table/cell_words.h"
#include "ui/table/table_reader.h"

#include <QAbstractTableModel>

namespace sheetsmith::ui {

/// Whether scripts and effects give the column's values, so that they cannot be edited.
bool isWorkedOut(const ColumnOffer& offer);
/// The offer's title, marked where it is a final value.
QString columnTitle(const ColumnOffer& offer);

/// A snapshot's rows and columns for an item view. It does no work for rows that are not asked for.
class GridModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    explicit GridModel(const World& world, QObject* parent = nullptr);

    /// Resets only if the rows or columns are others. `isCurrent`: the world has not changed since it was read.
    void setSnapshot(const TableSnapshot& snapshot, bool isCurrent);
    const TableSnapshot& snapshot() const { return m_snapshot; }

    const Entry& entryAt(int row) const { return m_snapshot.table.rows().at(m_snapshot.shown.at(row)); }
    const ColumnOffer& offerAt(int column) const { return m_snapshot.columns.at(column); }
    SchemaPtr schemaAt(int row) const;
    Table::Cell cellAt(int row, int column) const;
    QList<Column> columns() const;
    /// -1 if it is not shown.
    int rowOf(const Uuid& uuid) const;
    int columnOf(const Column& column) const { return int(columns().indexOf(column)); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const CellWords& wordsAt(int row, int column) const;
    void showAtOnce(const ChangeSet& changes);

    const World& m_world;
    TableSnapshot m_snapshot;
    QList<QList<Table::Cell>> m_cells;
    /// Documents that were edited since the snapshot, so that a cell never flashes its old value.
    QHash<Uuid, Json> m_edited;
    mutable QHash<std::pair<const DocumentSchema*, int>, CellWords> m_words;
};

} // namespace sheetsmith::ui
