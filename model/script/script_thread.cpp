#include "model/script/script_thread.h"

#include <future>

namespace sheetsmith {

ScriptThread::ScriptThread(Scripts scripts)
    : m_scripts(std::move(scripts))
{
    m_thread.setMaxThreadCount(1);
    m_thread.setExpiryTimeout(-1);
}

ScriptThread::~ScriptThread()
{
    if (m_runner)
        m_thread.start([this] { m_runner.reset(); });
    m_thread.waitForDone();
}

void ScriptThread::run(const std::function<void(ScriptRunner&)>& work)
{
    const auto task = std::make_shared<std::packaged_task<void()>>([&] {
        if (!m_runner)
            m_runner = std::make_unique<ScriptRunner>(m_scripts, ScriptRunner::Patience::Limited);
        m_runner->run([&] { work(*m_runner); });
    });
    std::future<void> done = task->get_future();
    m_thread.start([task] { (*task)(); });
    done.get();
}

} // namespace sheetsmith
