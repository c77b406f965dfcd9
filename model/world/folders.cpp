#include "model/world/folders.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/store/store.h"

#include <QSet>

namespace sheetsmith {
namespace {

constexpr int deepestFolder = 4;

/// The levels of folders from this one down. Imported folders may run in a circle, so it stops at the limit.
int heightOf(const World& world, const Uuid& folder, int limit)
{
    int height = 1;
    for (const Entry& entry : limit > 0 ? world.store().documents().inFolder(folder) : QList<Entry>()) {
        if (entry.uuid.kind() == u"Folder")
            height = std::max(height, 1 + heightOf(world, entry.uuid, limit - 1));
    }
    return height;
}

[[noreturn]] void refuseFolder(const QString& cause)
{
    fail(Error{cause}.atField("folder"));
}

} // namespace

void checkFolderOf(const World& world, const Uuid& uuid, const Json& source)
{
    QString id = source["folder"].toString();
    if (id.isEmpty() || uuid.isEmbedded())
        return;
    const bool isFolder = uuid.kind() == u"Folder";
    const auto target = world.source(Uuid(uuid.pack(), "Folder", id));
    if (!target)
        refuseFolder(QObject::tr("There is no folder %1 in this place.").arg(describe(id)));
    if (const QString held = (*target)["type"].toString(); held != (isFolder ? source["type"].toString() : uuid.kind()))
        refuseFolder(QObject::tr("The folder %1 is for %2.").arg(describe((*target)["name"]), kindPluralLabel(held)));
    for (int depth = isFolder ? heightOf(world, uuid, deepestFolder) : 0; isFolder && !id.isEmpty(); ++depth) {
        if (id == uuid.id())
            refuseFolder(QObject::tr("A folder cannot go inside itself."));
        if (depth >= deepestFolder)
            refuseFolder(QObject::tr("Folders go at most %1 levels deep.").arg(deepestFolder));
        id = world.source(Uuid(uuid.pack(), "Folder", id)).valueOr({})["folder"].toString();
    }
}

QList<Uuid> contentsOfFolder(const World& world, const Uuid& folder)
{
    QList<Uuid> found{folder};
    for (qsizetype i = 0; i < found.size(); ++i) {
        if (found[i].kind() != u"Folder")
            continue;
        for (const Entry& entry : world.store().documents().inFolder(found[i])) {
            if (entry.uuid != folder)
                found.append(entry.uuid);
        }
    }
    return found.mid(1);
}

QList<Uuid> outermostOf(const World& world, const QList<Uuid>& uuids, bool foldersHoldContents)
{
    QSet<Uuid> inFolders;
    for (const Uuid& uuid : uuids) {
        if (foldersHoldContents && uuid.kind() == u"Folder" && !inFolders.contains(uuid)) {
            const QList<Uuid> contents = contentsOfFolder(world, uuid);
            inFolders.unite(QSet<Uuid>(contents.begin(), contents.end()));
        }
    }
    const QSet<Uuid> named(uuids.begin(), uuids.end());
    QSet<Uuid> taken;
    QList<Uuid> outermost;
    for (const Uuid& uuid : uuids) {
        bool isHeld = inFolders.contains(uuid.top()) || taken.contains(uuid);
        for (Uuid holder = uuid.parent(); !holder.isNull(); holder = holder.parent())
            isHeld |= named.contains(holder);
        taken.insert(uuid);
        if (!isHeld)
            outermost.append(uuid);
    }
    return outermost;
}

} // namespace sheetsmith
