#include "model/script/script_runner.h"

#include "model/base/limits.h"

#include <QScopeGuard>
#include <QSet>

namespace sheetsmith {
namespace {

/// Once there is a suspect, waiting as long again for each call would hold up the user.
constexpr int millisecondsForSuspects = limits::scriptMilliseconds / 4;
constexpr int runawaysInARow = 3;

QString functionKey(const ScriptRunner::Call& call)
{
    return call.script + ':' + QString::number(call.line);
}

QString callKey(const ScriptRunner::Call& call)
{
    return functionKey(call) + ' ' + call.subject;
}

Error placed(Error error, const ScriptRunner::Call& call)
{
    if (error.file.isEmpty()) {
        error.file = call.script;
        error.line = call.line;
    }
    return error;
}

} // namespace

/// Unwinds the work, whose data went down with the process. It is no Failure, so that guarded() lets it pass.
struct ScriptRunner::Runaway : std::exception {
    Runaway(Call stopped, Error reason)
        : call(std::move(stopped))
        , error(std::move(reason))
    {}

    Call call;
    Error error;
};

ScriptRunner::ScriptRunner(Scripts scripts, Patience patience)
    : m_scripts(std::move(scripts))
    , m_patience(patience)
{}

ScriptRunner::~ScriptRunner() = default;

void ScriptRunner::run(const std::function<void()>& work)
{
    m_stopped.clear();
    QSet<QString> runaways;
    for (;;) {
        try {
            work();
            return;
        } catch (const Runaway& runaway) {
            const QString function = functionKey(runaway.call);
            Record record = m_records.value(function);
            if (record.inARow++ == 0)
                record.error = locate(runaway, work);
            m_records.insert(function, record);
            // One item may be to blame alone, but not two.
            m_stopped.insert(runaways.contains(function) ? function : callKey(runaway.call), record.error);
            runaways.insert(function);
        }
    }
}

Error ScriptRunner::locate(const Runaway& runaway, const std::function<void()>& work)
{
    ScriptProcess traced(true);
    m_process = &traced;
    const auto restore = qScopeGuard([this] { m_process = &m_plain; });
    try {
        static_cast<void>(guarded(work));
    } catch (const Runaway& again) {
        if (callKey(again.call) == callKey(runaway.call))
            return {runaway.error.cause, again.error.file, again.error.line};
    }
    return runaway.error;
}

Result<Json> ScriptRunner::contained(const Call& call, const std::function<ScriptProcess::Answer(int)>& send)
{
    const QString function = functionKey(call);
    for (const QString& key : {function, callKey(call)}) {
        if (const auto stopped = m_stopped.constFind(key); stopped != m_stopped.cend())
            return *stopped;
    }
    Record record = m_records.value(function);
    if (m_patience == Patience::Limited && record.inARow >= runawaysInARow) {
        record.error.cause = tr("The script had to be stopped for several other documents, so it was not run here.");
        return record.error;
    }

    m_lastCall = call;
    const bool isTraced = m_process != &m_plain;
    const bool isSuspect = record.inARow > 0 || !m_stopped.isEmpty();
    const ScriptProcess::Answer answer = send(isSuspect  ? millisecondsForSuspects
                                              : isTraced ? limits::scriptMilliseconds / 2
                                                         : limits::scriptMilliseconds);
    if (answer.kind == ScriptProcess::Answer::Kind::Runaway)
        throw Runaway(call, placed(answer.error, call));
    if (m_stopped.isEmpty())
        m_records.remove(function);
    return answer.kind == ScriptProcess::Answer::Kind::Value ? Result(answer.value) : placed(answer.error, call);
}

Status ScriptRunner::define(const QString& script)
{
    const auto defined =
        contained({script}, [&](int milliseconds) { return m_process->define(m_scripts[script], milliseconds); });
    return defined ? Status() : defined.error();
}

Result<Json> ScriptRunner::ask(const Call& call, const Json& request)
{
    return contained(call, [&](int milliseconds) { return m_process->ask(request, milliseconds); });
}

Json ScriptRunner::exchange(const Json& request, qsizetype bytes)
{
    constexpr qsizetype bytesPerMillisecond = 1000;
    const ScriptProcess::Answer answer =
        m_process->ask(request, limits::scriptMilliseconds + int(bytes / bytesPerMillisecond));
    if (answer.kind != ScriptProcess::Answer::Kind::Value)
        fail(placed(answer.error, m_lastCall));
    return answer.value;
}

} // namespace sheetsmith
