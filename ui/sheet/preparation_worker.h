#pragma once

#include "model/preparation/prepared.h"

#include <QThread>

#include <future>
#include <memory>

namespace sheetsmith {
class Preparer;
class World;
} // namespace sheetsmith

namespace sheetsmith::ui {

/// Runs the scripts of a world's documents on a thread of its own, since one that runs away takes a second to stop.
class PreparationWorker final : public QObject
{
    Q_OBJECT

public:
    /// The world's one worker, which goes with it.
    static PreparationWorker& of(World& world);
    ~PreparationWorker() override;

    /// Queues a top-level document. answered() follows once the future is ready.
    std::future<Preparation> prepare(const Uuid& uuid, const Json& source);

signals:
    void answered();

private:
    explicit PreparationWorker(World& world);

    World& m_world;
    QThread m_thread;
    /// Lives on the thread, which alone touches the preparer.
    QObject* m_desk;
    std::unique_ptr<Preparer> m_preparer;
};

} // namespace sheetsmith::ui
