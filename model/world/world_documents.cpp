#include "model/base/json_text.h"
#include "model/base/sorting.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/document/words.h"
#include "model/world/link_resolver.h"
#include "model/world/world_state.h"

namespace sheetsmith {

Result<Json> World::source(const Uuid& uuid) const
{
    return guarded([&] {
        const Json top = m_state->visibleSource(uuid.top());
        const auto path = locate(uuid, top);
        if (!path)
            fail(Error{tr("There is no such document in this world.")}.inDocument(uuid.toString()));
        return top.at(*path);
    });
}

Preparer& World::preparer() const
{
    if (!m_state->preparer || m_state->preparer->catalog() != m_state->catalog)
        m_state->preparer = std::make_unique<Preparer>(m_state->catalog);
    return *m_state->preparer;
}

Result<Prepared> World::prepared(const Uuid& uuid) const
{
    return guarded([&] {
        const Json stored = source(uuid).orThrow();
        const Preparation preparation = preparer().prepare(uuid.top(), m_state->visibleSource(uuid.top()));
        Prepared prepared = preparation.value(uuid, {stored, stored});
        // A hidden field must not come back as its initial value, which would be taken for the true one.
        if (!access().isAdmin()) {
            const Json top = access().visible(uuid.top(), preparation.value(uuid.top()).data);
            prepared.data = top.at(locate(uuid, top).value_or(Path()));
        }
        return prepared;
    });
}

Result<Entry> World::resolve(const QString& uuid, const Uuid& holder) const
{
    return guarded([&] {
        Uuid address = parseAddress(uuid, holder);
        if (address.isNull())
            fail(tr("%1 is not a UUID.").arg(describe(uuid)));
        if (address.steps().first().kind.isEmpty())
            address = withKindOfPack(address, store().documents().packs());
        const auto found = source(address);
        if (!found)
            fail(found.error().inDocument(uuid));
        Entry entry = entryOf(address, *found);
        if (address.isEmbedded())
            entry.holderName = displayName(address.top(), m_state->visibleSource(address.top()));
        return entry;
    });
}

Result<QList<Entry>> World::list(const Query& query) const
{
    return guarded([&] {
        QList<Entry> entries = m_state->visibleEntries(store().documents().list(query));
        if (query.search.trimmed().isEmpty()) {
            sortByText(entries, &Entry::name, m_state->language);
            return entries;
        }
        // Folders are not in the index.
        if (query.kind == u"Folder") {
            entries.removeIf([wanted = foldedName(query.search)](const Entry& entry) {
                return !foldedName(entry.name).contains(wanted);
            });
            return entries;
        }
        QHash<Uuid, Entry> candidates;
        for (const Entry& entry : std::as_const(entries))
            candidates.insert(entry.uuid, entry);
        QList<Entry> hits = m_state->visibleEntries(store().searchIndex().find(query.search, -1), query.search);
        std::stable_partition(hits.begin(), hits.end(), [](const Entry& hit) { return !hit.uuid.isEmbedded(); });
        entries.clear();
        for (const Entry& hit : std::as_const(hits)) {
            if (candidates.contains(hit.uuid.top()))
                entries.append(candidates.take(hit.uuid.top()));
        }
        return entries;
    });
}

Result<QList<Entry>> World::search(const QString& words, int limit) const
{
    return guarded([&] {
        QList<Entry> hits = store().searchIndex().find(words, access().isAdmin() ? limit : -1);
        hits.removeIf([](const Entry& hit) { return hit.uuid.kind() == usersCollection; });
        return m_state->visibleEntries(hits, words).mid(0, limit);
    });
}

bool World::prepareSearch() const
{
    // The search itself will tell what is wrong.
    return guarded([&] { return store().searchIndex().prepareSome(); }).valueOr(true);
}

qint64 World::roughSize() const
{
    return guarded([&] { return store().documents().lastKey(); }).valueOr(0);
}

Result<QList<Count>> World::counts() const
{
    return guarded([&] {
        if (access().isAdmin())
            return store().documents().counts();
        QMap<QStringList, int> counted;
        for (const Entry& entry : m_state->visibleEntries(store().documents().list({})))
            ++counted[{entry.uuid.pack(), entry.uuid.kind(), entry.type, entry.folder}];
        QList<Count> counts;
        for (auto each = counted.cbegin(); each != counted.cend(); ++each)
            counts.append({each.key()[0], each.key()[1], each.key()[2], each.key()[3], *each});
        return counts;
    });
}

Result<QList<Pack>> World::packs() const
{
    return guarded([&] {
        QList<Pack> packs = store().documents().packs();
        packs.removeIf([rights = access()](const Pack& pack) {
            return rights.levelOf({pack.id, pack.kind, {}}, {}) == Access::Level::None;
        });
        return packs;
    });
}

} // namespace sheetsmith
