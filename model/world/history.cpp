#include "model/world/history.h"

#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/store/store.h"

namespace sheetsmith {

QString authorName(const World& world, const QString& user)
{
    if (user.isEmpty())
        return QObject::tr("A visitor");
    const Uuid uuid({}, usersCollection, user);
    const Result<Json> record = world.source(uuid);
    return record ? displayName(uuid, *record) : QObject::tr("A deleted user");
}

bool isOwnStep(const Access& access, const QString& user)
{
    return access.isAdmin() || (user == access.user() && !user.isEmpty());
}

Result<QList<HistoryStep>> history(const World& world, int limit)
{
    return guarded([&] {
        const StepLog log = world.store().steps();
        const Access access = world.access();
        QList<HistoryStep> steps;
        for (const LoggedStep& step : log.newest(limit)) {
            if (!isOwnStep(access, step.user))
                continue;
            const auto [documents, first] = log.extentOf(step.key);
            steps.append({step.label, step.time, step.undone, documents, first, authorName(world, step.user)});
        }
        return steps;
    });
}

} // namespace sheetsmith
