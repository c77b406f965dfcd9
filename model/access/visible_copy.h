#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

#include <QTemporaryDir>

namespace sheetsmith {

/// Writes a new world file with the packages and only what the world's present user may read: no history, no other
/// users, no backups. After World::viewAs(), this is the player-safe copy.
Status writeVisibleCopy(const World& world, const QString& path, const Progress& progress = Progress());

/// Runs `work(World&)` on the world if its user is an admin, and otherwise on such a copy, so that jobs that read the
/// store directly cannot leak. Calls fail().
template <typename AnyWorld, typename Work>
auto onVisibleWorld(AnyWorld& world, const Progress& progress, const Work& work)
{
    if (world.access().isAdmin())
        return work(world);
    const QTemporaryDir folder;
    writeVisibleCopy(world, folder.filePath("visible"), progress).orThrow();
    const std::unique_ptr<World> copy = World::open(folder.filePath("visible")).orThrow();
    copy->setLanguage(world.localizer().language());
    return work(*copy);
}

} // namespace sheetsmith
