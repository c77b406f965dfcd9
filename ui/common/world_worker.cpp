#include "ui/common/world_worker.h"

namespace sheetsmith::ui {

WorldWorker::WorldWorker(const World& world, QThread::Priority priority)
    : m_world(world)
{
    m_desk->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_desk, [this] { m_own.reset(); });
    connect(&m_thread, &QThread::finished, m_desk, &QObject::deleteLater);
    m_thread.start(priority);
}

WorldWorker::~WorldWorker()
{
    m_thread.requestInterruption();
    m_thread.quit();
    m_thread.wait();
}

void WorldWorker::post(std::function<void()> task)
{
    QMetaObject::invokeMethod(m_desk, [this, task = std::move(task)]() mutable {
        // What the task holds is freed here, whichever thread is the last to let go of this call.
        if (!m_thread.isInterruptionRequested())
            std::exchange(task, {})();
    });
}

std::function<World&()> WorldWorker::opener()
{
    return [this, path = m_world.path(), session = m_world.session(),
            language = m_world.localizer().language()]() -> World& {
        if (!m_own || m_own->session() != session)
            m_own = World::open(path, session).orThrow();
        m_own->refresh();
        m_own->setLanguage(language);
        return *m_own;
    };
}

} // namespace sheetsmith::ui
