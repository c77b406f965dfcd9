#include "model/table/document_choice.h"

#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/table/table.h"
#include "model/world/names.h"

namespace sheetsmith {
namespace {

void narrowToTypeNamed(Query& query, const World& world, const QString& name, QList<Error>& notices)
{
    const TypeName type = typeNamed(world, name);
    query.kind = type.kind;
    if (isCollectionName(type.kind) && !world.collections().contains(type.kind))
        notices.append(missingCollection(world, type.kind));
    if (!type.subtype.isEmpty())
        query.type = type.subtype;
    if (query.type && hasSubtypes(type.kind) && !hasSubtype(world, type))
        notices.append(wrongSubtype(world, type));
}

/// False if no document of the query's kind can be there.
bool narrowToPackNamed(Query& query, const World& world, const QString& name)
{
    if (world.collections().contains(name) && !hasPack(world, name)) {
        if (query.kind.isEmpty())
            query.kind = name;
        return query.kind == name;
    }
    // As in an export, "world-items" reaches the world's own where a pack is named "items".
    const DocumentKind* collection =
        hasPack(world, name) ? nullptr : findKindOfCollection(name.startsWith("world-") ? name.section('-', 1) : name);
    query.pack = collection ? QString("") : packNamed(world, name);
    if (!collection)
        return true;
    if (query.kind.isEmpty())
        query.kind = collection->name;
    else if (query.kind == u"Folder")
        query.type = collection->name;
    else
        return query.kind == collection->name;
    return true;
}

} // namespace

QList<Entry> listChosen(const World& world, const DocumentChoice& choice, QList<Error>& notices,
                        const Progress& progress)
{
    Query query;
    query.search = choice.search;
    if (choice.type)
        narrowToTypeNamed(query, world, *choice.type, notices);
    if (choice.pack && !narrowToPackNamed(query, world, *choice.pack))
        return {};
    return listWhere(world, query, choice.filter, progress).orThrow();
}

} // namespace sheetsmith
