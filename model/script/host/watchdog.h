#pragma once

#include <QByteArray>

#include <condition_variable>
#include <ctime>
#include <map>
#include <mutex>
#include <set>
#include <thread>

namespace sheetsmith {

struct ScriptPlace {
    int script = -1;
    int line = 0;

    QByteArray text() const { return QByteArray::number(script) + ' ' + QByteArray::number(line); }
    auto operator<=>(const ScriptPlace&) const = default;
};

/// Ends the process when a request takes too much time or memory, saying which and where. It owns standard output.
/// Time is the processor's, so that a busy computer does not make a sound script fail.
class Watchdog
{
public:
    Watchdog();
    ~Watchdog();
    Q_DISABLE_COPY_MOVE(Watchdog)

    void begin(int milliseconds);
    void mark(ScriptPlace place, bool isLoop);
    void finish(const QByteArray& answer);

private:
    void watch();
    ScriptPlace endlessLoop() const;

    std::mutex m_mutex;
    std::condition_variable m_wake;
    bool m_quitting = false;
    /// 0 between requests.
    int m_allowed = 0;
    std::clock_t m_start = 0;
    bool m_pastHalfTime = false;
    ScriptPlace m_last;
    std::set<ScriptPlace> m_reached;
    /// Each loop's turns since half of the time was up.
    std::map<ScriptPlace, qint64> m_turns;
    std::thread m_thread;
};

} // namespace sheetsmith
