#include "ui/sheet/held_documents.h"

#include "ui/sheet/document_binding.h"

namespace sheetsmith::ui {

QList<HeldDocument> heldDocuments(const Binding& binding, const EmbeddedCollection& collection)
{
    QList<HeldDocument> documents;
    const Json held = binding.value({collection.key});
    for (const Json& source : held.isObject() ? QList<Json>{held} : held.items())
        documents.append({binding.holder().child(collection.kind, source["_id"].toString()), source});
    if (collection.kind != u"ActiveEffect")
        return documents;

    const Json actor = binding.holder().kind() == u"Actor" ? binding.value({}) : Json();
    for (const Json& item : actor["items"].items()) {
        const Uuid uuid = binding.holder().child("Item", item["_id"].toString());
        for (const Json& effect : item["effects"].items()) {
            if (transfersToActor(effect, item, actor))
                documents.append(
                    {uuid.child(collection.kind, effect["_id"].toString()), effect, documentTitle("Item", item)});
        }
    }
    for (HeldDocument& effect : documents) {
        const Prepared prepared = binding.preparation().value(effect.uuid);
        effect.isSuppressed = !prepared.start["disabled"].toBool() && !isActiveEffect(prepared.data);
    }
    return documents;
}

} // namespace sheetsmith::ui
