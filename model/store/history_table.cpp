#include "model/store/history_table.h"

#include <QRegularExpression>
#include <QSet>

namespace sheetsmith {

QList<std::pair<LoggedStep, qint64>> HistoryTable::changesTo(const Uuid& top) const
{
    QList<std::pair<LoggedStep, qint64>> changes;
    for (const Row& row :
         m_database.run("SELECT s.key, label, time, user, c.key FROM changes c CROSS JOIN steps s ON s.key = step"
                        " WHERE id = ? AND pack = ? AND kind = ? AND undone = 0 ORDER BY c.key DESC",
                        {top.id(), top.pack(), top.kind()})) {
        const LoggedStep step{
            row[0].toLongLong(), row[1].toString(), QDateTime::fromMSecsSinceEpoch(row[2].toLongLong()), {}, false,
            row[3].toString()};
        changes.emplaceBack(step, row[4].toLongLong());
    }
    return changes;
}

QList<Uuid> HistoryTable::comingsAndGoingsAfter(qint64 step) const
{
    QList<Uuid> uuids;
    // A patch that adds or removes an embedded document holds its id.
    for (const Row& row : m_database.run(
             "WITH telling AS (SELECT key, step FROM changes WHERE step IN (SELECT key FROM steps WHERE undone = 0"
             " AND key > ?) AND (action = 'deleted' OR (action = 'changed' AND instr(json, '\"_id\"'))))"
             " SELECT DISTINCT pack, kind, id FROM changes WHERE step IN (SELECT step FROM telling)"
             " AND (action = 'created' OR key IN (SELECT key FROM telling))",
             {step}))
        uuids.emplaceBack(row[0].toString(), row[1].toString(), row[2].toString());
    return uuids;
}

bool HistoryTable::isInForce(qint64 step) const
{
    return m_database.value("SELECT 1 FROM steps WHERE key = ? AND undone = 0", {step}).isValid();
}

qint64 HistoryTable::lastMigration() const
{
    return m_database.value("SELECT max(step) FROM step_packages JOIN steps ON key = step WHERE undone = 0")
        .toLongLong();
}

qint64 HistoryTable::lastStepBefore(const QDateTime& time) const
{
    // A clock can be set back, and a gap would break the chain of patches.
    return m_database
        .value("SELECT max(key) FROM steps WHERE key < coalesce((SELECT min(key) FROM steps"
               " WHERE undone = 1 OR time >= ?), key + 1)",
               {time.toMSecsSinceEpoch()})
        .toLongLong();
}

int HistoryTable::stepsUpTo(qint64 last) const
{
    return m_database.value("SELECT count(*) FROM steps WHERE key <= ?", {last}).toInt();
}

int HistoryTable::undoneSteps() const
{
    return m_database.value("SELECT count(*) FROM steps WHERE undone = 1").toInt();
}

void HistoryTable::dropStepsUpTo(qint64 last)
{
    m_database.run("DELETE FROM changes WHERE step <= ?", {last});
    m_database.run("DELETE FROM step_packages WHERE step <= ?", {last});
    m_database.run("DELETE FROM steps WHERE key <= ?", {last});
    m_database.run("DELETE FROM baselines AS old WHERE EXISTS (SELECT 1 FROM baselines WHERE pack = old.pack"
                   " AND kind = old.kind AND id = old.id AND path = old.path AND step > old.step AND step <= ?)",
                   {last});
    m_database.run("DELETE FROM originals AS old WHERE EXISTS (SELECT 1 FROM originals WHERE copy = old.copy"
                   " AND step > old.step AND step <= ?)",
                   {last});
}

void HistoryTable::dropUndoneSteps()
{
    for (const char* table : {"packs", "baselines", "originals", "changes", "step_packages"})
        m_database.run(QString("DELETE FROM %1 WHERE step IN (SELECT key FROM steps WHERE undone = 1)").arg(table));
    m_database.run("DELETE FROM steps WHERE undone = 1");
}

QStringList HistoryTable::copiesWithOriginals() const
{
    QStringList copies;
    for (const Row& row : m_database.run("SELECT DISTINCT copy FROM originals"))
        copies.append(row[0].toString());
    return copies;
}

bool HistoryTable::mentions(const Uuid& top) const
{
    return m_database
        .value("SELECT 1 FROM changes WHERE id = ? AND pack = ? AND kind = ? LIMIT 1",
               {top.id(), top.pack(), top.kind()})
        .isValid();
}

void HistoryTable::dropOriginalsOf(const QString& copy)
{
    m_database.run("DELETE FROM originals WHERE copy = ?", {copy});
}

int HistoryTable::dropUnusedFiles()
{
    QSet<QString> unused;
    for (const Row& row : m_database.run("SELECT sha256 FROM files"))
        unused.insert(row[0].toString());
    static const QRegularExpression hash("\"([0-9a-f]{64})\"");
    for (const char* table : {"sources", "changes", "originals"}) {
        if (unused.isEmpty())
            break;
        for (const Row& row : m_database.run(QString("SELECT json FROM %1 WHERE instr(json, 'sha256')").arg(table))) {
            const QString text = row[0].toString();
            for (const QRegularExpressionMatch& match : hash.globalMatch(text))
                unused.remove(match.captured(1));
        }
    }
    for (const QString& each : std::as_const(unused))
        m_database.run("DELETE FROM files WHERE sha256 = ?", {each});
    return int(unused.size());
}

qint64 HistoryTable::fileBytes() const
{
    return m_database.value("PRAGMA page_count").toLongLong() * m_database.value("PRAGMA page_size").toLongLong();
}

void HistoryTable::compact()
{
    m_database.run("VACUUM");
    m_database.run("PRAGMA wal_checkpoint(TRUNCATE)");
}

} // namespace sheetsmith
