#pragma once

#include "model/store/database.h"

#include <QDateTime>

namespace sheetsmith {

struct LoggedMigration {
    /// Stored in world files: add new ones at the end.
    enum class Event { Ran, Retried, Undone, Redone, Restored };

    Event event = Event::Ran;
    QString package;
    /// The migration that ran; or, for the other events, the version that the world then had.
    int number = 0;
    QString description = {};
    /// Top-level documents, counted over all of the package's migrations that ran together.
    int changed = 0;
    int failed = 0;
    QString backup = {};
    QDateTime time = QDateTime::currentDateTime();
};

/// What happened to a world's schema versions. Undo adds to it, and takes nothing away.
class MigrationLog
{
public:
    explicit MigrationLog(Database& database)
        : m_database(database)
    {}

    void add(const LoggedMigration& entry);
    /// Newest first.
    QList<LoggedMigration> all() const;

private:
    Database& m_database;
};

} // namespace sheetsmith
