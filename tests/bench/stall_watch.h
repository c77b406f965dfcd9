#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <atomic>
#include <thread>

namespace sheetsmith::bench {

/// Notes how long the window could not have answered. A virtual machine also stops as a whole now and then, which a
/// second thread that only sleeps finds out. Reports are closed as they come.
class StallWatch
{
public:
    struct Longest {
        /// Without the time for which the whole machine stood still.
        double own = 0;
        double withPauses = 0;
    };

    StallWatch();
    ~StallWatch();
    Q_DISABLE_COPY_MOVE(StallWatch)

    Longest stop();

private:
    /// From and to, in milliseconds.
    using Gap = std::pair<qint64, qint64>;

    void tick();
    void watchMachine();

    QElapsedTimer m_clock;
    QTimer m_ticks;
    qint64 m_lastTick = 0;
    QList<Gap> m_gaps;
    QList<Gap> m_pauses;
    std::atomic_bool m_isStopped = false;
    std::thread m_sleeper;
};

} // namespace sheetsmith::bench
