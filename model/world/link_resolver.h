#pragma once

#include "model/store/link_index.h"

#include <QHash>

namespace sheetsmith {

class Store;

/// An address in the legacy pack form with the kind that its pack holds; any other as it is.
Uuid withKindOfPack(const Uuid& uuid, const QList<Pack>& packs);

/// Follows references through the indexes alone. It remembers its answers, so it must not outlast a write. Every
/// failure calls fail().
class LinkResolver
{
public:
    explicit LinkResolver(Store& store);

    /// Null if it leads nowhere.
    Uuid targetOf(const Reference& reference, const Uuid& holder);
    /// It leads nowhere, though it is no provenance and does not point into a pack that the world lacks.
    bool isBroken(const IndexedLink& link);
    std::optional<Entry> entryAt(const Uuid& uuid);

private:
    LinkIndex m_index;
    QList<Pack> m_packs;
    QHash<Uuid, std::optional<Entry>> m_entries;
    QHash<Uuid, Uuid> m_named;
};

} // namespace sheetsmith
