#include "model/script/host/watchdog.h"

#include "model/base/limits.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#if defined(Q_OS_WIN)
#include <qt_windows.h>
// After windows.h, which it needs.
#include <psapi.h>
#elif defined(Q_OS_LINUX)
#include <fstream>
#include <unistd.h>
#else
#include <sys/resource.h>
#endif

namespace sheetsmith {
namespace {

qint64 residentBytes()
{
#if defined(Q_OS_WIN)
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return qint64(counters.WorkingSetSize);
#elif defined(Q_OS_LINUX)
    // getrusage() would count what the parent had when it forked.
    qint64 pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * sysconf(_SC_PAGESIZE);
#else
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
#endif
}

void say(const QByteArray& line)
{
    std::fwrite(line.constData(), 1, size_t(line.size()), stdout);
    std::fputc('\n', stdout);
    std::fflush(stdout);
}

} // namespace

Watchdog::Watchdog()
    : m_thread([this] { watch(); })
{}

Watchdog::~Watchdog()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_quitting = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

void Watchdog::begin(int milliseconds)
{
    const std::scoped_lock lock(m_mutex);
    m_allowed = milliseconds;
    m_start = std::clock();
    m_pastHalfTime = false;
    m_last = {};
    m_reached.clear();
    m_turns.clear();
    m_wake.notify_one();
}

void Watchdog::mark(ScriptPlace place, bool isLoop)
{
    const std::scoped_lock lock(m_mutex);
    m_last = place;
    if (isLoop && m_pastHalfTime)
        ++m_turns[place];
    // A crash leaves no time to say where it was.
    if (m_reached.insert(place).second)
        say('@' + place.text());
}

void Watchdog::finish(const QByteArray& answer)
{
    const std::scoped_lock lock(m_mutex);
    m_allowed = 0;
    say(answer);
}

void Watchdog::watch()
{
    std::unique_lock lock(m_mutex);
    while (!m_quitting) {
        if (m_allowed == 0) {
            m_wake.wait(lock);
            continue;
        }
        m_wake.wait_for(lock, std::chrono::milliseconds(5));
        const double used = 1000.0 * double(std::clock() - m_start) / CLOCKS_PER_SEC;
        if (m_allowed == 0 || used < 2)
            continue;
        m_pastHalfTime = 2 * used > m_allowed;
        const bool isTooBig = residentBytes() > limits::scriptBytes;
        if (isTooBig || used > m_allowed) {
            say(isTooBig ? 'M' + m_last.text() : 'T' + endlessLoop().text());
            std::_Exit(EXIT_FAILURE);
        }
    }
}

/// The loops around an endless one have stopped turning, and those inside it turn more often.
ScriptPlace Watchdog::endlessLoop() const
{
    const auto slowest = std::min_element(m_turns.begin(), m_turns.end(),
                                          [](const auto& a, const auto& b) { return a.second < b.second; });
    return slowest == m_turns.end() ? m_last : slowest->first;
}

} // namespace sheetsmith
