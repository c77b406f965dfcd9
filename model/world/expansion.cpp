#include "model/world/expansion.h"

#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/package/catalog.h"
#include "model/store/store.h"
#include "model/world/link_resolver.h"

namespace sheetsmith {
namespace {

class Expander
{
public:
    Expander(const World& world, const std::function<Json(const Uuid&)>& read, const ExpansionLimits& limits)
        : m_world(world)
        , m_catalog(world.catalog())
        , m_resolver(world.store())
        , m_read(read)
        , m_limits(limits)
    {}

    Expansion run(const Uuid& uuid)
    {
        m_copies.append({uuid, loaded(uuid).data, -1, {}, uuid, 0});
        bool isFull = false;
        for (qsizetype next = 0; next < m_copies.size() && !isFull; ++next)
            isFull = !addTargetsOf(next);
        // Each copy comes after the one that takes it in.
        for (qsizetype i = m_copies.size() - 1; i > 0; --i)
            m_copies[m_copies[i].outer].data.setAt(m_copies[i].path, m_copies[i].data);

        Expansion expansion{m_copies.first().data, {}};
        if (isFull) {
            expansion.notices.append(
                {QObject::tr("The nearest %n reference(s) were filled in. The rest are left as they are, since the "
                             "limit is %1 documents or %2 MB.",
                             nullptr, int(m_copies.size() - 1))
                     .arg(m_limits.documents)
                     .arg(m_limits.bytes / 1024 / 1024)});
        }
        if (m_isTooDeep)
            expansion.notices.append(
                {QObject::tr("References deeper than %1 levels are left as they are.").arg(m_limits.depth)});
        return expansion;
    }

private:
    struct Slot {
        Path path;
        /// The level that has the reference.
        Uuid holder;
        Uuid target;
    };
    struct Loaded {
        Json data;
        qsizetype bytes = 0;
        QList<Slot> references;
    };
    /// One appearance of a document in the result.
    struct Copy {
        Uuid uuid;
        Json data;
        qsizetype outer;
        Path path;
        Uuid holder;
        int depth;
    };

    Loaded loaded(const Uuid& uuid)
    {
        if (const auto known = m_loaded.constFind(uuid); known != m_loaded.cend())
            return *known;
        const Json data = m_read(uuid);
        Loaded document{data, writeJson(data).size(), {}};
        for (const Level& level : levelsOf(uuid, data)) {
            const QString kind = level.uuid.kind();
            const SchemaPtr schema = m_catalog->declaredSchema(kind, subtypeOf(kind, level.source));
            for (const Reference& reference : referencesIn(*schema->root().field, level.uuid, level.source)) {
                const Uuid target = m_resolver.targetOf(reference, level.uuid);
                if (!target.isNull() && reference.standsFor(target) &&
                    (m_world.access().isAdmin() || m_world.source(target)))
                    document.references.append({level.path + reference.path, level.uuid, target});
            }
        }
        m_loaded.insert(uuid, document);
        return document;
    }

    /// Whether the target is one of the documents that the slot stands in, embedded or filled in.
    bool closesCycle(qsizetype index, const Slot& slot) const
    {
        for (Uuid level = slot.holder; index >= 0; level = m_copies[index].holder, index = m_copies[index].outer) {
            for (; level != m_copies[index].uuid; level = level.parent()) {
                if (level == slot.target)
                    return true;
            }
            if (level == slot.target)
                return true;
        }
        return false;
    }

    /// False once there is no more room.
    bool addTargetsOf(qsizetype index)
    {
        const int depth = m_copies[index].depth + 1;
        const Loaded document = loaded(m_copies[index].uuid);
        for (const Slot& slot : document.references) {
            if (closesCycle(index, slot))
                continue;
            if (depth > m_limits.depth) {
                m_isTooDeep = true;
                break;
            }
            const Loaded target = loaded(slot.target);
            m_bytes += target.bytes;
            if (m_copies.size() > m_limits.documents || m_bytes > m_limits.bytes)
                return false;
            m_copies.append({slot.target, target.data, index, slot.path, slot.holder, depth});
        }
        return true;
    }

    const World& m_world;
    std::shared_ptr<const Catalog> m_catalog;
    LinkResolver m_resolver;
    const std::function<Json(const Uuid&)>& m_read;
    ExpansionLimits m_limits;
    QHash<Uuid, Loaded> m_loaded;
    QList<Copy> m_copies;
    qsizetype m_bytes = 0;
    bool m_isTooDeep = false;
};

} // namespace

Result<Expansion> expandReferences(const World& world, const Uuid& uuid, const std::function<Json(const Uuid&)>& read,
                                   const ExpansionLimits& limits)
{
    return guarded([&] {
        const Transaction snapshot = world.store().snapshot();
        return Expander(world, read, limits).run(uuid);
    });
}

} // namespace sheetsmith
