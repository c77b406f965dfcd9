#include "model/migration/copies.h"

#include "model/base/result.h"
#include "model/document/levels.h"

namespace sheetsmith {
namespace {

QList<EmbeddedCollection> heldBy(const QString& kindName, const Json& data)
{
    const DocumentKind* kind = findKind(kindName);
    QList<EmbeddedCollection> held = kind ? kind->embedded : QList<EmbeddedCollection>();
    // Before version 11, a token's override was called this.
    if (kindName == u"Token")
        held.append({"actorData", "ActorDelta", true});
    for (const QString& key : kindName == u"Adventure" ? data.keys() : QStringList()) {
        if (const DocumentKind* inside = findKindOfCollection(key))
            held.append({key, inside->name});
    }
    return held;
}

Json walkCopies(const Uuid& uuid, Json data, const Copy* holder, ActorTypes actors, const CopyChange& change)
{
    if (!data.isObject() || data["_tombstone"].toBool())
        return data;
    const QString kind = uuid.kind();
    Copy copy{uuid, kind, subtypeOf(kind, data), false, holder, data["actorId"].toString()};
    if (kind == u"ActorDelta")
        copy = {uuid, "Actor", data["type"].toString(actors.value(holder ? holder->actorId : QString())), true, holder};
    for (const Json& actor : kind == u"Adventure" ? data["actors"].items() : QList<Json>())
        actors.insert(actor["_id"].toString(), actor["type"].toString());

    for (const EmbeddedCollection& collection : heldBy(kind, data)) {
        const auto descend = [&](const Path& path) {
            const Json old = data.at(path);
            const Json changed =
                walkCopies(uuid.child(collection.kind, old["_id"].toString()), old, &copy, actors, change);
            if (changed != old)
                data.setAt(path, changed);
        };
        if (collection.single)
            descend({collection.key});
        for (qsizetype i = 0; !collection.single && i < data[collection.key].items().size(); ++i)
            descend({collection.key, QString::number(i)});
    }
    const auto changed = guarded([&] { return change(copy, data); });
    if (!changed)
        fail(changed.error().inDocument(nameAndUuid(uuid, data)));
    return *changed;
}

} // namespace

const Copy* Copy::actor() const
{
    return kind == u"Actor" ? this : holder ? holder->actor() : nullptr;
}

Json withEachCopy(const Uuid& uuid, const Json& source, const ActorTypes& actors, const CopyChange& change)
{
    return walkCopies(uuid, source, nullptr, actors, change);
}

} // namespace sheetsmith
