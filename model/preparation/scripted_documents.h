#pragma once

#include "model/preparation/live_documents.h"
#include "model/script/script_runner.h"

namespace sheetsmith {

/// Documents in the script host. It lives inside ScriptRunner::run(), and calls fail() if the host cannot go on.
class ScriptedDocuments final : public LiveDocuments
{
public:
    ScriptedDocuments(ScriptRunner& runner, const QList<LiveLevel>& levels);

    /// Why scripts of a level did not load. Its models go on without them.
    const QList<Error>& faultsOf(int level) const { return m_faults[level]; }

    Json get(int level, const Path& path) override;
    void set(int level, const Path& path, const Json& value, bool isSet) override;
    Result<QList<Json>> lookUp(int level, const QList<Path>& paths) override;
    void addStatuses(int level, const QStringList& statuses) override;
    std::optional<Result<Json>> invoke(Use use, const Method& method, const QList<Json>& arguments) override;
    QList<Json> result() override;

private:
    Json describeLevel(int index);
    QStringList loadedOf(int level, const QStringList& scripts);
    std::optional<ScriptRunner::Call> find(const Method& method) const;

    ScriptRunner& m_runner;
    const QList<LiveLevel>& m_levels;
    /// For each level, the scripts of each object that has any.
    QList<QMap<Path, QStringList>> m_scripts;
    QList<QList<Error>> m_faults;
    qsizetype m_bytes = 0;
};

} // namespace sheetsmith
