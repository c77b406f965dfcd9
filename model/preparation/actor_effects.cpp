#include "model/preparation/actor_effects.h"

#include "model/preparation/change_rules.h"
#include "model/preparation/formula.h"
#include "model/preparation/starting_values.h"

#include <algorithm>

namespace sheetsmith {
namespace {

/// Keys such as "token.light.dim" are for things that only Foundry has, and an actor's identity takes no effects.
bool takesEffects(const Path& path)
{
    const bool isInside = QStringList{"system", "flags", "prototypeToken"}.contains(path.first());
    return isInside ? path.size() > 1 && !path.contains(QString()) : path == Path{"name"} || path == Path{"img"};
}

void record(Prepared& actor, const Path& path, const Influence::Step& step)
{
    const auto known = std::find_if(actor.influences.begin(), actor.influences.end(),
                                    [&](const Influence& influence) { return influence.path == path; });
    if (known == actor.influences.end())
        actor.influences.append({path, {step}});
    else
        known->steps.append(step);
}

} // namespace

ActorEffects::ActorEffects(LiveDocuments& live, const QList<LiveLevel>& levels, int actor, QList<Prepared>& outcomes)
    : m_live(live)
    , m_levels(levels)
    , m_actor(actor)
    , m_outcomes(outcomes)
{
    QStringList statuses;
    for (int holder = actor; holder < levels.size(); ++holder) {
        if (holder == actor || (levels[holder].parent == actor && levels[holder].uuid.kind() == u"Item"))
            collect(holder, statuses);
    }
    std::stable_sort(m_changes.begin(), m_changes.end(),
                     [](const Pending& a, const Pending& b) { return a.change.priority < b.change.priority; });
    if (!statuses.isEmpty())
        m_live.addStatuses(actor, statuses);
}

void ActorEffects::collect(int holder, QStringList& statuses)
{
    for (int level = holder + 1; level < m_levels.size() && m_levels[level].parent >= holder; ++level) {
        if (m_levels[level].parent != holder || m_levels[level].uuid.kind() != u"ActiveEffect")
            continue;
        // As prepared, since an item's script may have switched it off.
        const Json effect = m_live.get(level, {});
        if (!isActiveEffect(effect) ||
            (holder != m_actor && !transfersToActor(effect, m_levels[holder].source, m_levels[m_actor].source)))
            continue;
        statuses += effect["statuses"].toStrings();
        for (const EffectChange& change : changesOf(effect))
            m_changes.append({level, effect["name"].toString(effect["label"].toString()), change});
    }
}

void ActorEffects::apply(const QString& phase)
{
    for (const Pending& pending : std::as_const(m_changes)) {
        if (pending.change.phase == phase)
            apply(pending);
    }
}

void ActorEffects::apply(const Pending& pending)
{
    EffectChange change = pending.change;
    const Path path = change.key.split('.');
    const bool isCustom = change.type == EffectChange::Type::Custom;
    if (!takesEffects(path) && !isCustom)
        return;
    const LiveLevel& actor = m_levels[m_actor];
    const Field* field = declaredFieldAt(*actor.schema->root().field, actor.start, path);
    const Json before = takesEffects(path) ? m_live.get(m_actor, path) : Json();
    change.value = valueOf(pending);
    Result<AppliedChange> applied = applyChange(change, field, before);
    if (!applied) {
        m_outcomes[pending.effect].findings.append({Severity::Note, childPath(change.where, "value"),
                                                    tr("The change is skipped: %1").arg(applied.error().cause)});
        return;
    }
    if (isCustom) {
        const std::optional<Json> result = applyCustom(pending, applied->delta, before);
        if (!result || !takesEffects(path))
            return;
        applied->result = result->isAbsent() ? m_live.get(m_actor, path) : *result;
    }
    const bool isChanged = !applied->result.sameValue(before);
    if (isChanged)
        m_live.set(m_actor, path, applied->result, field && field->typeName() == u"SetField");
    // A bound that is not reached still explains why the number is what it is.
    if (isChanged || (!isCustom && applied->delta.isNumber() && before.isNumber()))
        record(
            m_outcomes[m_actor], path,
            {m_levels[pending.effect].uuid, pending.effectName, change.type, applied->delta, before, applied->result});
}

/// An item's effect reads the item's roll data, which is the actor's with `item` added.
Json ActorEffects::valueOf(const Pending& pending)
{
    const Json& value = pending.change.value;
    const QList<Path> paths = dataPathsIn(value.toString());
    if (paths.isEmpty())
        return value;
    const Result<QList<Json>> values = m_live.lookUp(m_levels[pending.effect].parent, paths);
    if (!values)
        m_outcomes[m_actor].findings.append({Severity::Error, {"system"}, values.error().text()});
    return withDataValues(value.toString(), values.valueOr({}));
}

/// What the actor's method returns: absent if it made the change itself. Nothing if there is no method, or it fails.
std::optional<Json> ActorEffects::applyCustom(const Pending& pending, const Json& value, const Json& current)
{
    const EffectChange& change = pending.change;
    const Json described = Json::object({{"key", change.key},
                                         {"type", change.typeName},
                                         {"value", value.isAbsent() ? Json(nullptr) : value},
                                         {"priority", change.priority},
                                         {"phase", change.phase},
                                         {"effect", m_levels[pending.effect].uuid.toString()}});
    const auto answer = m_live.invoke(LiveDocuments::Use::Call, {m_actor, {"system"}, "applyCustomChange"},
                                      current.isAbsent() ? QList<Json>{described} : QList<Json>{described, current});
    if (answer && *answer)
        return **answer;
    if (answer)
        m_outcomes[m_actor].findings.append({Severity::Error, {"system"}, answer->error().text()});
    return {};
}

} // namespace sheetsmith
