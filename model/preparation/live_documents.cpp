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

/// `startOf` takes a level, its schema and its index.
template <typename StartOf>
QList<LiveLevel> collectLiveLevels(const Catalog& catalog, const Uuid& uuid, const Json& source, const StartOf& startOf)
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
        levels.append({level.uuid, level.path, parent, schema, startOf(level, schema, levels.size()), level.source});
    }
    return levels;
}

} // namespace

QList<LiveLevel> liveLevelsOf(const Catalog& catalog, const Uuid& uuid, const Json& source)
{
    return collectLiveLevels(catalog, uuid, source, [](const Level& level, const SchemaPtr& schema, qsizetype) {
        return startOfLevel(*schema, level);
    });
}

QList<LiveLevel> liveLevelsAround(const Catalog& catalog, const Uuid& shown, const Json& top,
                                  const QList<LiveLevel>& earlier)
{
    return collectLiveLevels(
        catalog, shown.top(), top, [&](const Level& level, const SchemaPtr& schema, qsizetype index) {
            if (index < earlier.size() && earlier[index].schema == schema && earlier[index].source == level.source)
                return earlier[index].start;
            const bool matters =
                index == 0 || level.uuid == shown || level.uuid.kind() != u"Item" || level.source["effects"].size() > 0;
            return matters ? startOfLevel(*schema, level) : ownData(level.uuid.kind(), level.source);
        });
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
