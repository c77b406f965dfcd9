#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

enum class Cancel { Offered, NotOffered };

/// Runs `work` on a worker and returns when it has ended. Meanwhile the window stays alive behind a progress dialog,
/// which quick work never shows. True if the user asked to cancel.
bool runJob(QWidget* parent, const QString& title, Cancel cancel, const std::function<void(const Progress&)>& work);

/// Runs a job on the worker's own connection to the world, then lets `world` know of what it wrote.
/// `work` takes (World&, const Progress&) and returns a Result. There is none if the job was cancelled.
template <typename Work>
auto runWorldJob(QWidget* parent, const QString& title, Cancel cancel, World& world, const Work& work)
{
    const QString path = world.path();
    const Session session = world.session();
    const QString language = world.localizer().language();
    std::optional<std::invoke_result_t<Work, World&, const Progress&>> result;
    const bool cancelled = runJob(parent, title, cancel, [&](const Progress& progress) {
        result = guarded([&] {
            const std::unique_ptr<World> own = World::open(path, session).orThrow();
            own->setLanguage(language);
            return work(*own, progress).orThrow();
        });
    });
    world.refresh();
    // Cancel may come too late, and then the job is done.
    if (cancelled && result && !*result)
        result.reset();
    return result;
}

} // namespace sheetsmith::ui
