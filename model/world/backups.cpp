#include "model/world/backups.h"

#include "model/migration/schema_version.h"
#include "model/store/copying.h"
#include "model/store/file_access.h"
#include "model/store/store.h"
#include "model/world/world.h"

#include <QDir>
#include <QLockFile>
#include <QRegularExpression>

namespace sheetsmith {
namespace {

constexpr QLatin1StringView backupTimeFormat("yyyyMMdd'T'HHmmsszzz'Z'");

QDir backupFolderOf(const QString& worldPath)
{
    return {QFileInfo(worldPath).absoluteFilePath() + ".backups"};
}

QString writeBackup(const QString& worldPath, const QString& occasion, CheckCopy check = CheckCopy::No)
{
    const QDir folder = backupFolderOf(worldPath);
    if (!folder.mkpath("."))
        fail(Error{QObject::tr("The folder for backups cannot be created."), folder.path()});
    const QString time = QDateTime::currentDateTimeUtc().toString(backupTimeFormat);
    const QString path = folder.filePath(time + '-' + occasion + ".sheetsmith");
    copyWorldFile(worldPath, path, check);
    return path;
}

void pruneBackups(const QString& worldPath, const QString& occasion)
{
    constexpr int mostToKeep = 10;
    int kept = 0;
    for (const Backup& backup : backupsOf(worldPath)) {
        if (backup.occasion == occasion && ++kept > mostToKeep)
            QFile::remove(backup.path);
    }
}

/// Without those from the future, which a clock that was wrong has left: they would keep all others out.
QList<Backup> rollingBackupsOf(const QString& worldPath)
{
    QList<Backup> backups = backupsOf(worldPath);
    const QDateTime now = QDateTime::currentDateTime();
    backups.removeIf([&](const Backup& backup) { return backup.occasion != u"rolling" || backup.time > now; });
    return backups;
}

bool isRollingBackupDue(const QString& worldPath)
{
    constexpr qint64 secondsApart = qint64(10) * 60;
    if (const QDateTime last = rollingBackupsOf(worldPath).value(0).time;
        last.isValid() && (last.secsTo(QDateTime::currentDateTime()) < secondsApart || lastWriteTo(worldPath) < last))
        return false;
    return fileAccessTo(worldPath) == FileAccess::Write && !isEmptyWorld(worldPath);
}

void pruneRollingBackups(const QString& worldPath)
{
    constexpr int newestToKeep = 3;
    constexpr int earlierDaysToKeep = 4;
    int kept = 0;
    QDate lastDay;
    for (const Backup& backup : rollingBackupsOf(worldPath)) {
        const bool isLastOfItsDay = std::exchange(lastDay, backup.time.date()) != backup.time.date();
        if (kept < newestToKeep || (isLastOfItsDay && kept < newestToKeep + earlierDaysToKeep))
            ++kept;
        else
            QFile::remove(backup.path);
    }
}

/// What a program left that ended in the middle of a backup.
void removeUnfinishedBackups(const QString& worldPath)
{
    const QDateTime longAgo = QDateTime::currentDateTime().addSecs(-3600);
    for (const QFileInfo& file : backupFolderOf(worldPath).entryInfoList({"*.sheetsmith.part*"}, QDir::Files)) {
        if (file.lastModified() < longAgo)
            QFile::remove(file.filePath());
    }
}

} // namespace

Result<QString> backUp(const QString& worldPath, const QString& occasion)
{
    return guarded([&] {
        const QString path = writeBackup(worldPath, occasion);
        pruneBackups(worldPath, occasion);
        return path;
    });
}

Result<QString> backUpOnRequest(const World& world)
{
    return guarded([&] {
        world.access().requireAdmin();
        const QString path = writeBackup(world.path(), "manual", CheckCopy::Yes);
        pruneBackups(world.path(), "manual");
        return path;
    });
}

Result<QString> backUpIfDue(const QString& worldPath)
{
    return guarded([&] {
        if (!isRollingBackupDue(worldPath))
            return QString();
        // Two programs on one world make one backup between them.
        const QDir folder = backupFolderOf(worldPath);
        QLockFile lock(folder.filePath("rolling.lock"));
        lock.setStaleLockTime(0);
        const bool isTaken = folder.mkpath(".") && !lock.tryLock() && lock.error() == QLockFile::LockFailedError;
        if (isTaken || !isRollingBackupDue(worldPath))
            return QString();
        removeUnfinishedBackups(worldPath);
        // A backup must not take the room that the next edits need.
        if (const qint64 room = freeBytesBeside(worldPath); room >= 0 && room < 2 * QFileInfo(worldPath).size())
            fail(QObject::tr("There is too little room on the disk."));
        const QString path = writeBackup(worldPath, "rolling", CheckCopy::Yes);
        pruneRollingBackups(worldPath);
        return path;
    });
}

QList<Backup> backupsOf(const QString& worldPath)
{
    static const QRegularExpression name(R"(\A(\d{8}T\d{9}Z)-(\w+)\.sheetsmith\z)");
    QList<Backup> backups;
    for (const QFileInfo& file : backupFolderOf(worldPath).entryInfoList(QDir::Files, QDir::Name | QDir::Reversed)) {
        if (const QRegularExpressionMatch match = name.match(file.fileName()); match.hasMatch()) {
            const QString stamp = match.captured(1);
            const QDateTime time(QDate::fromString(stamp.left(8), "yyyyMMdd"),
                                 QTime::fromString(stamp.mid(9, 9), "HHmmsszzz"), Qt::UTC);
            backups.append({file.filePath(), time.toLocalTime(), match.captured(2), file.size()});
        }
    }
    return backups;
}

Status restoreBackup(World& world, const QString& backup)
{
    const Status restored = guarded([&] {
        world.access().requireAdmin();
        if (world.session().isViewing)
            fail(World::tr("Nothing can be changed while you view the world as another user."));
        if (QFileInfo(backup) == QFileInfo(world.path()))
            fail(Error{QObject::tr("This is the world itself."), backup});
        // A connection of its own, so that `world` learns of it as of any other program's write.
        Store store(world.path());
        QMap<QString, int> versions;
        for (const Package& package : world.packages())
            versions.insert(package.id, SchemaVersion::read(store, package.id).number);
        store.replaceBy(backup, [&] {
            // Nothing is committed yet, so this still copies the present state.
            writeBackup(world.path(), "restore");
            store.setSetting("packagesStamp", randomId());
            for (auto each = versions.cbegin(); each != versions.cend(); ++each) {
                if (const int version = SchemaVersion::read(store, each.key()).number; version != *each) {
                    store.setSetting(SchemaVersion::declinedSettingOf(each.key()), *each);
                    store.migrationLog().add({LoggedMigration::Event::Restored, each.key(), version, {}, 0, 0, backup});
                }
            }
        });
        pruneBackups(world.path(), "restore");
    });
    world.refresh();
    return restored;
}

} // namespace sheetsmith
