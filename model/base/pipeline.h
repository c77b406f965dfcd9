#pragma once

#include "model/base/result.h"

#include <QScopeGuard>
#include <QThreadPool>

#include <deque>
#include <future>

namespace sheetsmith {

/// Runs `work` on all cores for the items 0 to count - 1, while the calling thread feeds it through `fetch(i)` and
/// takes each Result, in order, through `finish(i, result)`. Only a few items are in memory at a time. All three may
/// call fail(): in `work` that gives the item an error, and in the others it ends the run.
template <typename Fetch, typename Work, typename Finish>
void pipeline(qsizetype count, const Fetch& fetch, const Work& work, const Finish& finish)
{
    using Input = std::invoke_result_t<Fetch, qsizetype>;
    using Output = Result<std::invoke_result_t<Work, const Input&>>;
    QThreadPool pool;
    const auto ahead = size_t(pool.maxThreadCount()) * 16;
    const auto dropQueued = qScopeGuard([&] { pool.clear(); });
    std::deque<std::future<Output>> running;
    for (qsizetype started = 0, finished = 0; finished < count; ++finished) {
        for (; started < count && running.size() < ahead; ++started) {
            auto task = std::make_shared<std::packaged_task<Output()>>(
                [&work, input = fetch(started)] { return guarded([&] { return work(input); }); });
            running.push_back(task->get_future());
            pool.start([task] { (*task)(); });
        }
        finish(finished, running.front().get());
        running.pop_front();
    }
}

} // namespace sheetsmith
