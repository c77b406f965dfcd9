#include "model/store/file_table.h"

#include "model/base/json_text.h"

namespace sheetsmith {

Json FileTable::factsOf(const QString& hash) const
{
    return parseJson(m_database.value("SELECT facts FROM files WHERE sha256 = ?", {hash}).toByteArray()).valueOr({});
}

QByteArray FileTable::contentOf(const QString& hash) const
{
    return m_database.value("SELECT content FROM files WHERE sha256 = ?", {hash}).toByteArray();
}

void FileTable::add(const QString& hash, const Json& facts, const QByteArray& content)
{
    m_database.run("INSERT INTO files VALUES(?, CAST(? AS TEXT), coalesce(?, x''))", {hash, writeJson(facts), content});
}

void FileTable::remove(const QString& hash)
{
    m_database.run("DELETE FROM files WHERE sha256 = ?", {hash});
}

QList<Uuid> FileTable::mentionsOf(const QString& hash) const
{
    QList<Uuid> uuids;
    for (const Row& row : m_database.run(
             "SELECT pack, kind, id FROM sources JOIN documents ON key = document WHERE instr(json, ?)", {hash}))
        uuids.append({row[0].toString(), row[1].toString(), row[2].toString()});
    return uuids;
}

} // namespace sheetsmith
