#pragma once

#include <QElapsedTimer>
#include <QTimer>

namespace sheetsmith::bench {

/// Notes how long the window could not have answered. Reports are closed as they come.
class StallWatch
{
public:
    struct Longest {
        /// Without the time for which the system let the idle window sleep too long, as a busy virtual machine does.
        double own = 0;
        double withPauses = 0;
    };

    StallWatch();
    Longest stop();

private:
    void tick();

    QElapsedTimer m_sinceTick;
    QTimer m_ticks;
    Longest m_longest;
};

} // namespace sheetsmith::bench
