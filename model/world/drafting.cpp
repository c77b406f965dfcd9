#include "model/world/drafting.h"

#include "model/base/json_text.h"
#include "model/document/editing.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/document/update.h"
#include "model/package/catalog.h"
#include "model/preparation/effect_shape.h"
#include "model/preparation/preparer.h"
#include "model/world/folders.h"

namespace sheetsmith {
namespace {

QList<EmbeddedCollection> collectionsOf(const QString& kind)
{
    const DocumentKind* known = findKind(kind);
    return known ? known->embedded : QList<EmbeddedCollection>();
}

bool setsWhole(const Edit& edit, const char* key)
{
    return edit.action == Edit::Action::Set && edit.path == Path{key};
}

void requireObject(const Json& data)
{
    if (!data.isObject())
        fail(Drafter::tr("Expected an object of fields, but found %1.").arg(describe(data)));
}

} // namespace

Json Drafter::named(const Uuid& uuid, const Json& source, const std::function<Json(QList<Error>&)>& draft)
{
    QList<Error> notices;
    const auto result = guarded([&] { return draft(notices); });
    const bool isNew = !source.contains("_id");
    const QString name = isNew ? source["name"].toString(kindLabel(uuid.kind())) : nameAndUuid(uuid, source);
    if (!result)
        fail(result.error().document.isEmpty() ? result.error().inDocument(name) : result.error());
    for (const Error& notice : std::as_const(notices))
        m_tell(notice.inDocument(name));
    return *result;
}

void Drafter::checkType(const QString& kind, const QString& type) const
{
    QStringList offered;
    for (const Subtype& subtype : m_world.subtypes(kind)) {
        if (subtype.creatable)
            offered.append(subtype.key);
    }
    const bool isFree = !type.isEmpty() && !type.contains('.') && !m_world.catalog()->isUnknownType(kind, type);
    if (offered.contains(type) || isFree)
        return;
    const QString cause = type.isEmpty() ? tr("A type is needed.") : tr("There is no type %1.").arg(describe(type));
    fail(Error{offered.isEmpty() ? cause : cause + ' ' + tr("The types are: %1.").arg(offered.join(", "))}.atField(
        "type"));
}

/// Foundry reads a document without `_stats` as older than version 10, and migrates it.
Json Drafter::newStats() const
{
    const Package* system = m_world.catalog()->system();
    const Json minimum = system ? system->manifest["compatibility"]["minimum"] : Json();
    const bool needsThirteen = minimum.toString(minimum.numberText()).section('.', 0, 0).toInt() >= 13;
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    return Json::object({{"coreVersion", needsThirteen ? "13.341" : "12.331"},
                         {"systemId", system ? Json(system->id) : Json(nullptr)},
                         {"systemVersion", system ? Json(system->version()) : Json(nullptr)},
                         {"createdTime", now},
                         {"modifiedTime", now},
                         {"lastModifiedBy", nullptr}});
}

Json Drafter::createdRecord(const Uuid& uuid, const Json& data, QList<Error>& notices) const
{
    const SchemaPtr schema = m_world.schema(uuid.kind(), {});
    Json record = expandKeys(*schema, data);
    for (const QString& key : automaticKeys()) {
        if (record.contains(key) && key != u"_id")
            notices.append(Error{tr("This field is kept automatically, so its value was left out.")}.atField(key));
        record.remove(key);
    }
    record = cleanForWrite(schema->root(), record, notices);
    record.insert(0, "_id", uuid.id());
    return m_world.preparer().complete(uuid, {}, record);
}

Json Drafter::created(const Uuid& uuid, const QString& type, const Json& data)
{
    return named(uuid, data, [&](QList<Error>& notices) {
        requireObject(data);
        if (isRecord(uuid))
            return createdRecord(uuid, data, notices);
        const DocumentKind* kind = findKind(uuid.kind());
        Json source = data;
        source.remove("_key");
        if (!type.isEmpty())
            source.set("type", type);
        const QString subtype = subtypeOf(kind->name, source);
        if (kind->typed)
            checkType(kind->name, subtype);
        const SchemaPtr schema = m_world.schema(kind->name, subtype);
        source = expandKeys(*schema, source);
        source.set("_id", uuid.id());
        if (kind->primary && source["_stats"].isAbsent())
            source.set("_stats", newStats());
        for (const EmbeddedCollection& collection : kind->embedded) {
            if (!source[collection.key].isNothing())
                source.set(collection.key, withEmbedded(uuid, collection, {}, source[collection.key]));
        }
        const Json cleaned = cleanForWrite(schema->root(), source, notices);
        source =
            kind->name == u"ActiveEffect" ? withOneChangeList(*m_world.catalog(), *schema, source, cleaned) : cleaned;
        checkFolderOf(m_world, uuid, source);
        return m_world.preparer().complete(uuid, {}, source);
    });
}

bool Drafter::isOutOfReach(const Uuid& uuid, const Json& source, const Path& path) const
{
    const Access access = m_world.access();
    if (access.isAdmin())
        return false;
    const Access::Level level = access.levelOf(uuid, m_world.source(uuid.top()).valueOr({}));
    return access.mayEdit(uuid, level) && !access.mayReadAt(uuid, source, path, level) &&
           !access.mayWriteAt(uuid, source, path, level);
}

Json Drafter::edited(const Uuid& uuid, const Json& source, const QList<Edit>& edits)
{
    return named(uuid, source, [&](QList<Error>& notices) {
        const QString kind = uuid.kind();
        Json changed = source;
        SchemaPtr schema = m_world.schemaOf(kind, source);
        // The type goes first, because it decides how the rest is cleaned.
        for (const Edit& edit : edits) {
            if (setsWhole(edit, "type") && !isRecord(uuid))
                changed = applyEdit(*schema, changed, edit, notices);
        }
        if (const QString type = subtypeOf(kind, changed); type != schema->type()) {
            checkType(kind, type);
            const bool isRepair = schema->type().isEmpty() || m_world.catalog()->isUnknownType(kind, schema->type());
            if (!isRepair &&
                std::none_of(edits.begin(), edits.end(), [](const Edit& edit) { return setsWhole(edit, "system"); }))
                fail(Error{tr("A new type needs new data as well: replace all of it with ==system.")}.atField("type"));
            schema = m_world.schema(kind, type);
        }
        for (const Edit& edit : edits) {
            for (const EmbeddedCollection& collection : collectionsOf(kind)) {
                if (edit.path.value(0) == collection.key &&
                    (collection.single ? source[collection.key].isObject() : source[collection.key].isArray()))
                    fail(Error{tr("Embedded documents are changed through their own UUIDs.")}.atField(
                        pathText(edit.path)));
            }
            const FieldPtr declared = schema->root().field->child(edit.path.value(0));
            if (declared && declared->option("automatic").toBool() && edit.value != source.at(edit.path))
                fail(
                    Error{tr("This field is kept automatically, and cannot be changed.")}.atField(pathText(edit.path)));
            const bool isUnknown = isRecord(uuid) && !schema->root().field->acceptsKey(edit.path.value(0));
            // Said here, since silence at a right guess would tell the hidden value.
            if (isOutOfReach(uuid, source, edit.path))
                notices.append(
                    Error{Access::tr("You may not change this field, so that part of the change was left out.")}
                        .atField(pathText(edit.path)));
            else if (isUnknown && !edit.value.isAbsent())
                notices.append(
                    Error{Field::tr("The model has no such field, so it was left out.")}.atField(pathText(edit.path)));
            else if (!setsWhole(edit, "type") || isRecord(uuid))
                changed = applyEdit(*schema, changed, edit, notices);
        }

        if (changed["_id"] != source["_id"])
            fail(Error{tr("A document's id cannot be changed.")}.atField("_id"));
        if (kind == u"Folder" && changed["type"] != source["type"] && findKind(source["type"].toString()))
            fail(Error{tr("A folder cannot change the kind of document that it holds.")}.atField("type"));
        if (changed["folder"] != source["folder"] && !isRecord(uuid))
            checkFolderOf(m_world, uuid, changed);
        return m_world.preparer().complete(uuid, source, changed);
    });
}

Json Drafter::updated(const Uuid& uuid, const Json& source, const Json& update)
{
    return named(uuid, source, [&](QList<Error>&) {
        requireObject(update);
        const SchemaPtr schema = m_world.schemaOf(uuid.kind(), update["type"].isString() ? update : source);
        Json own = expandKeys(*schema, update);
        own.remove("_key");
        Json changed = source;
        for (const EmbeddedCollection& collection : collectionsOf(uuid.kind())) {
            const QString& key = collection.key;
            if (own.contains("==" + key))
                changed.set(key, withEmbedded(uuid, collection, {}, own["==" + key]));
            if (own.contains(key))
                changed.set(key, withEmbedded(uuid, collection, changed[key], own[key]));
            own.remove("==" + key);
            own.remove(key);
        }
        return edited(uuid, changed, editsOfUpdate(*schema, changed, own));
    });
}

/// Merges documents into a collection by their ids: those that it has are updated, and the others created.
Json Drafter::withEmbedded(const Uuid& uuid, const EmbeddedCollection& collection, const Json& held, const Json& given)
{
    const auto draft = [&](const Json& old, const Json& data) {
        if (old.isObject())
            return updated(uuid.child(collection.kind, old["_id"].toString()), old, data);
        return created(uuid.child(collection.kind, data["_id"].toString(randomId())), {}, data);
    };
    if (collection.single)
        return given.isNull() ? given : draft(held, given);
    if (!given.isArray())
        fail(Error{tr("Expected a list of documents, but found %1.").arg(describe(given))}.atField(collection.key));
    QList<Json> documents = held.items();
    for (const Json& data : given.items()) {
        const auto old = std::find_if(documents.begin(), documents.end(), [&](const Json& one) {
            return data["_id"].isString() && one["_id"] == data["_id"];
        });
        if (old == documents.end())
            documents.append(draft({}, data));
        else
            *old = draft(*old, data);
    }
    return Json::array(documents);
}

} // namespace sheetsmith
