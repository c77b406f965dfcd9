#pragma once

#include "model/document/uuid.h"
#include "model/store/database.h"

#include <QDateTime>
#include <QMap>

#include <optional>

namespace sheetsmith {

struct LoggedStep {
    qint64 key = 0;
    QString label;
    QDateTime time;
    QString mergeKey;
    bool undone = false;
    QString user = {};
};

/// What a step did to one top-level document.
struct LoggedChange {
    enum class Action { Created, Changed, Deleted };

    Uuid uuid;
    Action action = Action::Changed;
    /// The patch; or the whole document, while it is not in the world.
    QByteArray json;
    qint64 key = 0;
};

/// The undo steps, which outlast the program.
class StepLog
{
public:
    explicit StepLog(Database& database)
        : m_database(database)
    {}

    std::optional<LoggedStep> nextToUndo() const;
    std::optional<LoggedStep> nextToRedo() const;
    /// Newest first.
    QList<LoggedStep> newest(int limit) const;

    /// Starts a step, and drops those that could have been redone.
    qint64 begin(const QString& label, const QString& mergeKey, const QString& user);
    void remove(qint64 step);
    void setUndone(qint64 step, bool undone);

    void add(qint64 step, const LoggedChange& change);
    /// Oldest first. A step can be large, so its changes are read one by one.
    QList<qint64> changesOf(qint64 step) const;
    LoggedChange change(qint64 key) const;
    void setJson(qint64 change, const QByteArray& json);
    /// How many documents a step changed, and the first of them.
    std::pair<int, Uuid> extentOf(qint64 step) const;

    /// What a migration's undo or redo puts in a package's place, by the package's id.
    void putPackage(qint64 step, const QString& id, const QByteArray& content);
    QMap<QString, QByteArray> packagesOf(qint64 step) const;

private:
    QList<LoggedStep> stepsWhere(const QString& condition, int limit) const;

    Database& m_database;
};

} // namespace sheetsmith
