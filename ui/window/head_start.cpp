#include "ui/window/head_start.h"

#include "model/world/world.h"

namespace sheetsmith::ui {

HeadStart::HeadStart(const World& world, QObject* parent)
    : QObject(parent)
    , m_world(world)
{
    connect(&world, &World::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            restart();
    });
    restart();
}

void HeadStart::restart()
{
    constexpr int firstPause = 400;
    m_due.start(firstPause, this);
}

void HeadStart::timerEvent(QTimerEvent*)
{
    constexpr int pause = 10;
    m_due.start(pause, this);
    // All schemas of a kind share its census, which the first one reads.
    if (!m_kindsLeft.isEmpty())
        m_world.schema(m_kindsLeft.takeFirst(), {});
    else if (m_world.prepareSearch())
        m_due.stop();
}

} // namespace sheetsmith::ui
