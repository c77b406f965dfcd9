#include "model/document/levels.h"

#include "model/document/records.h"

#include <algorithm>

namespace sheetsmith {
namespace {

void collectLevels(const Level& level, QList<Level>& levels)
{
    levels.append(level);
    const DocumentKind* kind = findKind(level.uuid.kind());
    if (!kind)
        return;
    for (const EmbeddedCollection& collection : kind->embedded) {
        const auto descend = [&](const Json& child, const Path& path) {
            if (child.isObject())
                collectLevels({level.uuid.child(collection.kind, child["_id"].toString()), path, child}, levels);
        };
        const Json& held = level.source[collection.key];
        if (held.size() == 0 && !collection.single)
            continue;
        const Path path = childPath(level.path, collection.key);
        if (collection.single)
            descend(held, path);
        for (qsizetype i = 0; i < held.items().size(); ++i)
            descend(held.items()[i], childPath(path, QString::number(i)));
    }
}

} // namespace

QList<Level> levelsOf(const Uuid& uuid, const Json& source)
{
    QList<Level> levels;
    if (source.isObject())
        collectLevels({uuid, {}, source}, levels);
    return levels;
}

std::optional<Path> locate(const Uuid& uuid, const Json& top)
{
    if (!top.isObject())
        return {};
    Path path;
    const QList<Uuid::Step>& steps = uuid.steps();
    for (qsizetype depth = 1; depth < steps.size(); ++depth) {
        const DocumentKind* holder = findKind(steps[depth - 1].kind);
        const EmbeddedCollection* collection = holder ? holder->collectionOf(steps[depth].kind) : nullptr;
        if (!collection)
            return {};
        path.append(collection->key);
        const Json& held = top.at(path);
        const auto hasId = [&](const Json& child) {
            return child.isObject() && child["_id"].toString() == steps[depth].id;
        };
        if (collection->single && hasId(held))
            continue;
        const auto found = std::find_if(held.items().begin(), held.items().end(), hasId);
        if (found == held.items().end())
            return {};
        path.append(QString::number(found - held.items().begin()));
    }
    return path;
}

QString subtypeOf(const QString& kind, const Json& source)
{
    const DocumentKind* found = findKind(kind);
    if (!found || !found->typed)
        return {};
    return source["type"].toString(kind == u"Actor" || kind == u"Item" ? QString() : QString("base"));
}

QString displayName(const Uuid& uuid, const Json& source)
{
    if (const QString name = isRecord(uuid) ? recordName(source) : QString(); !name.isEmpty())
        return name;
    for (const char* key : {"name", "label", "key"}) {
        if (const QString name = source[key].toString(source[key].numberText()); !name.trimmed().isEmpty())
            return name;
    }
    // A roll table's result goes by its range.
    if (const QList<Json>& range = source["range"].items(); range.size() == 2)
        return range[0] == range[1] ? range[0].numberText()
                                    : range[0].numberText() + QChar(0x2013) + range[1].numberText();
    return kindLabel(uuid.kind()) + ' ' + uuid.id();
}

Entry entryOf(const Uuid& uuid, const Json& source)
{
    if (isRecord(uuid))
        return {uuid, displayName(uuid, source), {}, {}, {}};
    return {uuid,
            displayName(uuid, source),
            source["type"].toString(),
            source["img"].toString(source["icon"].toString(source["thumb"].toString())),
            source["folder"].toString(),
            source["sort"].toNumber()};
}

QString nameAndUuid(const Uuid& uuid, const Json& source)
{
    return QString("%1 (%2)").arg(displayName(uuid, source), uuid.toString());
}

Json ownData(const QString& kind, Json source)
{
    if (const DocumentKind* found = findKind(kind)) {
        for (const EmbeddedCollection& collection : found->embedded)
            source.remove(collection.key);
    }
    return source;
}

} // namespace sheetsmith
