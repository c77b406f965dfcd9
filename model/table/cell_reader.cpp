#include "model/table/cell_reader.h"

#include "model/base/json_picking.h"
#include "model/base/pipeline.h"
#include "model/document/levels.h"
#include "model/preparation/preparer.h"
#include "model/store/store.h"

#include <algorithm>

namespace sheetsmith {
namespace {

/// What one subtype makes of the columns.
struct ColumnsOfSubtype {
    QList<Json> initials;
    QList<bool> areFinal;

    ColumnsOfSubtype() = default;
    ColumnsOfSubtype(const DocumentSchema& schema, const QList<Column>& columns)
    {
        for (const Column& column : columns) {
            FieldNode node = schema.root();
            Json initial = Json::object();
            bool isFinal = column.isFinal;
            for (const QString& key : column.path) {
                node = schema.child(node, initial, key);
                isFinal |= !node.field->isPersisted();
                const bool isImplied = !initial.isNothing() && node.role == FieldNode::Role::Declared;
                initial = isImplied && !initial.contains(key) ? node.field->initial() : Json(initial[key]);
            }
            initials.append(initial);
            areFinal.append(isFinal);
        }
    }
};

struct RowToRead {
    StoredSource stored;
    ColumnsOfSubtype subtype;
};

struct RowRead {
    QList<Table::Cell> cells;
    /// Set where scripts have yet to give the final values, which they do on one thread.
    Json awaitsScripts = {};
};

class CellReader
{
public:
    CellReader(const World& world, const QList<Column>& columns)
        : m_world(world)
        , m_catalog(world.catalog())
        , m_access(world.access())
        , m_columns(columns)
    {
        for (const Column& column : columns)
            m_paths.append(column.path);
    }

    ColumnsOfSubtype subtypeOf(const Entry& entry)
    {
        const std::pair key(entry.uuid.kind(), entry.type);
        if (!m_subtypes.contains(key))
            m_subtypes.insert(key, {*m_world.schemaOf(key.first, Json::object({{"type", entry.type}})), m_columns});
        return m_subtypes.value(key);
    }

    /// Safe on any thread.
    RowRead read(const RowToRead& row) const
    {
        const Uuid& uuid = row.stored.uuid;
        const bool needsPreparing = row.subtype.areFinal.contains(true);
        RowRead result{QList<Table::Cell>(m_columns.size())};
        if (m_access.isAdmin() && !needsPreparing) {
            const auto values = pickFromJson(row.stored.text, m_paths);
            for (qsizetype i = 0; values && i < m_columns.size(); ++i)
                result.cells[i] = cellOf(values->at(i), row.subtype.initials[i]);
            return result;
        }
        const Json source = m_access.visible(uuid, guarded([&] { return row.stored.parsed(); }).valueOr({}));
        if (source.isAbsent())
            return result;
        const Access::Level level = m_access.levelOf(uuid, source);
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            // The initial value of a hidden field would be taken for the true one.
            const bool isReadable = m_access.mayReadAt(uuid, source, m_paths[i], level);
            result.cells[i] = cellOf(valueAtPattern(source, m_paths[i]), isReadable ? row.subtype.initials[i] : Json());
        }
        if (needsPreparing && usesScripts(*m_catalog, uuid, source))
            result.awaitsScripts = source;
        else if (needsPreparing)
            takeFinalValues(uuid, prepareWithoutScripts(*m_catalog, uuid, source), row.subtype, result.cells);
        return result;
    }

    QList<Table::Cell> finish(const Entry& entry, RowRead row)
    {
        if (!row.awaitsScripts.isAbsent())
            takeFinalValues(entry.uuid, m_world.preparer().prepare(entry.uuid, row.awaitsScripts), subtypeOf(entry),
                            row.cells);
        return row.cells;
    }

private:
    static Table::Cell cellOf(const Json& value, const Json& initial)
    {
        return value.isAbsent() ? Table::Cell{initial, !initial.isAbsent()} : Table::Cell{value};
    }

    void takeFinalValues(const Uuid& uuid, const Preparation& preparation, const ColumnsOfSubtype& subtype,
                         QList<Table::Cell>& cells) const
    {
        const Json data = m_access.visible(uuid, preparation.value(uuid).data);
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            if (subtype.areFinal[i])
                cells[i] = {valueAtPattern(data, m_paths[i])};
        }
    }

    const World& m_world;
    std::shared_ptr<const Catalog> m_catalog;
    Access m_access;
    QList<Column> m_columns;
    QList<Path> m_paths;
    QHash<std::pair<QString, QString>, ColumnsOfSubtype> m_subtypes;
};

} // namespace

QList<QList<Table::Cell>> readCells(const World& world, const QList<Entry>& rows, const QList<Column>& columns,
                                    const Progress& progress)
{
    // Handing one small document to another thread costs more than reading it.
    constexpr qsizetype batchSize = 32;
    CellReader reader(world, columns);
    QList<QList<Table::Cell>> cells;
    cells.reserve(rows.size());
    const Transaction snapshot = world.store().snapshot();
    pipeline((rows.size() + batchSize - 1) / batchSize,
             [&](qsizetype batch) {
                 QList<RowToRead> toRead;
                 for (const Entry& entry : rows.mid(batch * batchSize, batchSize))
                     toRead.append({world.store().documents().source(entry.uuid), reader.subtypeOf(entry)});
                 return toRead;
             },
             [&](const QList<RowToRead>& toRead) {
                 QList<RowRead> read;
                 for (const RowToRead& row : toRead)
                     read.append(reader.read(row));
                 return read;
             },
             [&](qsizetype, Result<QList<RowRead>> batch) {
                 for (const RowRead& row : std::move(batch).orThrow())
                     cells.append(reader.finish(rows[cells.size()], row));
                 progress.report(cells.size(), rows.size(), QObject::tr("Reading the documents"));
             });
    return cells;
}

} // namespace sheetsmith
