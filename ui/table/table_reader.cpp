#include "ui/table/table_reader.h"

#include "ui/browser/labels.h"
#include "ui/table/cell_words.h"

#include <algorithm>

namespace sheetsmith::ui {
namespace {

QList<Entry> entriesOfSource(const World& world, const TableSource& source)
{
    if (!source.words.isEmpty())
        return world.list({.search = source.words}).orThrow();
    QList<Entry> entries = world.list(source.scope.query()).orThrow();
    if (!source.scope.folder.isEmpty())
        entries.removeIf([&](const Entry& entry) { return !source.scope.folders.contains(entry.folder); });
    return entries;
}

bool isKnownColumn(const TableSnapshot& snapshot, const Column& column)
{
    const QList<Table::Cell> cells = snapshot.table.cells(column);
    return cells.isEmpty() ||
           std::any_of(cells.begin(), cells.end(), [](const Table::Cell& cell) { return !cell.value.isAbsent(); }) ||
           std::any_of(snapshot.schemas.begin(), snapshot.schemas.end(),
                       [&](const SchemaPtr& schema) { return hasPlaceFor(*schema, Json::object(), column.path); });
}

bool showSameCells(const TableSnapshot& a, const TableSnapshot& b)
{
    const auto sameColumn = [](const ColumnOffer& inA, const ColumnOffer& inB) { return inA.column == inB.column; };
    const auto sameRow = [&](qsizetype inA, qsizetype inB) {
        return a.table.rows().at(inA).uuid == b.table.rows().at(inB).uuid;
    };
    return std::equal(a.columns.begin(), a.columns.end(), b.columns.begin(), b.columns.end(), sameColumn) &&
           std::equal(a.shown.begin(), a.shown.end(), b.shown.begin(), b.shown.end(), sameRow);
}

bool spansPacks(const QList<Entry>& rows)
{
    return std::any_of(rows.begin(), rows.end(),
                       [&](const Entry& row) { return row.uuid.pack() != rows.first().uuid.pack(); });
}

} // namespace

void TableReader::News::add(const News& more)
{
    everything |= more.everything;
    listing |= more.listing;
    documents += more.documents;
}

TableReader::TableReader(const World& world, QObject* parent)
    : QObject(parent)
    , m_worker(world)
{
    connect(&world, &World::schemasChanged, this, [this] { note({true}); });
    connect(&world, &World::changed, this, [this](const ChangeSet& changes) {
        // Any edit may change what a search finds.
        note({changes.everything, changes.listing || !m_source.words.isEmpty(),
              QSet<Uuid>(changes.documents.begin(), changes.documents.end())});
    });
}

TableReader::~TableReader()
{
    abandon();
}

void TableReader::read(const TableSource& source, const Arrangement& arrangement)
{
    abandon();
    m_waiting.add({!m_isActive || !source.isSameAs(m_source), source.scope.folders != m_source.scope.folders});
    m_isActive = true;
    m_source = source;
    m_arrangement = arrangement;
    start();
}

void TableReader::stop()
{
    abandon();
    m_isActive = false;
    m_worker.release(std::exchange(m_last, {}));
}

void TableReader::note(const News& news)
{
    if (!m_isActive)
        return;
    m_waiting.add(news);
    if (!isReading())
        start();
}

void TableReader::abandon()
{
    if (const std::shared_ptr<Progress> progress = std::exchange(m_progress, nullptr))
        progress->cancel();
    m_waiting.add(std::exchange(m_underWay, {}));
}

void TableReader::start()
{
    m_underWay = std::exchange(m_waiting, {});
    m_progress = std::make_shared<Progress>([this, told = -1](qsizetype done, qsizetype total, const QString&) mutable {
        if (const int percent = total > 0 ? int(done * 100 / total) : 0; std::exchange(told, percent) != percent)
            QMetaObject::invokeMethod(this, [this, percent] { emit progressed(percent); });
    });
    emit progressed(0);
    m_worker.run(
        [last = m_last, source = m_source, arrangement = m_arrangement, news = m_underWay,
         progress = m_progress](const World& world) -> Result<TableSnapshot> {
            return progress->isCancelled() ? last : caughtUp(world, last, source, arrangement, news, *progress);
        },
        [this, progress = m_progress](const Result<TableSnapshot>& snapshot) {
            if (progress == m_progress)
                finish(snapshot);
        });
}

void TableReader::finish(const Result<TableSnapshot>& snapshot)
{
    if (!snapshot) {
        abandon();
        emit failed(snapshot.error());
        return;
    }
    m_progress.reset();
    m_underWay = {};
    TableSnapshot former = std::exchange(m_last, *snapshot);
    // The default columns follow the documents, but must not change under the user's hands.
    if (m_arrangement.columns.isEmpty() && !m_last.table.rows().isEmpty()) {
        for (const ColumnOffer& offer : std::as_const(m_last.columns))
            m_arrangement.columns.append(offer.column);
    }
    if (!m_waiting.isEmpty())
        start();
    emit arrived(*snapshot);
    m_worker.release(std::move(former));
}

TableSnapshot TableReader::caughtUp(const World& world, const TableSnapshot& last, const TableSource& source,
                                    const Arrangement& arrangement, const News& news, const Progress& progress)
{
    TableSnapshot snapshot = last;
    Table& table = snapshot.table;
    if (news.everything)
        table = Table(entriesOfSource(world, source));
    else if (!news.documents.isEmpty())
        table.update(world, news.documents.values()).orThrow();
    if (news.listing && !news.everything)
        table.setRows(world, entriesOfSource(world, source), progress).orThrow();

    if (news.everything || news.listing) {
        snapshot.schemas = schemasOf(world, table.rows());
        snapshot.packLabels = spansPacks(table.rows()) ? packLabels(world) : QHash<QString, QString>();
        snapshot.schemaOfType.clear();
        for (const Entry& entry : table.rows()) {
            if (SchemaPtr& schema = snapshot.schemaOfType[{entry.uuid.kind(), entry.type}]; !schema)
                schema = world.schema(entry.uuid.kind(), entry.type);
        }
    }

    QList<Column> columns = arrangement.columns;
    if (columns.isEmpty() && !snapshot.schemas.isEmpty())
        columns = defaultColumns(world, snapshot.schemas, table.rows());
    snapshot.columns.clear();
    for (const Column& column : std::as_const(columns)) {
        if (!snapshot.schemas.isEmpty())
            snapshot.columns.append(offerOf(snapshot.schemas, column));
    }
    columns += arrangement.filter.columns();
    for (const SortKey& key : arrangement.order)
        columns.append(key.column);
    table.read(world, columns, progress).orThrow();

    snapshot.shown = table.arrange(arrangement.filter, arrangement.order);
    snapshot.places.fill(-1, table.rows().size());
    int place = 0;
    for (const qsizetype row : std::as_const(snapshot.shown))
        snapshot.places[row] = place++;
    if (!showSameCells(snapshot, last))
        ++snapshot.layout;
    snapshot.unknown = arrangement.filter.columns();
    snapshot.unknown.removeIf([&](const Column& column) { return isKnownColumn(snapshot, column); });
    return snapshot;
}

} // namespace sheetsmith::ui
