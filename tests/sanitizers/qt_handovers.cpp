// Distributions build Qt without TSan, which therefore cannot see that a thread pool, a queued call, a future or the
// end of a thread orders memory. The linker sends those calls through here (--wrap), to say so. Suppressing the reports
// instead would hide all races in the work that is handed over.

#include <QFutureInterface>
#include <QThread>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>
#include <sched.h>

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
WRAP("_ZNK20QFutureInterfaceBase6derefTEv", bool, LeaveFuture, const QFutureInterfaceBase*);

namespace {

/// The address at which the end of a worker's work is announced.
void* endOf(QObject* worker)
{
    return reinterpret_cast<char*>(worker) + 1;
}

/// Either thread may be the last to let go of a queued call.
class AnnouncedSlot : public Slot
{
public:
    explicit AnnouncedSlot(Slot* slot)
        : Slot(serve)
        , m_slot(slot)
    {}

private:
    static void serve(int operation, Slot* base, QObject* receiver, void** arguments, bool*)
    {
        __tsan_acquire(base);
        auto* self = static_cast<AnnouncedSlot*>(base);
        if (operation == Call) {
            self->m_slot->call(receiver, arguments);
            __tsan_release(base);
        } else if (operation == Destroy) {
            self->m_slot->destroyIfLastRef();
            delete self;
        }
    }

    Slot* m_slot;
};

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
    Slot* announced = new AnnouncedSlot(slot);
    __tsan_release(announced);
    return realInvoke(receiver, announced, type, result);
}

bool wrappedLeaveFuture(const QFutureInterfaceBase* future)
{
    void* shared = &future->mutex();
    __tsan_release(shared);
    const bool isStillHeld = realLeaveFuture(future);
    if (!isStillHeld)
        __tsan_acquire(shared);
    return isStillHeld;
}

// QProcess starts a program in a child that shares its memory, which TSan does not survive. This gives the child a
// copy.
using Entry = int (*)(void*);
int watchedClone(Entry, void* stack, int flags, void* argument, int* id, void*, int*) __asm__("__interceptor_clone");
int copyingClone(Entry entry, void* stack, int flags, void* argument, int* id) __asm__("clone");

int copyingClone(Entry entry, void* stack, int flags, void* argument, int* id)
{
    return watchedClone(entry, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, id, nullptr, nullptr);
}
