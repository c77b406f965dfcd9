#pragma once

#include "model/script/script_runner.h"

#include <QThreadPool>

namespace sheetsmith {

/// A ScriptRunner on a thread of its own, for jobs that work on all cores. Safe on any thread.
class ScriptThread
{
public:
    explicit ScriptThread(Scripts scripts);
    ~ScriptThread();
    Q_DISABLE_COPY_MOVE(ScriptThread)

    /// Waits until `work` has been through ScriptRunner::run(), and passes its failure on.
    void run(const std::function<void(ScriptRunner&)>& work);

private:
    Scripts m_scripts;
    std::unique_ptr<ScriptRunner> m_runner;
    QThreadPool m_thread;
};

} // namespace sheetsmith
