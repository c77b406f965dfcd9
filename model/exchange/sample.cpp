#include "model/exchange/sample.h"

#include "model/exchange/import.h"
#include "model/store/store.h"

#include <QFile>

namespace sheetsmith {

Status createSampleWorld(const QString& path)
{
    auto created = World::create(path);
    if (!created)
        return created.error();
    Status filled = guarded([&] {
        World& world = **created;
        const ImportReport report =
            importFiles(world, {":/samples/lantern", ":/samples/lantern-relics", ":/samples/world"}).orThrow();
        if (!report.failures.isEmpty())
            fail(report.failures.first());
        // A first Undo should not empty the world.
        StepLog steps = world.store().steps();
        steps.remove(steps.nextToUndo().value_or(LoggedStep()).key);
    });
    created->reset();
    if (!filled)
        QFile::remove(path);
    return filled;
}

} // namespace sheetsmith
