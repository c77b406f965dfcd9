#include "model/world/places.h"

#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/package/catalog.h"

namespace sheetsmith {

void checkPlace(const World& world, const Place& place, const QString& kind, const QString& type)
{
    if (isCollectionName(kind)) {
        if (world.catalog()->isStrict() && !world.catalog()->hasModel(kind, {}))
            fail(QObject::tr("There is no collection %1, and strict mode allows only those that have a model.")
                     .arg(describe(kind)));
        if (!place.pack.isEmpty() || !place.folder.isEmpty() || !place.parent.isNull())
            fail(QObject::tr("A record stays in its collection."));
        return;
    }
    const QString held = kind == u"Folder" ? type : kind;
    const DocumentKind* known = findKind(held);
    if (!known)
        fail(kind == u"Folder"
                 ? QObject::tr("A folder needs the kind of document that it holds, such as Actor or Item.")
                 : QObject::tr("There is no kind of document named %1.").arg(describe(kind)));
    if (!place.parent.isNull()) {
        const QString name = displayName(place.parent, world.source(place.parent).orThrow());
        if (const DocumentKind* holder = findKind(place.parent.kind()); !holder || !holder->collectionOf(kind))
            fail(QObject::tr("%1 cannot hold %2.").arg(name, kindPluralLabel(kind)));
        return;
    }
    if (!known->primary)
        fail(QObject::tr("%1 exist only inside another document.").arg(known->pluralLabel()));
    if (place.pack.isEmpty())
        return;
    const QList<Pack> packs = world.packs().orThrow();
    const auto pack = std::find_if(packs.begin(), packs.end(), [&](const Pack& each) { return each.id == place.pack; });
    if (pack == packs.end())
        fail(QObject::tr("There is no pack %1.").arg(describe(place.pack)));
    if (pack->kind != held)
        fail(QObject::tr("%1 cannot hold %2.")
                 .arg(world.localizer().text(pack->label, pack->name()), known->pluralLabel()));
}

Json inFolder(Json source, const QString& folder)
{
    if (source["folder"].toString() != folder)
        source.set("folder", folder.isEmpty() ? Json(nullptr) : Json(folder));
    return source;
}

} // namespace sheetsmith
