#include "model/table/table.h"

#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/value_text.h"
#include "model/table/cell_reader.h"
#include "model/table/column_offers.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace sheetsmith {
namespace {

/// What a column's cells sort by: a choice goes by its label, which is what the user sees.
class SortKeys
{
public:
    SortKeys(const World& world, Column column)
        : m_world(world)
        , m_column(std::move(column))
    {}

    Json of(const Entry& row, const Json& value)
    {
        constexpr qsizetype longest = 200;
        if (holdsNothing(value))
            return {};
        if (value.isBool() || value.isNumber())
            return value.isBool() ? double(value.toBool()) : value.toNumber();
        if (value.isObject())
            return QString::fromUtf8(writeJson(value).left(longest));
        if (value.isArray()) {
            QStringList parts;
            for (const Json& entry : value.items()) {
                const Json key = of(row, entry);
                parts.append(key.toString(key.numberText()));
            }
            return parts.join(", ").left(longest);
        }
        if (m_column.path == Path{"type"})
            return m_world.localizer().typeLabel(row.uuid.kind(), value.toString());
        return labelsFor(row).value(value.toString(), value.toString().left(longest));
    }

private:
    const QHash<QString, QString>& labelsFor(const Entry& row)
    {
        const std::pair subtype(row.uuid.kind(), row.type);
        if (!m_labels.contains(subtype)) {
            QHash<QString, QString>& labels = m_labels[subtype];
            const SchemaPtr schema = m_world.schemaOf(subtype.first, Json::object({{"type", row.type}}));
            for (const Choice& choice : schema->choices(schema->nodeAt(m_column.path, {})))
                labels.insert(choice.value.toString(), choice.label);
        }
        return m_labels[subtype];
    }

    const World& m_world;
    Column m_column;
    QHash<std::pair<QString, QString>, QHash<QString, QString>> m_labels;
};

QList<qsizetype> firstRows(qsizetype count)
{
    QList<qsizetype> rows(count);
    std::iota(rows.begin(), rows.end(), 0);
    return rows;
}

} // namespace

Table::Table(QList<Entry> rows)
    : m_rows(std::move(rows))
{
    m_positions.reserve(m_rows.size());
    for (qsizetype row = 0; row < m_rows.size(); ++row)
        m_positions.insert(m_rows.at(row).uuid, row);
}

void Table::fill(const World& world, const QStringList& columns, const QList<qsizetype>& rows, const Progress& progress)
{
    if (columns.isEmpty() || rows.isEmpty())
        return;
    QList<Column> wanted;
    for (const QString& name : columns)
        wanted.append(m_columns[name].column);
    QList<Entry> entries;
    for (const qsizetype row : rows)
        entries.append(m_rows.at(row));
    const QList<QList<Cell>> read = readCells(world, entries, wanted, progress);
    for (qsizetype column = 0; column < columns.size(); ++column) {
        ColumnData& data = m_columns[columns[column]];
        SortKeys sortKeys(world, data.column);
        QList<Json> keys;
        for (qsizetype i = 0; i < rows.size(); ++i) {
            data.cells[rows[i]] = read[i][column];
            keys.append(sortKeys.of(entries.at(i), read[i][column].value));
        }
        data.ranking.set(rows, keys, world.localizer().language());
    }
}

Status Table::read(const World& world, const QList<Column>& columns, const Progress& progress)
{
    return guarded([&] {
        Table next = *this;
        QStringList missing;
        for (const Column& column : columns) {
            if (!next.has(column)) {
                missing.append(column.text());
                next.m_columns.insert(column.text(), {column, QList<Cell>(m_rows.size()), {}});
            }
        }
        next.fill(world, missing, firstRows(m_rows.size()), progress);
        *this = next;
    });
}

Status Table::update(const World& world, const QList<Uuid>& changed)
{
    return guarded([&] {
        QList<qsizetype> rows;
        for (const Uuid& uuid : changed) {
            const qsizetype row = rowOf(uuid.top());
            if (row < 0)
                continue;
            rows.append(row);
            if (const auto source = world.source(uuid.top()))
                m_rows[row] = entryOf(uuid.top(), *source);
        }
        fill(world, m_columns.keys(), rows, Progress());
    });
}

Status Table::setRows(const World& world, QList<Entry> rows, const Progress& progress)
{
    return guarded([&] {
        Table next(std::move(rows));
        QList<qsizetype> former;
        QList<qsizetype> unread;
        for (const Entry& entry : std::as_const(next.m_rows)) {
            former.append(rowOf(entry.uuid));
            if (former.last() < 0)
                unread.append(former.size() - 1);
        }
        next.m_columns = m_columns;
        for (ColumnData& data : next.m_columns) {
            const QList<Cell> cells = std::exchange(data.cells, {});
            for (const qsizetype row : std::as_const(former))
                data.cells.append(cells.value(row));
            data.ranking.rearrange(former);
        }
        next.fill(world, m_columns.keys(), unread, progress);
        *this = next;
    });
}

QList<qsizetype> Table::arrange(const Filter& filter, const QList<SortKey>& order) const
{
    const QList<Column> columns = filter.columns();
    QList<QList<Cell>> tested;
    for (const Column& column : columns) {
        tested.append(cells(column));
        if (!has(column))
            tested.last().resize(m_rows.size());
    }
    qsizetype row = 0;
    const std::function valueOf = [&](const Column& column) -> const Json& {
        return tested.at(columns.indexOf(column)).at(row).value;
    };
    QList<qsizetype> kept;
    for (; row < m_rows.size(); ++row) {
        if (filter.matches(valueOf))
            kept.append(row);
    }

    // A stable sort by each key, the least telling first.
    for (auto key = order.crbegin(); key != order.crend(); ++key) {
        const QList<int> ranks = m_columns.value(key->column.text()).ranking.ranks();
        std::vector<std::pair<int, qsizetype>> places;
        places.reserve(size_t(kept.size()));
        for (const qsizetype each : std::as_const(kept)) {
            const int rank = ranks.value(each, -1);
            places.emplace_back(rank < 0 ? std::numeric_limits<int>::max() : key->descending ? -rank : rank, each);
        }
        std::stable_sort(places.begin(), places.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        std::transform(places.begin(), places.end(), kept.begin(), [](const auto& place) { return place.second; });
    }
    return kept;
}

Result<QList<Entry>> listWhere(const World& world, const Query& query, const Filter& filter, const Progress& progress)
{
    return guarded([&] {
        Table table(world.list(query).orThrow());
        if (filter.isEmpty() || table.rows().isEmpty())
            return table.rows();
        table.read(world, filter.columns(), progress).orThrow();
        const QList<SchemaPtr> schemas = schemasOf(world, table.rows());
        for (const Column& column : filter.columns()) {
            const QList<Table::Cell> cells = table.cells(column);
            if (std::all_of(cells.begin(), cells.end(),
                            [](const Table::Cell& cell) { return cell.value.isAbsent(); }) &&
                std::none_of(schemas.begin(), schemas.end(),
                             [&](const SchemaPtr& schema) { return hasColumn(*schema, column); }))
                fail(Error{QObject::tr("None of these documents has such a field.")}.atField(column.text()));
        }
        QList<Entry> entries;
        for (const qsizetype row : table.arrange(filter))
            entries.append(table.rows().at(row));
        return entries;
    });
}

} // namespace sheetsmith
