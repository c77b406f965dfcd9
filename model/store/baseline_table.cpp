#include "model/store/baseline_table.h"

namespace sheetsmith {
namespace {

QVariantList keyOfPack(const Pack& pack)
{
    return {pack.id, pack.id.isEmpty() ? pack.kind : QString()};
}

} // namespace

StoredPackSource BaselineTable::source(const Pack& pack) const
{
    const Row row =
        m_database.run("SELECT path, format FROM pack_sources WHERE pack = ? AND kind = ?", keyOfPack(pack)).value(0);
    return {row.value(0).toString(), row.value(1).toString()};
}

void BaselineTable::setSource(const Pack& pack, const StoredPackSource& source)
{
    m_database.run("INSERT OR REPLACE INTO pack_sources VALUES(?, ?, ?, ?)",
                   keyOfPack(pack) + QVariantList{source.path, source.format});
}

QHash<Uuid, QList<Baseline>> BaselineTable::of(const QString& pack) const
{
    QHash<Uuid, QList<Baseline>> baselines;
    for (const Row& row :
         m_database.run("SELECT kind, id, path, theirs, ours, max(step) FROM baselines WHERE pack = ?"
                        " AND step NOT IN (SELECT key FROM steps WHERE undone = 1) GROUP BY kind, id, path",
                        {pack}))
        baselines[{pack, row[0].toString(), row[1].toString()}].prepend(
            {row[2].toString(), row[3].toByteArray(), row[4].toByteArray()});
    return baselines;
}

void BaselineTable::put(const Uuid& uuid, const Baseline& baseline, qint64 step)
{
    if (step == 0)
        remove(uuid, baseline.path);
    m_database.run("INSERT OR REPLACE INTO baselines VALUES(?, ?, ?, ?, ?, ?, ?)",
                   {uuid.pack(), uuid.kind(), uuid.id(), baseline.path, step, baseline.theirs, baseline.ours});
}

void BaselineTable::remove(const Uuid& uuid, const QString& path)
{
    m_database.run("DELETE FROM baselines WHERE pack = ? AND kind = ? AND id = ? AND path = ?",
                   {uuid.pack(), uuid.kind(), uuid.id(), path});
}

} // namespace sheetsmith
