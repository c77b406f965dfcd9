#include "model/world/recovery.h"

#include "model/document/uuid.h"
#include "model/store/copying.h"
#include "model/store/trouble.h"
#include "model/world/world.h"

#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>

namespace sheetsmith {
namespace {

/// Such a program would go on writing to the file that is set aside.
void refuseIfOpenElsewhere(const QString& path)
{
    const Status locked = guarded([&] {
        Database database(path, Database::Mode::Open);
        database.run("PRAGMA busy_timeout = 3000");
        database.run("PRAGMA locking_mode = EXCLUSIVE");
        database.run("BEGIN EXCLUSIVE");
    });
    if (!locked && troubleOf(locked.error()) == Trouble::Busy)
        fail(Error{QObject::tr("Another program has this world open. Close it there first."), path});
}

void renameWorldFile(const QString& from, const QString& to)
{
    if (QFile file(from); file.exists() && !file.rename(to))
        fail(Error{QObject::tr("The file cannot be written: %1").arg(file.errorString()), to});
}

} // namespace

bool meansDamage(const Error& error, const QString& path)
{
    const Trouble trouble = troubleOf(error);
    return (error.file.isEmpty() || QFileInfo(error.file) == QFileInfo(path)) &&
           (trouble == Trouble::Damaged || (trouble == Trouble::NoWorld && !backupsOf(path).isEmpty()));
}

bool isDamaged(const QString& path)
{
    const Status checked = guarded([&] { checkWholeWorld(path); });
    return !checked && meansDamage(checked.error(), path);
}

std::optional<Backup> newestSoundBackup(const QString& worldPath)
{
    for (const Backup& backup : backupsOf(worldPath)) {
        if (guarded([&] { checkWholeWorld(backup.path); }))
            return backup;
    }
    return std::nullopt;
}

Result<std::unique_ptr<World>> openToLogIn(const QString& worldPath, const QString& backup,
                                           const std::optional<Session>& session)
{
    Result<std::unique_ptr<World>> world = World::open(worldPath, session);
    if (world || (QFileInfo::exists(worldPath) && !meansDamage(world.error(), worldPath)))
        return world;
    return World::open(backup, session);
}

Result<QString> recoverWorld(const QString& worldPath, const QString& backup, const Session& session)
{
    return guarded([&] {
        openToLogIn(worldPath, backup, session).orThrow()->access().requireAdmin();
        checkWholeWorld(backup);
        const QFileInfo file(worldPath);
        const bool exists = file.exists();
        const QString path = exists ? file.canonicalFilePath() : file.absoluteFilePath();
        const QString copy = path + '.' + randomId();
        const auto cleanUp = qScopeGuard([&] { QFile::remove(copy); });
        copyWorldFile(backup, copy);
        refuseIfOpenElsewhere(path);

        const QString aside = path + QDateTime::currentDateTime().toString("'.damaged-'yyyyMMdd-HHmmsszzz");
        renameWorldFile(path, aside);
        // The log belongs to the damaged file, and must not be played into the new one.
        renameWorldFile(path + "-wal", aside + "-wal");
        QFile::remove(path + "-shm");
        renameWorldFile(copy, path);
        return exists ? aside : QString();
    });
}

} // namespace sheetsmith
