#include "model/preparation/live_documents.h"

#include "model/document/levels.h"
#include "model/package/catalog.h"
#include "model/preparation/starting_values.h"

namespace sheetsmith {
namespace {

Json startOfLevel(const DocumentSchema& schema, const Level& level)
{
    Json start = ownData(level.uuid.kind(), level.source);
    if (const FieldPtr system = schema.root().field->child("system"))
        start.set("system", startingValueOf(*system, start["system"]));
    return start;
}

} // namespace

QList<LiveLevel> liveLevelsOf(const Catalog& catalog, const Uuid& uuid, const Json& source,
                              const QList<LiveLevel>& earlier)
{
    QList<LiveLevel> levels;
    for (const Level& level : levelsOf(uuid, source)) {
        // A tombstone marks what a token has taken from its actor, and holds no data.
        if (level.source["_tombstone"].toBool())
            continue;
        int parent = int(levels.size()) - 1;
        while (parent >= 0 && !startsWith(level.path, levels[parent].path))
            parent = levels[parent].parent;
        const QString kind = level.uuid.kind();
        const SchemaPtr schema = catalog.declaredSchema(kind, subtypeOf(kind, level.source));
        const LiveLevel* known = levels.size() < earlier.size() ? &earlier[levels.size()] : nullptr;
        const bool isKnown = known && known->schema == schema && known->source == level.source;
        const Json start = isKnown ? known->start : startOfLevel(*schema, level);
        levels.append({level.uuid, level.path, parent, schema, start, level.source});
    }
    return levels;
}

PlainDocuments::PlainDocuments(const QList<LiveLevel>& levels)
    : m_levels(levels)
{
    for (const LiveLevel& level : levels)
        m_data.append(level.start);
}

/// As rollDataOf() in resources/runtime, for where there is no modifyRollData to call.
Json PlainDocuments::rollData(int level) const
{
    const Json& own = m_data[level]["system"];
    if (m_levels[level].uuid.kind() != u"Item")
        return own;
    const int holder = m_levels[level].parent;
    Json data = holder < 0 ? Json::object() : rollData(holder);
    data.set("item", own);
    return data;
}

Result<QList<Json>> PlainDocuments::lookUp(int level, const QList<Path>& paths)
{
    const Json data = rollData(level);
    QList<Json> values;
    for (const Path& path : paths)
        values.append(data.at(path));
    return values;
}

} // namespace sheetsmith
