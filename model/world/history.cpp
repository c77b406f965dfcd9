#include "model/world/history.h"

#include "model/store/store.h"

namespace sheetsmith {

Result<QList<HistoryStep>> history(const World& world, int limit)
{
    return guarded([&] {
        const StepLog log = world.store().steps();
        const Access access = world.access();
        QList<HistoryStep> steps;
        for (const LoggedStep& step : log.newest(limit)) {
            if (!access.isAdmin() && (step.user != access.user() || step.user.isEmpty()))
                continue;
            const auto [documents, first] = log.extentOf(step.key);
            steps.append({step.label, step.time, step.undone, documents, first});
        }
        return steps;
    });
}

} // namespace sheetsmith
