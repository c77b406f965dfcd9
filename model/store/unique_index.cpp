#include "model/store/unique_index.h"

namespace sheetsmith {

void UniqueIndex::add(qint64 document, const UniqueValue& value, bool claims)
{
    m_database.run("INSERT INTO unique_values VALUES(?, ?, ?, ?)", {value.scope, value.value, document, claims});
}

void UniqueIndex::remove(qint64 document, const UniqueValue& value)
{
    m_database.run("DELETE FROM unique_values WHERE scope = ? AND value = ? AND document = ?",
                   {value.scope, value.value, document});
}

void UniqueIndex::clear()
{
    m_database.run("DELETE FROM unique_values");
}

QList<Uuid> UniqueIndex::holdersOf(const UniqueValue& value) const
{
    QList<Uuid> holders;
    for (const Row& row : m_database.run("SELECT pack, kind, id FROM unique_values JOIN documents ON key = document"
                                         " WHERE scope = ? AND value = ? ORDER BY key",
                                         {value.scope, value.value}))
        holders.append({row[0].toString(), row[1].toString(), row[2].toString()});
    return holders;
}

} // namespace sheetsmith
