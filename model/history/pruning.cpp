#include "model/history/pruning.h"

#include "model/history/deletions.h"
#include "model/store/history_table.h"
#include "model/store/store.h"

#include <algorithm>

namespace sheetsmith {
namespace {

qint64 lastStepToPrune(Store& store, const QDateTime& before)
{
    return before.isValid() ? store.history().lastStepBefore(before)
                            : store.steps().nextToUndo().value_or(LoggedStep()).key;
}

/// Those of copies that are gone, and that no step could bring back.
void dropOrphanedOriginals(Store& store)
{
    HistoryTable history = store.history();
    for (const QString& text : history.copiesWithOriginals()) {
        if (const Uuid copy = Uuid::parse(text);
            !copy.isNull() && !store.links().entryAt(copy) && !history.mentions(copy.top()))
            history.dropOriginalsOf(text);
    }
}

} // namespace

Result<Pruning> planPruning(const World& world, const QDateTime& before, const Progress& progress)
{
    return guarded([&] {
        world.access().requireAdmin();
        Store& store = world.store();
        const Transaction snapshot = store.snapshot();
        const qint64 last = lastStepToPrune(store, before);
        const QList<Deletion> deletions = deletionsIn(store, progress);
        const auto isPruned = [last](const Deletion& deletion) { return deletion.step.key <= last; };
        return Pruning{store.history().stepsUpTo(last) + (before.isValid() ? 0 : store.history().undoneSteps()),
                       int(std::count_if(deletions.begin(), deletions.end(), isPruned))};
    });
}

Result<Pruning> pruneHistory(World& world, const QDateTime& before, const Progress& progress)
{
    return guarded([&] {
        Store& store = world.store();
        HistoryTable history = store.history();
        const qint64 bytes = history.fileBytes();
        Pruning pruning;
        const auto drop = [&](Writer&) {
            pruning = planPruning(world, before, progress).orThrow();
            const qint64 last = lastStepToPrune(store, before);
            if (!before.isValid())
                history.dropUndoneSteps();
            history.dropStepsUpTo(last);
            forgetPrunedDeletions(store, last);
            dropOrphanedOriginals(store);
            pruning.files = history.dropUnusedFiles();
            progress.report(0, 0, QObject::tr("Shrinking the file"));
        };
        world.write({}, drop).orThrow();
        if (const Status shrunk = guarded([&] { history.compact(); }); !shrunk)
            pruning.notices.append(Error{
                QObject::tr("The history was pruned, but the file could not be shrunk: %1").arg(shrunk.error().cause),
                world.path()});
        pruning.bytesFreed = std::max<qint64>(0, bytes - history.fileBytes());
        return pruning;
    });
}

} // namespace sheetsmith
