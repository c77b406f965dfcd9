#pragma once

#include "model/base/progress.h"
#include "model/world/item_merge.h"

/// Bringing the items that actors hold up to date with the items that they were copied from.
namespace sheetsmith {

struct CopyRefresh {
    Uuid uuid;
    /// "Pip › Sling".
    QString title;
    Json data;
    Uuid source;
    Json sourceData;
    /// Absent if it is not known.
    Json original;
    QList<Difference> differences;

    /// Whether it differs by more than its own changes.
    bool isOutdated() const;
};

struct RefreshPlan {
    QList<CopyRefresh> copies;
    /// The copies whose source is not in this world.
    QList<Error> orphans;

    /// Settles every clash and question.
    void decideAll(Difference::Choice choice);
    /// Whether refreshing would change a field or settle one.
    bool hasWork() const;
};

/// Whether planRefresh() takes it.
bool isRefreshTarget(const Uuid& uuid);

/// An embedded item stands for itself, an actor for its items, and any other item for its copies in all actors. No
/// targets stand for the items of all actors. It changes nothing.
Result<RefreshPlan> planRefresh(const World& world, const QList<Uuid>& targets, const Progress& progress = Progress());

/// Carries out the plan's choices as one undo step. Refused if a copy or a source has changed since it was made.
Result<Outcome> refreshCopies(World& world, const RefreshPlan& plan, const Progress& progress = Progress());

} // namespace sheetsmith
