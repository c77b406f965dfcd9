#include "model/world/link_resolver.h"

#include "model/store/store.h"

#include <algorithm>

namespace sheetsmith {

Uuid withKindOfPack(const Uuid& uuid, const QList<Pack>& packs)
{
    if (uuid.isNull() || !uuid.steps().first().kind.isEmpty())
        return uuid;
    const auto pack =
        std::find_if(packs.begin(), packs.end(), [&](const Pack& each) { return each.id == uuid.pack(); });
    if (pack == packs.end())
        return uuid;
    Uuid address(pack->id, pack->kind, uuid.top().id());
    for (const Uuid::Step& step : uuid.steps().mid(1))
        address = address.child(step.kind, step.id);
    return address;
}

LinkResolver::LinkResolver(Store& store)
    : m_index(store.links())
    , m_packs(store.documents().packs())
{}

Uuid LinkResolver::targetOf(const Reference& reference, const Uuid& holder)
{
    for (const Uuid& candidate : reference.candidates(holder)) {
        const Uuid address = withKindOfPack(candidate, m_packs);
        if (entryAt(address))
            return address;
        if (reference.mayBeByName()) {
            if (!m_named.contains(address))
                m_named.insert(address, m_index.named(address));
            return m_named.value(address);
        }
    }
    return {};
}

bool LinkResolver::isBroken(const IndexedLink& link)
{
    if (link.reference.isProvenance || !targetOf(link.reference, link.holder).isNull())
        return false;
    const QString pack = link.reference.candidates(link.holder).value(0).pack();
    return pack.isEmpty() ||
           std::any_of(m_packs.cbegin(), m_packs.cend(), [&](const Pack& each) { return each.id == pack; });
}

std::optional<Entry> LinkResolver::entryAt(const Uuid& uuid)
{
    const auto known = m_entries.constFind(uuid);
    return known != m_entries.cend() ? *known : *m_entries.insert(uuid, m_index.entryAt(uuid));
}

} // namespace sheetsmith
