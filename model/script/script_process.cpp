#include "model/script/script_process.h"

#include "model/base/json_text.h"
#include "model/base/limits.h"
#include "model/script/host_program.h"

#include <QDeadlineTimer>
#include <QProcess>

namespace sheetsmith {

ScriptProcess::ScriptProcess(bool traced)
    : m_traced(traced)
{}

ScriptProcess::~ScriptProcess()
{
    stop();
}

void ScriptProcess::start()
{
    const QString program = scriptHostProgram();
    auto process = std::make_unique<QProcess>();
    // What a script logs is for its author to read, once.
    if (m_traced)
        process->setStandardErrorFile(QProcess::nullDevice());
    else
        process->setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process->start(program, {});
    if (!process->waitForStarted())
        fail(Error{tr("Scripts cannot run, because this program does not start: %1").arg(process->errorString()),
                   program});
    m_process = std::move(process);
}

void ScriptProcess::stop()
{
    if (m_process) {
        m_process->kill();
        m_process->waitForFinished();
    }
    m_process.reset();
    m_names.clear();
    m_definitions.clear();
}

Error ScriptProcess::errorAt(const QByteArray& place, const QString& cause) const
{
    const QList<QByteArray> numbers = place.split(' ');
    const QString script = place.isEmpty() ? QString() : m_names.value(numbers.first().toInt());
    return {cause, script, script.isEmpty() ? 0 : numbers.value(1).toInt()};
}

ScriptProcess::Answer ScriptProcess::ask(const Json& request, int milliseconds)
{
    if (!m_process)
        start();
    m_process->write(QByteArray::number(milliseconds) + ' ' + writeJson(request) + '\n');

    // The host stops itself in time; this is for a host that hangs.
    const QDeadlineTimer deadline(milliseconds + 20'000);
    QByteArray place;
    QString cause = tr("The script crashed the engine, and was stopped.");
    while (m_process->canReadLine() || m_process->waitForReadyRead(int(deadline.remainingTime()))) {
        if (!m_process->canReadLine())
            continue;
        const QByteArray line = m_process->readLine().trimmed();
        const QByteArray rest = line.mid(1);
        if (line.startsWith('=')) {
            const Result<Json> answer = parseJson(rest);
            return answer ? Answer{Answer::Kind::Value, (*answer)["value"]}
                          : Answer{Answer::Kind::Exception, {}, Error{answer.error().cause}};
        }
        if (line.startsWith('!'))
            return {Answer::Kind::Exception, {}, errorAt(rest, QString::fromUtf8(rest).section(' ', 2))};
        place = rest;
        if (line.startsWith('T'))
            cause = tr("The script did not come to an end, and was stopped.");
        else if (line.startsWith('M'))
            cause = tr("The script took more than %1 MB of memory, and was stopped.")
                        .arg(limits::scriptBytes / limits::mebibyte);
    }
    const Error error = errorAt(place, cause);
    stop();
    return {Answer::Kind::Runaway, {}, error};
}

ScriptProcess::Answer ScriptProcess::define(const Script& script, int milliseconds)
{
    if (const std::optional<Error>& fault = script.fault())
        return {Answer::Kind::Exception, {}, *fault};
    if (const auto known = m_definitions.constFind(script.name()); known != m_definitions.cend())
        return *known;
    m_names.append(script.name());
    const Answer answer = ask(Json::object({{"do", "define"},
                                            {"name", script.name()},
                                            {"number", qint64(m_names.size() - 1)},
                                            {"code", script.asFunction(m_traced)}}),
                              milliseconds);
    if (answer.kind != Answer::Kind::Runaway)
        m_definitions.insert(script.name(), answer);
    return answer;
}

} // namespace sheetsmith
