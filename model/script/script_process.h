#pragma once

#include "model/base/json.h"
#include "model/script/script.h"

#include <QCoreApplication>

#include <memory>

class QProcess;

namespace sheetsmith {

/// The program in model/script/host, which is started when it is first needed and again after it was stopped. It
/// belongs to one thread, and needs no event loop.
class ScriptProcess
{
    Q_DECLARE_TR_FUNCTIONS(ScriptProcess)

public:
    struct Answer {
        enum class Kind {
            Value,
            Exception,
            /// The script took too much time or memory, or crashed the engine. The process has ended.
            Runaway,
        };
        Kind kind = Kind::Value;
        Json value = {};
        /// With the script and line, where they are known.
        Error error = {};
    };

    /// `traced` scripts run slowly, but tell where they ran away.
    explicit ScriptProcess(bool traced);
    ~ScriptProcess();
    Q_DISABLE_COPY_MOVE(ScriptProcess)

    /// Calls fail() if the program cannot be started.
    Answer ask(const Json& request, int milliseconds);
    /// Runs the script's top level, once for each process.
    Answer define(const Script& script, int milliseconds);

private:
    void start();
    void stop();
    Error errorAt(const QByteArray& place, const QString& cause) const;

    bool m_traced;
    std::unique_ptr<QProcess> m_process;
    /// The host knows scripts by their index here.
    QStringList m_names;
    QMap<QString, Answer> m_definitions;
};

} // namespace sheetsmith
