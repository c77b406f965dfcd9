#include "model/history/trash.h"

#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/history/deletions.h"
#include "model/history/versions.h"
#include "model/store/history_table.h"
#include "model/store/store.h"
#include "model/world/constraints.h"
#include "model/world/folders.h"
#include "model/world/history.h"
#include "model/world/originals.h"

#include <algorithm>

namespace sheetsmith {
namespace {

/// The top-level document of a deletion, as far as the user may read it.
Json readableTop(const World& world, const Deletion& deletion)
{
    const Access access = world.access();
    const Uuid top = deletion.uuid.top();
    if (access.isAdmin())
        return deletion.top;
    if (top.kind() == usersCollection)
        return {};
    // A holder that is gone as well counts with the ownership that it last had.
    Json latest = world.store().documents().source(top).parsed();
    if (latest.isAbsent())
        latest = transitionsOf(world.store(), top).value(0).before;
    return readableVersion(access, top, deletion.top, latest);
}

/// Puts deletions back, each after its folder or holder.
class TrashRestorer
{
public:
    TrashRestorer(World& world, Writer& writer, const Progress& progress)
        : m_world(world)
        , m_writer(writer)
        , m_progress(progress)
        , m_deletions(deletionsIn(world.store(), progress))
    {}

    void restoreAll(const QList<TrashedDocument>& documents)
    {
        QHash<std::pair<qint64, Uuid>, qsizetype> indexes;
        for (qsizetype i = 0; i < m_deletions.size(); ++i)
            indexes.insert(std::pair(m_deletions[i].step.key, m_deletions[i].uuid), i);
        QList<qsizetype> chosen;
        QSet<Uuid> records;
        for (const TrashedDocument& document : documents) {
            const qsizetype index = indexes.value(std::pair(document.step, document.uuid), -1);
            if (index < 0 || levelIn(document.uuid, readableTop(m_world, m_deletions[index])).isAbsent())
                fail(Error{QObject::tr("It is not in the trash.")}.inDocument(document.uuid.toString()));
            chosen.append(index);
            m_chosenAt.insert(document.uuid, index);
            if (isRecord(document.uuid))
                records.insert(document.uuid);
        }
        m_writer.expectRecords(records);
        for (const qsizetype index : std::as_const(chosen))
            restoreWithSurroundings(index);
        for (const auto& [deletion, address] : std::as_const(m_restored))
            noteRestored(m_world.store(), deletion, address, stored(address), m_writer.currentStep());
    }

private:
    /// The document that held it, or else its folder.
    static Uuid placeOf(const Deletion& deletion)
    {
        const Uuid& uuid = deletion.uuid;
        return uuid.isEmbedded() ? uuid.parent() : Uuid(uuid.pack(), "Folder", deletion.top["folder"].toString());
    }

    void restoreWithSurroundings(qsizetype index)
    {
        if (m_done.contains(index))
            return;
        m_done.insert(index);
        m_progress.report(m_done.size(), std::max(m_done.size(), m_chosenAt.size()), QObject::tr("Restoring"));
        const Deletion& deletion = m_deletions.at(index);
        for (const Uuid& around : {deletion.uuid.top(), placeOf(deletion)}) {
            if (around != deletion.uuid && m_chosenAt.contains(around))
                restoreWithSurroundings(m_chosenAt.value(around));
        }
        restore(deletion);
        for (qsizetype i = 0; deletion.uuid.kind() == u"Folder" && i < m_deletions.size(); ++i) {
            if (m_deletions[i].step.key == deletion.step.key && placeOf(m_deletions[i]) == deletion.uuid)
                restoreWithSurroundings(i);
        }
    }

    void restore(const Deletion& deletion)
    {
        m_name = nameAndUuid(deletion.uuid, levelIn(deletion.uuid, readableTop(m_world, deletion)));
        if (!isOwnStep(m_world.access(), deletion.step.user))
            refuse(QObject::tr("Only a game master, or whoever deleted it, may restore it."));
        const Uuid address = freeAddress(deletion.uuid);
        Json source = levelIn(deletion.uuid, deletion.top);
        if (address.id() != deletion.uuid.id())
            source.set("_id", address.id());
        if (!isRecord(address) && !guarded([&] { checkFolderOf(m_world, address, source); })) {
            source.set("folder", nullptr);
            tell(QObject::tr("Its folder is gone, so it is in none now."));
        }
        if (deletion.step.key < m_world.store().history().lastMigration())
            tell(olderThanMigrationWarning());

        put(address, address.isEmbedded() ? inHolder(deletion, address, source) : source);
        if (address != deletion.uuid)
            carryOriginals(m_world, m_writer, deletion.uuid, address);
        m_restored.emplaceBack(deletion, address);
        m_writer.addCreated(address);
    }

    Uuid freeAddress(const Uuid& old)
    {
        Uuid holder = old.parent();
        QString pack = old.pack();
        const QList<Pack> packs = m_world.store().documents().packs();
        if (old.isEmbedded() && stored(holder).isAbsent()) {
            if (const DocumentKind* kind = findKind(old.kind()); !kind || !kind->primary || !m_world.access().isAdmin())
                refuse(QObject::tr("The document that held it is gone. Restore that first."));
            holder = {};
            pack.clear();
            tell(QObject::tr("The document that held it is gone, so it is among the world's own documents now."));
        } else if (!pack.isEmpty() &&
                   std::none_of(packs.begin(), packs.end(), [&](const Pack& each) { return each.id == pack; })) {
            pack.clear();
            tell(QObject::tr("Its pack is gone, so it is among the world's own documents now."));
        }
        const auto withId = [&](const QString& id) {
            return holder.isNull() ? Uuid(pack, old.kind(), id) : holder.child(old.kind(), id);
        };
        if (stored(withId(old.id())).isAbsent())
            return withId(old.id());
        tell(QObject::tr("Another document has its id now, so it has a new one."));
        return withId(randomId());
    }

    /// The top-level document, with this one at its old place among its siblings.
    Json inHolder(const Deletion& deletion, const Uuid& address, const Json& source) const
    {
        Json top = stored(address.top());
        const EmbeddedCollection* collection = findKind(address.parent().kind())->collectionOf(address.kind());
        const Path path = childPath(locate(address.parent(), top).value_or(Path()), collection->key);
        const Json held = top.at(path);
        if (!held.isNothing() && (collection->single || !held.isArray()))
            refuse(QObject::tr("Something else has taken its place."));
        QList<Json> siblings = held.items();
        const Path old = locate(deletion.uuid, deletion.top).value_or(Path());
        siblings.insert(std::clamp<qsizetype>(indexOfKey(old.value(old.size() - 1)), 0, siblings.size()), source);
        top.setAt(path, collection->single ? source : Json::array(siblings));
        return top;
    }

    void put(const Uuid& address, const Json& top)
    {
        const Access access = m_world.access();
        if (access.isAdmin()) {
            m_writer.put(address.top(), top);
            return;
        }
        // As with undo, users get back whole what they deleted themselves, with the fields that they may not write.
        if (!access.mayEdit(address, access.levelOf(address, top)))
            refuse(QObject::tr("It is no longer yours, so only a game master may restore it."));
        const Json before = stored(address.top());
        if (const QList<Finding> broken = brokenConstraints(m_world, address.top(), before, top); !broken.isEmpty())
            refuse(QObject::tr("It clashes with what the world holds now, so only a game master may restore it."));
        m_writer.apply(revise(*m_world.catalog(), address.top(), before, top), Writer::Rules::Admitted);
    }

    Json stored(const Uuid& uuid) const
    {
        return levelIn(uuid, m_world.store().documents().source(uuid.top()).parsed());
    }
    void tell(const QString& cause) { m_writer.addNotice(Error{cause}.inDocument(m_name)); }
    [[noreturn]] void refuse(const QString& cause) const { fail(Error{cause}.inDocument(m_name)); }

    World& m_world;
    Writer& m_writer;
    const Progress& m_progress;
    const QList<Deletion> m_deletions;
    QHash<Uuid, qsizetype> m_chosenAt;
    QSet<qsizetype> m_done;
    QList<std::pair<Deletion, Uuid>> m_restored;
    /// Of the one that is being restored.
    QString m_name;
};

} // namespace

Result<QList<TrashedDocument>> trashOf(const World& world, const Progress& progress)
{
    return guarded([&] {
        const Transaction snapshot = world.store().snapshot();
        QList<TrashedDocument> documents;
        for (const Deletion& deletion : deletionsIn(world.store(), progress)) {
            const Uuid& uuid = deletion.uuid;
            const Json top = readableTop(world, deletion);
            if (const Json source = levelIn(uuid, top); source.isObject())
                documents.append(TrashedDocument{
                    uuid, deletion.step.key, deletion.step.time, authorName(world, deletion.step.user), source,
                    uuid.isEmbedded() ? displayName(uuid.parent(), levelIn(uuid.parent(), top)) : QString(),
                    isOwnStep(world.access(), deletion.step.user)});
        }
        return documents;
    });
}

Result<Outcome> restoreFromTrash(World& world, const QList<TrashedDocument>& documents, const Progress& progress)
{
    const QString name = documents.size() == 1 ? displayName(documents.first().uuid, documents.first().source)
                                               : QObject::tr("%n document(s)", nullptr, int(documents.size()));
    return world.write(QObject::tr("Restore %1 from the trash").arg(name),
                       [&](Writer& writer) { TrashRestorer(world, writer, progress).restoreAll(documents); });
}

Status emptyTrash(World& world)
{
    const Result<Outcome> done = world.write({}, [&](Writer&) {
        world.access().requireAdmin();
        noteTrashEmptied(world.store());
    });
    return done ? Status() : done.error();
}

} // namespace sheetsmith
