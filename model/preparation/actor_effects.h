#pragma once

#include "model/preparation/live_documents.h"
#include "model/preparation/prepared.h"

namespace sheetsmith {

/// The effects that apply to one actor: its own, then those that its items transfer.
class ActorEffects
{
    Q_DECLARE_TR_FUNCTIONS(ActorEffects)

public:
    /// The actor's embedded documents must have been prepared. `outcomes` has an entry for each level.
    ActorEffects(LiveDocuments& live, const QList<LiveLevel>& levels, int actor, QList<Prepared>& outcomes);

    /// Applies the changes of "initial" or "final", by priority.
    void apply(const QString& phase);

private:
    struct Pending {
        int effect;
        QString effectName;
        EffectChange change;
    };

    void collect(int holder, QStringList& statuses);
    void apply(const Pending& pending);
    Json valueOf(const Pending& pending);
    std::optional<Json> applyCustom(const Pending& pending, const Json& value, const Json& current);

    LiveDocuments& m_live;
    const QList<LiveLevel>& m_levels;
    int m_actor;
    QList<Prepared>& m_outcomes;
    QList<Pending> m_changes;
};

} // namespace sheetsmith
