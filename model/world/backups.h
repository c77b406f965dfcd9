#pragma once

#include "model/base/result.h"

#include <QDateTime>

/// Copies of a world, in a folder beside it. Each is a world file that opens by itself.
namespace sheetsmith {

class World;

struct Backup {
    QString path;
    QDateTime time;
    /// "rolling", "manual", or what it was made before: "migration", "restore".
    QString occasion;
    qint64 bytes = 0;
};

/// Returns the new file. Of each occasion, only the newest few are kept.
Result<QString> backUp(const QString& worldPath, const QString& occasion);
/// A checked copy, for a game master.
Result<QString> backUpOnRequest(const World& world);
/// Makes a rolling backup, unless the world is empty, read-only or unchanged, or the last one is recent: then it
/// returns no file. Older ones go only once the new one has passed its check. For any thread.
Result<QString> backUpIfDue(const QString& worldPath);
/// Newest first.
QList<Backup> backupsOf(const QString& worldPath);
/// Makes the world what the backup holds, history and packages included. The present state is backed up first.
Status restoreBackup(World& world, const QString& backup);

} // namespace sheetsmith
