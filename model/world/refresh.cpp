#include "model/world/refresh.h"

#include "model/document/levels.h"
#include "model/store/store.h"
#include "model/world/originals.h"

namespace sheetsmith {
namespace {

Access::Level levelOf(const World& world, const Uuid& uuid)
{
    return world.access().levelOf(uuid, world.source(uuid.top()).valueOr({}));
}

/// What a source once held, as far as the user may see that source today.
Json visibleOriginal(const World& world, const Uuid& source, Json original)
{
    const Access access = world.access();
    if (access.isAdmin() || original.isAbsent())
        return original;
    const Json owners = original["ownership"];
    original.set("ownership", world.source(source.top()).valueOr({})["ownership"]);
    Json shown = access.visible({source.pack(), source.kind(), source.id()}, original);
    shown.set("ownership", owners);
    return shown;
}

/// Whether the user saw all of the source, and could write all that they took. If not, the rest is still due.
bool isSettledBy(const World& world, const CopyRefresh& copy, const Json& wanted)
{
    const Uuid top = copy.source.top();
    return world.access().isAdmin() ||
           (levelOf(world, copy.uuid) == Access::Level::Owner &&
            world.source(copy.uuid).valueOr({}).sameValue(wanted) &&
            world.source(top).valueOr({}) == world.store().documents().source(top).parsed());
}

class RefreshPlanner
{
public:
    explicit RefreshPlanner(const World& world)
        : m_world(world)
    {}

    /// Adds the copies at or in `holder`; with `sources`, only the copies of those.
    void add(const Uuid& holder, const QSet<Uuid>& sources)
    {
        for (const Level& level : levelsOf(holder, m_world.source(holder).orThrow())) {
            const QStringList named = sourcesNamedBy(level.source);
            if (level.uuid.kind() != u"Item" || named.isEmpty() || m_seen.contains(level.uuid))
                continue;
            const Uuid source = firstFound(named, level.uuid);
            if (!sources.isEmpty() && !sources.contains(source))
                continue;
            m_seen.insert(level.uuid);
            if (source.isNull())
                m_plan.orphans.append(
                    Error{QObject::tr("Its source, %1, is not in this world.").arg(named.first())}.inDocument(
                        titleOf(level)));
            else
                addCopy(level, source);
        }
    }

    const RefreshPlan& plan() const { return m_plan; }

private:
    Uuid firstFound(const QStringList& named, const Uuid& copy)
    {
        for (const QString& text : named) {
            if (!m_resolved.contains(text))
                m_resolved.insert(text, m_world.resolve(text).valueOr({}).uuid);
            if (Uuid found = m_resolved.value(text);
                found.kind() == u"Item" && found != copy && levelOf(m_world, found) >= Access::Level::Observer)
                return found;
        }
        return {};
    }

    QString titleOf(const Level& copy) const
    {
        const Uuid holder = copy.uuid.parent();
        return QString("%1 %2 %3")
            .arg(displayName(holder, m_world.source(holder).orThrow()), QChar(0x203A),
                 displayName(copy.uuid, copy.source));
    }

    void addCopy(const Level& copy, const Uuid& source)
    {
        const Json sourceData = m_world.source(source).orThrow();
        const Original kept = m_world.store().originals().of(copy.uuid);
        const Json original = kept.source == source.toString() ? visibleOriginal(m_world, source, kept.data) : Json();
        m_plan.copies.append({copy.uuid, titleOf(copy), copy.source, source, sourceData, original,
                              compareItems(m_world, original, copy.source, sourceData)});
    }

    const World& m_world;
    RefreshPlan m_plan;
    QSet<Uuid> m_seen;
    QHash<QString, Uuid> m_resolved;
};

bool isWork(const Difference& difference)
{
    return difference.choice == Difference::Choice::Take ||
           (difference.choice == Difference::Choice::Keep && difference.kind != Difference::Kind::Local);
}

bool hasWorkIn(const CopyRefresh& copy)
{
    return std::any_of(copy.differences.begin(), copy.differences.end(), isWork);
}

QString labelOfRefresh(const RefreshPlan& plan)
{
    const auto count = std::count_if(plan.copies.begin(), plan.copies.end(), hasWorkIn);
    if (count != 1)
        return QObject::tr("Refresh %L1 items").arg(count);
    const CopyRefresh& only = *std::find_if(plan.copies.begin(), plan.copies.end(), hasWorkIn);
    return QObject::tr("Refresh %1").arg(displayName(only.uuid, only.data));
}

/// The source as it is now, except in what was left open.
Original nextOriginal(const CopyRefresh& copy)
{
    Json data = copy.sourceData;
    for (const Difference& difference : copy.differences) {
        if (difference.choice != Difference::Choice::Open)
            continue;
        if (copy.original.isAbsent())
            return {};
        data = withValueOf(data, copy.original, difference.path);
    }
    return {copy.source.toString(), data};
}

Json refreshedData(const CopyRefresh& copy)
{
    Json data = copy.data;
    for (const Difference& difference : copy.differences) {
        if (difference.choice == Difference::Choice::Take)
            data = withValueOf(data, copy.sourceData, difference.path);
    }
    return data;
}

} // namespace

bool CopyRefresh::isOutdated() const
{
    return std::any_of(differences.begin(), differences.end(),
                       [](const Difference& difference) { return difference.kind != Difference::Kind::Local; });
}

void RefreshPlan::decideAll(Difference::Choice choice)
{
    for (CopyRefresh& copy : copies) {
        for (Difference& difference : copy.differences) {
            if (difference.needsDecision())
                difference.choice = choice;
        }
    }
}

bool RefreshPlan::hasWork() const
{
    return std::any_of(copies.begin(), copies.end(), hasWorkIn);
}

bool isRefreshTarget(const Uuid& uuid)
{
    return uuid.kind() == u"Actor" || uuid.kind() == u"Item";
}

Result<RefreshPlan> planRefresh(const World& world, const QList<Uuid>& targets, const Progress& progress)
{
    return guarded([&] {
        RefreshPlanner planner(world);
        QSet<Uuid> sources;
        for (qsizetype i = 0; i < targets.size(); ++i) {
            const Uuid& target = targets[i];
            const Json data = world.source(target).orThrow();
            progress.report(i, targets.size(), displayName(target, data));
            if (!isRefreshTarget(target))
                fail(Error{QObject::tr("Only items, and the items of actors, can be refreshed.")}.inDocument(
                    nameAndUuid(target, data)));
            if (target.kind() == u"Item" && !target.isEmbedded())
                sources.insert(target);
            else
                planner.add(target, {});
        }
        if (targets.isEmpty() || !sources.isEmpty()) {
            const QList<Entry> actors = world.list({{}, "Actor"}).orThrow();
            for (qsizetype i = 0; i < actors.size(); ++i) {
                progress.report(i, actors.size(), actors[i].name);
                if (levelOf(world, actors[i].uuid) == Access::Level::Owner)
                    planner.add(actors[i].uuid, sources);
            }
        }
        return planner.plan();
    });
}

Result<Outcome> refreshCopies(World& world, const RefreshPlan& plan, const Progress& progress)
{
    if (!plan.hasWork())
        return Outcome();
    return world.write(labelOfRefresh(plan), [&](Writer& writer) {
        // All are checked before any is written, since one actor's item may be the source of another's.
        QHash<Uuid, Json> holders;
        for (const CopyRefresh& copy : plan.copies) {
            const Uuid top = copy.uuid.top();
            if (!holders.contains(top))
                holders.insert(top, world.source(top).orThrow());
            Json& holder = holders[top];
            const auto path = locate(copy.uuid, holder);
            if (!path || holder.at(*path) != copy.data || world.source(copy.source).valueOr({}) != copy.sourceData)
                fail(Error{QObject::tr("It or its source has changed since the preview.")}.inDocument(copy.title));
            holder.setAt(*path, refreshedData(copy));
        }
        qsizetype done = 0;
        for (const CopyRefresh& copy : plan.copies) {
            progress.report(done++, plan.copies.size(), copy.title);
            if (const Json holder = holders.take(copy.uuid.top()); !holder.isAbsent())
                writer.put(copy.uuid.top(), holder);
            if (isSettledBy(world, copy, refreshedData(copy)))
                writer.putOriginal(copy.uuid, nextOriginal(copy));
        }
    });
}

} // namespace sheetsmith
