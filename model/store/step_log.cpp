#include "model/store/step_log.h"

namespace sheetsmith {
namespace {

const QStringList& actionNames()
{
    static const QStringList names{"created", "changed", "deleted"};
    return names;
}

std::optional<LoggedStep> firstOf(const QList<LoggedStep>& steps)
{
    return steps.isEmpty() ? std::nullopt : std::optional(steps.first());
}

} // namespace

QList<LoggedStep> StepLog::stepsWhere(const QString& condition, int limit) const
{
    QList<LoggedStep> steps;
    for (const Row& row : m_database.run(
             "SELECT key, label, time, merge_key, undone, user FROM steps " + condition + " LIMIT ?", {limit}))
        steps.append({row[0].toLongLong(), row[1].toString(), QDateTime::fromMSecsSinceEpoch(row[2].toLongLong()),
                      row[3].toString(), row[4].toBool(), row[5].toString()});
    return steps;
}

std::optional<LoggedStep> StepLog::nextToUndo() const
{
    return firstOf(stepsWhere("WHERE undone = 0 ORDER BY key DESC", 1));
}

std::optional<LoggedStep> StepLog::nextToRedo() const
{
    return firstOf(stepsWhere("WHERE undone = 1 ORDER BY key", 1));
}

QList<LoggedStep> StepLog::newest(int limit) const
{
    return stepsWhere("ORDER BY key DESC", limit);
}

qint64 StepLog::begin(const QString& label, const QString& mergeKey, const QString& user)
{
    for (const LoggedStep& step : stepsWhere("WHERE undone = 1", -1)) {
        m_database.run("DELETE FROM packs WHERE step = ?", {step.key});
        m_database.run("DELETE FROM baselines WHERE step = ?", {step.key});
        m_database.run("DELETE FROM originals WHERE step = ?", {step.key});
        remove(step.key);
    }
    return m_database.insert("INSERT INTO steps(label, time, merge_key, user) VALUES(?, ?, ?, ?)",
                             {label, QDateTime::currentMSecsSinceEpoch(), mergeKey, user});
}

void StepLog::remove(qint64 step)
{
    m_database.run("DELETE FROM changes WHERE step = ?", {step});
    m_database.run("DELETE FROM step_packages WHERE step = ?", {step});
    m_database.run("DELETE FROM steps WHERE key = ?", {step});
}

void StepLog::putPackage(qint64 step, const QString& id, const QByteArray& content)
{
    m_database.run("INSERT OR REPLACE INTO step_packages VALUES(?, ?, ?)", {step, id, content});
}

QMap<QString, QByteArray> StepLog::packagesOf(qint64 step) const
{
    QMap<QString, QByteArray> packages;
    for (const Row& row : m_database.run("SELECT id, content FROM step_packages WHERE step = ?", {step}))
        packages.insert(row[0].toString(), row[1].toByteArray());
    return packages;
}

void StepLog::setUndone(qint64 step, bool undone)
{
    m_database.run("UPDATE steps SET undone = ?, merge_key = '' WHERE key = ?", {undone, step});
}

void StepLog::add(qint64 step, const LoggedChange& change)
{
    m_database.run("INSERT INTO changes(step, pack, kind, id, action, json) VALUES(?, ?, ?, ?, ?, CAST(? AS TEXT))",
                   {step, change.uuid.pack(), change.uuid.kind(), change.uuid.id(), actionNames()[int(change.action)],
                    change.json});
}

QList<qint64> StepLog::changesOf(qint64 step) const
{
    QList<qint64> keys;
    for (const Row& row : m_database.run("SELECT key FROM changes WHERE step = ? ORDER BY key", {step}))
        keys.append(row[0].toLongLong());
    return keys;
}

LoggedChange StepLog::change(qint64 key) const
{
    const Row row =
        m_database.run("SELECT pack, kind, id, action, CAST(json AS BLOB) FROM changes WHERE key = ?", {key}).value(0);
    const qsizetype action = actionNames().indexOf(row.value(3).toString());
    if (action < 0)
        fail(Error{QObject::tr("The world's history is damaged."), m_database.path()});
    return {Uuid(row[0].toString(), row[1].toString(), row[2].toString()), LoggedChange::Action(action),
            row[4].toByteArray(), key};
}

void StepLog::setJson(qint64 change, const QByteArray& json)
{
    m_database.run("UPDATE changes SET json = CAST(? AS TEXT) WHERE key = ?", {json, change});
}

std::pair<int, Uuid> StepLog::extentOf(qint64 step) const
{
    const Row row =
        m_database.run("SELECT count(*), pack, kind, id, min(key) FROM changes WHERE step = ?", {step}).first();
    return {row[0].toInt(),
            row[0].toInt() == 0 ? Uuid() : Uuid(row[1].toString(), row[2].toString(), row[3].toString())};
}

} // namespace sheetsmith
