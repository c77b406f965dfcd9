#include "model/preparation/notices.h"

#include "model/document/levels.h"
#include "model/preparation/prepared.h"

namespace sheetsmith {

QList<Error> preparationNotices(const World& world, const Uuid& uuid)
{
    QList<Error> notices;
    for (const Level& level : levelsOf(uuid, world.source(uuid).orThrow())) {
        const Prepared prepared = world.prepared(level.uuid).valueOr({});
        for (const Finding& finding : prepared.findings)
            notices.append(
                Error{finding.message, {}, 0, nameAndUuid(level.uuid, level.source), pathText(finding.path)});
    }
    return notices;
}

} // namespace sheetsmith
