#pragma once

#include "model/script/script_process.h"

#include <QHash>

#include <functional>

namespace sheetsmith {

/// Runs work that uses scripts, and contains them. When one runs away, the work is run again to find the line, and then
/// once more with an error in place of that call. It belongs to one thread.
class ScriptRunner
{
    Q_DECLARE_TR_FUNCTIONS(ScriptRunner)

public:
    /// What is about to run: the place to name if no better one is found, and for whom.
    struct Call {
        QString script;
        int line = 0;
        /// Tells apart the calls of one function within a run.
        QString subject = {};
    };

    /// Whether a function that keeps running away is still tried. A job over thousands of documents cannot wait.
    enum class Patience { Endless, Limited };

    explicit ScriptRunner(Scripts scripts, Patience patience = Patience::Endless);
    ~ScriptRunner();
    Q_DISABLE_COPY_MOVE(ScriptRunner)

    const Scripts& scripts() const { return m_scripts; }

    /// `work` must start afresh each time that it is called. It may call fail().
    void run(const std::function<void()>& work);

    /// These are for `work`. An error names the script and line.
    Status define(const QString& script);
    Result<Json> ask(const Call& call, const Json& request);
    /// For a request that only moves about `bytes` of data. Calls fail() if a script gets in its way.
    Json exchange(const Json& request, qsizetype bytes = 0);

private:
    struct Runaway;
    struct Record {
        int inARow = 0;
        Error error;
    };

    Result<Json> contained(const Call& call, const std::function<ScriptProcess::Answer(int)>& send);
    Error locate(const Runaway& runaway, const std::function<void()>& work);

    Scripts m_scripts;
    Patience m_patience;
    ScriptProcess m_plain{false};
    ScriptProcess* m_process = &m_plain;
    /// By function, across runs.
    QHash<QString, Record> m_records;
    /// By function, or by function and subject, for this run.
    QHash<QString, Error> m_stopped;
    Call m_lastCall;
};

} // namespace sheetsmith
