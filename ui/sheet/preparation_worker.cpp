#include "ui/sheet/preparation_worker.h"

#include "model/preparation/preparer.h"
#include "model/world/world.h"

namespace sheetsmith::ui {

PreparationWorker& PreparationWorker::of(World& world)
{
    auto* known = world.findChild<PreparationWorker*>(QString(), Qt::FindDirectChildrenOnly);
    return known ? *known : *new PreparationWorker(world);
}

PreparationWorker::PreparationWorker(World& world)
    : QObject(&world)
    , m_world(world)
    , m_desk(new QObject)
{
    m_desk->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_desk, [this] { m_preparer.reset(); }, Qt::DirectConnection);
    connect(&m_thread, &QThread::finished, m_desk, &QObject::deleteLater);
    m_thread.start();
}

PreparationWorker::~PreparationWorker()
{
    m_thread.requestInterruption();
    m_thread.quit();
    m_thread.wait();
}

std::future<Preparation> PreparationWorker::prepare(const Uuid& uuid, const Json& source)
{
    const auto answer = std::make_shared<std::promise<Preparation>>();
    std::future<Preparation> future = answer->get_future();
    QMetaObject::invokeMethod(m_desk, [this, answer, uuid, source, catalog = m_world.catalog()] {
        if (m_thread.isInterruptionRequested())
            return;
        if (!m_preparer || m_preparer->catalog() != catalog)
            m_preparer = std::make_unique<Preparer>(catalog);
        answer->set_value(m_preparer->prepare(uuid, source));
        emit answered();
    });
    return future;
}

} // namespace sheetsmith::ui
