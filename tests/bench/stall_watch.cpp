#include "tests/bench/stall_watch.h"

#include <QApplication>
#include <QDialog>

namespace sheetsmith::bench {
namespace {

constexpr std::chrono::milliseconds tickInterval(2);

} // namespace

StallWatch::StallWatch()
{
    m_clock.start();
    m_ticks.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_ticks, &QTimer::timeout, &m_ticks, [this] {
        tick();
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            dialog && dialog->objectName() != u"jobDialog")
            dialog->reject();
    });
    m_ticks.start(tickInterval);
    m_sleeper = std::thread([this] { watchMachine(); });
}

StallWatch::~StallWatch()
{
    if (m_sleeper.joinable())
        stop();
}

void StallWatch::tick()
{
    const qint64 now = m_clock.elapsed();
    m_gaps.append({std::exchange(m_lastTick, now), now});
}

void StallWatch::watchMachine()
{
    // Far more than a thread that has slept waits behind the program's own workers.
    constexpr qint64 shortestPause = 40;
    for (qint64 last = 0; !m_isStopped;) {
        std::this_thread::sleep_for(tickInterval);
        const qint64 now = m_clock.elapsed();
        if (now - last >= shortestPause)
            m_pauses.append({last, now});
        last = now;
    }
}

StallWatch::Longest StallWatch::stop()
{
    tick();
    m_ticks.stop();
    m_isStopped = true;
    m_sleeper.join();
    Longest longest;
    for (const auto& [from, to] : std::as_const(m_gaps)) {
        qint64 own = to - from;
        for (const Gap& pause : std::as_const(m_pauses))
            own -= std::max<qint64>(0, std::min(to, pause.second) - std::max(from, pause.first));
        longest = {std::max(longest.own, double(own)), std::max(longest.withPauses, double(to - from))};
    }
    return longest;
}

} // namespace sheetsmith::bench
