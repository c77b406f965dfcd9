// Distributions build Qt without TSan, which therefore cannot see that a thread pool, a queued call or the end of a
// thread orders memory. The linker sends those calls through here (--wrap), to say so. Suppressing the reports instead
// would hide all races in the work that is handed over.

#include <QEvent>
#include <QThread>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

#include <functional>
#include <utility>

using Task = std::function<void()>;
using Slot = QtPrivate::QSlotObjectBase;

// cmake/Sanitizers.cmake finds the symbols to wrap in this file.
#define WRAP(symbol, Value, name, ...)                                                                                 \
    Value real##name(__VA_ARGS__) __asm__("__real_" symbol);                                                           \
    Value wrapped##name(__VA_ARGS__) __asm__("__wrap_" symbol)
WRAP("_ZN11QThreadPool5startESt8functionIFvvEEi", void, StartTask, QThreadPool*, Task, int);
WRAP("_ZN11QThreadPool5startEP9QRunnablei", void, StartRunnable, QThreadPool*, QRunnable*, int);
WRAP("_ZN11QThreadPool11waitForDoneEi", bool, WaitForPool, QThreadPool*, int);
WRAP("_ZN11QThreadPoolD1Ev", void, DestroyPool, QThreadPool*);
WRAP("_ZN7QThread5startENS_8PriorityE", void, StartThread, QThread*, QThread::Priority);
WRAP("_ZN7QThread4waitE14QDeadlineTimer", bool, WaitForThread, QThread*, QDeadlineTimer);
WRAP("_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv", bool, Invoke,
     QObject*, Slot*, Qt::ConnectionType, void*);

namespace {

/// What is handed to an object is announced at its address, and the end of its work here.
void* endOf(QObject* worker)
{
    return reinterpret_cast<char*>(worker) + 1;
}

bool beforeEvent(void** arguments)
{
    if (static_cast<QEvent*>(arguments[1])->type() == QEvent::MetaCall)
        __tsan_acquire(arguments[0]);
    return false;
}

[[maybe_unused]] const bool watchesEvents = QInternal::registerCallback(QInternal::EventNotifyCallback, beforeEvent);

class AnnouncedTask : public QRunnable
{
public:
    AnnouncedTask(QThreadPool* pool, Task task)
        : m_pool(pool)
        , m_task(std::move(task))
    {}

    void run() override
    {
        __tsan_acquire(this);
        std::exchange(m_task, {})();
        __tsan_release(endOf(m_pool));
    }

private:
    QThreadPool* m_pool;
    Task m_task;
};

} // namespace

void wrappedStartTask(QThreadPool* pool, Task task, int priority)
{
    auto* announced = new AnnouncedTask(pool, std::move(task));
    __tsan_release(announced);
    realStartRunnable(pool, announced, priority);
}

void wrappedStartRunnable(QThreadPool* pool, QRunnable* runnable, int priority)
{
    const auto run = [runnable, isOwned = runnable->autoDelete()] {
        runnable->run();
        if (isOwned)
            delete runnable;
    };
    wrappedStartTask(pool, run, priority);
}

bool wrappedWaitForPool(QThreadPool* pool, int milliseconds)
{
    const bool isDone = realWaitForPool(pool, milliseconds);
    __tsan_acquire(endOf(pool));
    return isDone;
}

void wrappedDestroyPool(QThreadPool* pool)
{
    wrappedWaitForPool(pool, -1);
    realDestroyPool(pool);
}

void wrappedStartThread(QThread* thread, QThread::Priority priority)
{
    // The last thing that a thread does is to delete the objects that asked for it, in that order.
    auto* last = new QObject;
    last->moveToThread(thread);
    QObject::connect(thread, &QThread::finished, last, &QObject::deleteLater);
    QObject::connect(last, &QObject::destroyed, [thread] { __tsan_release(endOf(thread)); });
    realStartThread(thread, priority);
}

bool wrappedWaitForThread(QThread* thread, QDeadlineTimer deadline)
{
    const bool hasEnded = realWaitForThread(thread, deadline);
    __tsan_acquire(endOf(thread));
    return hasEnded;
}

bool wrappedInvoke(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result)
{
    __tsan_release(receiver);
    return realInvoke(receiver, slot, type, result);
}
