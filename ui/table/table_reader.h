#pragma once

#include "model/table/column_offers.h"
#include "model/table/saved_views.h"
#include "ui/browser/shelves.h"
#include "ui/common/world_worker.h"

namespace sheetsmith::ui {

/// Where a table's rows come from: a part of the library, or with words a search over everything.
struct TableSource {
    Scope scope;
    QString words = {};

    /// Under which its arrangement is remembered. All searches share one.
    QString place() const { return words.isEmpty() ? scope.key() : QStringLiteral("?"); }
    bool isSameAs(const TableSource& other) const { return place() == other.place() && words == other.words; }
};

/// All that a grid shows at one moment.
struct TableSnapshot {
    Table table;
    /// Commonest first.
    QList<SchemaPtr> schemas;
    /// By kind and subtype.
    QHash<std::pair<QString, QString>, SchemaPtr> schemaOfType;
    QList<ColumnOffer> columns;
    /// The table's rows that pass the filter, sorted.
    QList<qsizetype> shown;
    /// For each of the table's rows, its place among those shown, or -1.
    QList<int> places;
    /// Two snapshots of one reader with the same number show the same documents and columns in the same order.
    int layout = 0;
    /// By pack id, if the rows come from several packs.
    QHash<QString, QString> packLabels;
    /// The filter's columns that no row has.
    QList<Column> unknown;
};

/// Keeps a table in step with a world, on a thread with a World of its own. Its signals arrive on the thread that
/// made it.
class TableReader : public QObject
{
    Q_OBJECT

public:
    explicit TableReader(const World& world, QObject* parent = nullptr);
    ~TableReader() override;

    /// Gives up the reading that is under way, and reads only what the last snapshot lacks.
    void read(const TableSource& source, const Arrangement& arrangement);
    /// Forgets the table, and ignores the world until the next read().
    void stop();
    bool isReading() const { return m_progress != nullptr; }

signals:
    void arrived(const sheetsmith::ui::TableSnapshot& snapshot);
    void failed(const sheetsmith::Error& error);
    void progressed(int percent);

private:
    /// What the last snapshot does not know yet.
    struct News {
        bool everything = false;
        bool listing = false;
        QSet<Uuid> documents = {};

        void add(const News& more);
        bool isEmpty() const { return !everything && !listing && documents.isEmpty(); }
    };

    static TableSnapshot caughtUp(const World& world, const TableSnapshot& last, const TableSource& source,
                                  const Arrangement& arrangement, const News& news, const Progress& progress);
    void note(const News& news);
    void start();
    void abandon();
    void finish(const Result<TableSnapshot>& snapshot);

    bool m_isActive = false;
    TableSource m_source;
    Arrangement m_arrangement;
    TableSnapshot m_last;
    News m_waiting;
    News m_underWay;
    std::shared_ptr<Progress> m_progress;
    WorldWorker m_worker;
};

} // namespace sheetsmith::ui
