#pragma once

#include <QString>

#include <atomic>
#include <functional>

namespace sheetsmith {

/// The line between long work and whoever waits for it. cancel() may be called from any thread.
class Progress
{
public:
    /// Called on the working thread. `total` is 0 while it is unknown.
    using Listener = std::function<void(qsizetype done, qsizetype total, const QString& activity)>;

    explicit Progress(Listener listener = {})
        : m_listener(std::move(listener))
    {}

    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }

    /// Tells the listener. Once cancelled it calls fail(), so that the work rolls back.
    void report(qsizetype done, qsizetype total, const QString& activity) const;

private:
    Listener m_listener;
    std::atomic_bool m_cancelled = false;
};

} // namespace sheetsmith
