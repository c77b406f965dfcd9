#include "tests/bench/stall_watch.h"

#include <QApplication>
#include <QDialog>

#ifdef Q_OS_LINUX
#include <dlfcn.h>
#endif

namespace sheetsmith::bench {
namespace {

thread_local qint64 oversleptMilliseconds = 0;

} // namespace

#ifdef Q_OS_LINUX
/// Stands in for the call in which the event loop sleeps.
int onPoll(void* files, unsigned long count, int timeout) __asm__("poll");

int onPoll(void* files, unsigned long count, int timeout)
{
    static const auto realPoll = reinterpret_cast<decltype(&onPoll)>(dlsym(RTLD_NEXT, "poll"));
    QElapsedTimer asleep;
    asleep.start();
    const int ready = realPoll(files, count, timeout);
    if (timeout > 0)
        oversleptMilliseconds += std::max<qint64>(0, asleep.elapsed() - timeout);
    return ready;
}
#endif

StallWatch::StallWatch()
{
    m_ticks.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_ticks, &QTimer::timeout, &m_ticks, [this] {
        tick();
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            dialog && dialog->objectName() != u"jobDialog")
            dialog->reject();
    });
    oversleptMilliseconds = 0;
    m_sinceTick.start();
    m_ticks.start(2);
}

void StallWatch::tick()
{
    const qint64 gap = m_sinceTick.restart();
    m_longest.own = std::max(m_longest.own, double(gap - std::exchange(oversleptMilliseconds, 0)));
    m_longest.withPauses = std::max(m_longest.withPauses, double(gap));
}

StallWatch::Longest StallWatch::stop()
{
    tick();
    m_ticks.stop();
    return m_longest;
}

} // namespace sheetsmith::bench
