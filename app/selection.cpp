#include "app/selection.h"

#include "app/invocation.h"
#include "app/names.h"
#include "model/document/kinds.h"
#include "model/document/records.h"
#include "model/table/table.h"

namespace sheetsmith::app {

QList<Entry> selectedDocuments(Invocation& call)
{
    const Result<Filter> filter = Filter::parse(call.value("where"));
    if (!filter)
        failUsage("--where: " + filter.error().text());
    const World& world = call.world();
    Query query;
    query.search = call.value("search");
    if (call.has("type")) {
        const TypeName type = typeNamed(call.world(), call.value("type"));
        query.kind = type.kind;
        if (isCollectionName(type.kind) && !world.collections().contains(type.kind))
            call.console().tellNotices({missingCollection(world, type.kind)});
        if (!type.subtype.isEmpty())
            query.type = type.subtype;
        if (query.type && hasSubtypes(type.kind) && !hasSubtype(world, type))
            call.console().tellNotices({wrongSubtype(world, type)});
    }
    if (call.has("pack") && world.collections().contains(call.value("pack")) && !hasPack(world, call.value("pack"))) {
        if (!query.kind.isEmpty() && query.kind != call.value("pack"))
            return {};
        query.kind = call.value("pack");
    } else if (call.has("pack")) {
        const QString name = call.value("pack");
        // As in an export, "world-items" reaches the world's own where a pack is named "items".
        const DocumentKind* collection =
            hasPack(world, name) ? nullptr
                                 : findKindOfCollection(name.startsWith("world-") ? name.section('-', 1) : name);
        query.pack = collection ? QString("") : packNamed(world, name);
        if (collection && query.kind.isEmpty())
            query.kind = collection->name;
        else if (collection && query.kind == u"Folder")
            query.type = collection->name;
        else if (collection && query.kind != collection->name)
            return {};
    }
    return listWhere(world, query, *filter, call.console().progress()).orThrow();
}

} // namespace sheetsmith::app
