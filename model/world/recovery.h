#pragma once

#include "model/world/backups.h"

#include <memory>
#include <optional>

/// Putting a backup in the place of a world that is too damaged for restoreBackup().
namespace sheetsmith {

struct Session;

/// Whether this failure to open or use the world at `path` means that its file is damaged. A file that is no world
/// at all counts if it has backups.
bool meansDamage(const Error& error, const QString& path);
/// Reads all of the file.
bool isDamaged(const QString& path);
/// Reads all of each backup that it passes over.
std::optional<Backup> newestSoundBackup(const QString& worldPath);

/// The world whose users say who may recover: the damaged one if it still opens, and else the backup.
Result<std::unique_ptr<World>> openToLogIn(const QString& worldPath, const QString& backup,
                                           const std::optional<Session>& session);

/// For a game master, and only while no program has the world open. Returns the new name of the damaged file, which
/// is kept; that is empty if the file was gone.
Result<QString> recoverWorld(const QString& worldPath, const QString& backup, const Session& session);

} // namespace sheetsmith
