#include "model/world/uses.h"

#include "model/base/sorting.h"
#include "model/store/store.h"
#include "model/world/folders.h"
#include "model/world/link_resolver.h"

namespace sheetsmith {
namespace {

bool liesWithin(Uuid uuid, const QSet<Uuid>& documents)
{
    while (!uuid.isNull() && !documents.contains(uuid))
        uuid = uuid.parent();
    return !uuid.isNull();
}

} // namespace

Result<QList<Use>> usesOf(const World& world, const QList<Uuid>& uuids, FolderContents contents)
{
    return guarded([&] {
        Store& store = world.store();
        const Transaction snapshot = store.snapshot();
        QSet<Uuid> documents(uuids.begin(), uuids.end());
        for (const Uuid& uuid : uuids) {
            if (uuid.kind() != u"Folder" || contents != FolderContents::Delete)
                continue;
            for (const Uuid& held : contentsOfFolder(world, uuid))
                documents.insert(held);
        }
        QSet<Uuid> tops;
        for (const Uuid& uuid : std::as_const(documents))
            tops.insert(uuid.top());

        LinkResolver resolver(store);
        QList<Use> uses;
        QSet<std::pair<std::pair<Uuid, Path>, Uuid>> seen;
        for (const Uuid& top : std::as_const(tops)) {
            for (const IndexedLink& link : store.links().towards(top)) {
                if (liesWithin(link.holder, documents))
                    continue;
                const Uuid target = resolver.targetOf(link.reference, link.holder);
                const std::pair key(std::pair(link.holder, link.reference.path), target);
                if (!liesWithin(target, documents) || seen.contains(key))
                    continue;
                seen.insert(key);
                if (world.access().isAdmin())
                    uses.append({resolver.entryAt(link.holder).value_or(Entry()), link.reference.path,
                                 resolver.entryAt(target).value_or(Entry())});
                else if (world.source(link.holder)
                             .valueOr({})
                             .at(link.reference.path)
                             .toString()
                             .contains(link.reference.address))
                    uses.append({*world.resolve(link.holder.toString()), link.reference.path,
                                 world.resolve(target.toString()).valueOr({})});
            }
        }
        sortByText(uses, [](const Use& use) { return nameWithHolder(use.user); }, world.localizer().language());
        return uses;
    });
}

QString nameWithHolder(const Entry& entry)
{
    return entry.uuid.isEmbedded() ? entry.holderName + " › " + entry.name : entry.name;
}

Result<QSet<Uuid>> linkersToRecheck(const World& world, const QSet<Uuid>& changed, bool namesChanged,
                                    const QSet<Uuid>& hadBrokenLinks)
{
    return guarded([&] {
        Store& store = world.store();
        const Transaction snapshot = store.snapshot();
        // The name that a document had before the change is no longer known.
        QList<IndexedLink> links = namesChanged ? store.links().byName() : QList<IndexedLink>();
        for (const Uuid& top : changed)
            links += store.links().towards(top);

        LinkResolver resolver(store);
        QSet<Uuid> linkers;
        for (const IndexedLink& link : std::as_const(links)) {
            const Uuid linker = link.holder.top();
            if (link.reference.isProvenance || linkers.contains(linker))
                continue;
            if (hadBrokenLinks.contains(linker) || resolver.isBroken(link))
                linkers.insert(linker);
        }
        return linkers;
    });
}

} // namespace sheetsmith
