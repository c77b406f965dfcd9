#pragma once

#include "model/world/world.h"

#include <QPointer>
#include <QThread>

#include <utility>

namespace sheetsmith::ui {

/// A thread that reads a world through a World of its own, for the same user and in the same language.
class WorldWorker : public QObject
{
public:
    explicit WorldWorker(const World& world, QThread::Priority priority = QThread::InheritPriority);
    /// Waits for the work that is under way, and drops the rest.
    ~WorldWorker() override;

    /// `work` takes a World& and returns a Result. `done` gets that on the thread that asked.
    template <typename Work, typename Done>
    void run(Work work, Done done)
    {
        post([this, work = std::move(work), done = std::move(done), open = opener()] {
            auto result = guarded([&] { return work(open()).orThrow(); });
            QMetaObject::invokeMethod(this, [this, done, result = std::move(result)]() mutable {
                const QPointer<WorldWorker> alive(this);
                done(std::as_const(result));
                if (alive)
                    release(std::move(result));
            });
        });
    }

    /// Freeing many rows takes longer than a frame, so the worker gets the last reference to them.
    template <typename Data>
    void release(Data data)
    {
        post([last = std::move(data)] { Q_UNUSED(last) });
    }

private:
    void post(std::function<void()> task);
    std::function<World&()> opener();

    const World& m_world;
    QThread m_thread;
    QObject* m_desk = new QObject;
    /// Touched only on m_thread.
    std::unique_ptr<World> m_own;
};

} // namespace sheetsmith::ui
