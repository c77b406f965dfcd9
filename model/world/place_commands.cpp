#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/store/store.h"
#include "model/world/commands.h"
#include "model/world/drafting.h"
#include "model/world/folders.h"
#include "model/world/originals.h"
#include "model/world/places.h"

#include <cmath>

namespace sheetsmith {
namespace {

/// "Goblin", or "3 documents".
QString nameOfAll(const World& world, const QList<Uuid>& uuids)
{
    if (uuids.size() == 1)
        return displayName(uuids.first(), world.source(uuids.first()).valueOr({}));
    return QObject::tr("%n document(s)", nullptr, int(uuids.size()));
}

Uuid addressAt(const Place& place, const QString& kind, const QString& id)
{
    return place.parent.isNull() ? Uuid(place.pack, kind, id) : place.parent.child(kind, id);
}

Place placeOf(const Uuid& uuid, const Json& source)
{
    return {uuid.pack(), uuid.isEmbedded() || isRecord(uuid) ? QString() : source["folder"].toString(), uuid.parent()};
}

/// Carries documents to a place as they are, problems and all.
class Carrier
{
public:
    enum class Purpose { Duplicate, Copy, Move };

    Carrier(World& world, Writer& writer, Purpose purpose)
        : m_world(world)
        , m_writer(writer)
        , m_purpose(purpose)
    {}

    void carry(const Uuid& uuid, const Place& place)
    {
        Json source = m_world.source(uuid).orThrow();
        checkPlace(m_world, place, uuid.kind(), source["type"].toString());
        if (m_purpose == Purpose::Duplicate && source["name"].isString())
            source.set("name", QObject::tr("%1 (Copy)").arg(source["name"].toString()));
        const bool staysAtAddress = m_purpose == Purpose::Move && addressAt(place, uuid.kind(), uuid.id()) == uuid;
        const QList<Uuid> contents =
            uuid.kind() == u"Folder" && !staysAtAddress ? contentsOfFolder(m_world, uuid) : QList<Uuid>();

        const Uuid arrived = staysAtAddress ? uuid : freeAddress(uuid, place);
        if (!isRecord(uuid))
            source = inFolder(source, place.parent.isNull() ? place.folder : QString());
        if (m_purpose != Purpose::Duplicate && !isRecord(uuid))
            checkFolderOf(m_world, arrived, source);
        put(uuid, arrived, source);
        m_writer.addCreated(arrived);

        QHash<QString, QString> folders{{uuid.id(), arrived.id()}};
        for (const Uuid& held : contents) {
            const Json heldSource = m_world.source(held).orThrow();
            const Uuid target = freeAddress(held, place);
            if (held.kind() == u"Folder")
                folders.insert(held.id(), target.id());
            put(held, target, inFolder(heldSource, folders[heldSource["folder"].toString()]));
        }
    }

private:
    Uuid freeAddress(const Uuid& uuid, const Place& place) const
    {
        const Uuid same = addressAt(place, uuid.kind(), uuid.id());
        return m_purpose == Purpose::Move && !m_world.source(same) ? same : addressAt(place, uuid.kind(), randomId());
    }

    /// All that is stored, seen or not, but for what goes with the place.
    Json contentOf(const Uuid& uuid) const
    {
        const Json top = m_world.store().documents().source(uuid.top()).parsed();
        Json content = top.at(locate(uuid, top).value_or(Path()));
        for (const char* key : {"_id", "folder", "ownership"})
            content.remove(key);
        return content;
    }

    void put(const Uuid& from, const Uuid& to, Json source)
    {
        source.set("_id", to.id());
        const bool leavesPack = m_purpose == Purpose::Copy && !from.pack().isEmpty() && !from.isEmbedded() &&
                                (to.isEmbedded() || to.pack().isEmpty());
        const bool entersActor =
            m_purpose == Purpose::Copy && from.kind() == u"Item" && !from.isEmbedded() && to.isEmbedded();
        if (entersActor || (leavesPack && from.kind() != u"Folder" && source["_stats"].isObject()))
            source = namingSource(source, from);
        m_writer.put(to, source);
        if (entersActor)
            m_writer.putOriginal(to, {from.toString(), m_world.source(from).orThrow()});
        else
            carryOriginals(m_world, m_writer, from, to);
        if (m_purpose != Purpose::Move || from == to)
            return;
        if (!m_world.access().isAdmin() && !contentOf(from).sameValue(contentOf(to)))
            fail(Error{
                QObject::tr("It has parts that you may not see or change, so only a game master may move it there.")}
                     .inDocument(nameAndUuid(from, source)));
        m_writer.put(from, {});
        if (!std::exchange(m_toldOfLinks, true))
            m_writer.addNotice(
                {QObject::tr("What was moved has a new UUID, so links to the old one no longer lead to it.")});
    }

    World& m_world;
    Writer& m_writer;
    Purpose m_purpose;
    bool m_toldOfLinks = false;
};

Result<Outcome> carryAll(World& world, const QString& label, const QList<Uuid>& uuids, Carrier::Purpose purpose,
                         const std::optional<Place>& place)
{
    return world.write(label.arg(nameOfAll(world, uuids)), [&](Writer& writer) {
        Carrier carrier(world, writer, purpose);
        for (const Uuid& uuid : outermostOf(world, uuids, true))
            carrier.carry(uuid, place ? *place : placeOf(uuid, world.source(uuid).orThrow()));
    });
}

} // namespace

Result<Outcome> createDocument(World& world, const QString& kind, const QString& type, const Json& data,
                               const Place& place)
{
    return world.write(
        QObject::tr("Create %1").arg(data["name"].toString(data["title"].toString(kindLabel(kind)))),
        [&](Writer& writer) {
            checkPlace(world, place, kind, type.isEmpty() ? data["type"].toString() : type);
            const Uuid uuid = addressAt(place, kind, data["_id"].toString(randomId()));
            if (uuid.id().contains('.') || uuid.id().isEmpty())
                fail(Error{QObject::tr("An id may not be empty or hold a dot.")}.atField("_id"));
            if (world.source(uuid) || (!uuid.isEmbedded() && world.store().documents().keyOf(uuid) != 0))
                fail(Error{QObject::tr("A document with this id exists already.")}
                         .inDocument(uuid.toString())
                         .atField("_id"));
            const bool isFiled = data.isObject() && !place.folder.isEmpty() && place.parent.isNull();
            writer.put(uuid, Drafter(world, writer).created(uuid, type, isFiled ? inFolder(data, place.folder) : data));
            writer.addCreated(uuid);
        });
}

Result<Outcome> duplicateDocuments(World& world, const QList<Uuid>& uuids)
{
    return carryAll(world, QObject::tr("Duplicate %1"), uuids, Carrier::Purpose::Duplicate, {});
}

Result<Outcome> copyDocuments(World& world, const QList<Uuid>& uuids, const Place& place)
{
    return carryAll(world, QObject::tr("Copy %1"), uuids, Carrier::Purpose::Copy, place);
}

Result<Outcome> moveDocuments(World& world, const QList<Uuid>& uuids, const Place& place)
{
    return carryAll(world, QObject::tr("Move %1"), uuids, Carrier::Purpose::Move, place);
}

Result<Outcome> reorderDocument(World& world, const Uuid& uuid, qsizetype index)
{
    return world.write(QObject::tr("Move %1").arg(nameOfAll(world, {uuid})), [&](Writer& writer) {
        Json top = world.source(uuid.top()).orThrow();
        const Path path = locate(uuid, top).value_or(Path());
        QList<Json> siblings = top.at(parentPath(path)).items();
        if (path.isEmpty() || index < 0 || index >= siblings.size())
            fail(Error{QObject::tr("The entry cannot be moved there.")}.inDocument(uuid.toString()));
        siblings.move(indexOfKey(path.last()), index);

        // Foundry orders by `sort`, so the document gets a value between its new neighbours' where there is room.
        constexpr double gap = 100000;
        const Json before = index > 0 ? siblings[index - 1]["sort"] : Json();
        const Json after = index + 1 < siblings.size() ? siblings[index + 1]["sort"] : Json();
        const double low = before.toNumber(after.toNumber() - 2 * gap);
        const double high = after.toNumber(before.toNumber() + 2 * gap);
        const Json sort = siblings[index]["sort"];
        if (sort.isNumber() && (sort.toNumber() < low || sort.toNumber() > high) && low <= high)
            siblings[index].set("sort", std::floor((low + high) / 2));
        top.setAt(parentPath(path), Json::array(siblings));
        writer.put(uuid.top(), top);
    });
}

Result<Outcome> deleteDocuments(World& world, const QList<Uuid>& uuids, FolderContents contents)
{
    return world.write(QObject::tr("Delete %1").arg(nameOfAll(world, uuids)), [&](Writer& writer) {
        for (const Uuid& uuid : outermostOf(world, uuids, contents == FolderContents::Delete)) {
            const Json source = world.source(uuid).orThrow();
            if (uuid.kind() == u"Folder" && contents == FolderContents::Delete) {
                for (const Uuid& held : contentsOfFolder(world, uuid))
                    writer.put(held, {});
            } else if (uuid.kind() == u"Folder") {
                for (const Entry& held : world.store().documents().inFolder(uuid))
                    writer.put(held.uuid, inFolder(world.source(held.uuid).orThrow(), source["folder"].toString()));
            }
            writer.put(uuid, {});
        }
    });
}

} // namespace sheetsmith
