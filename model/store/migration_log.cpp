#include "model/store/migration_log.h"

namespace sheetsmith {

void MigrationLog::add(const LoggedMigration& entry)
{
    m_database.run("INSERT INTO migration_log(event, package, number, description, changed, failed, backup, time)"
                   " VALUES(?, ?, ?, ?, ?, ?, ?, ?)",
                   {int(entry.event), entry.package, entry.number, entry.description, entry.changed, entry.failed,
                    entry.backup, entry.time.toMSecsSinceEpoch()});
}

QList<LoggedMigration> MigrationLog::all() const
{
    QList<LoggedMigration> entries;
    for (const Row& row : m_database.run("SELECT event, package, number, description, changed, failed, backup, time"
                                         " FROM migration_log ORDER BY key DESC")) {
        entries.append({LoggedMigration::Event(row[0].toInt()), row[1].toString(), row[2].toInt(), row[3].toString(),
                        row[4].toInt(), row[5].toInt(), row[6].toString(),
                        QDateTime::fromMSecsSinceEpoch(row[7].toLongLong())});
    }
    return entries;
}

} // namespace sheetsmith
