#include "model/store/original_table.h"

#include "model/base/json_text.h"

namespace sheetsmith {

Original OriginalTable::of(const Uuid& copy) const
{
    const Row row = m_database
                        .run("SELECT source, CAST(json AS BLOB) FROM originals WHERE copy = ?"
                             " AND step NOT IN (SELECT key FROM steps WHERE undone = 1) ORDER BY step DESC LIMIT 1",
                             {copy.toString()})
                        .value(0);
    const Json data = parseJson(row.value(1).toByteArray()).valueOr({});
    return data.isObject() ? Original{row.value(0).toString(), data} : Original();
}

void OriginalTable::put(const Uuid& copy, const Original& original, qint64 step)
{
    m_database.run(
        "INSERT OR REPLACE INTO originals VALUES(?, ?, ?, CAST(? AS TEXT))",
        {copy.toString(), step, original.source, writeJson(original.data.isAbsent() ? Json(nullptr) : original.data)});
}

} // namespace sheetsmith
