#include "model/world/backups.h"

#include "model/migration/schema_version.h"
#include "model/store/copying.h"
#include "model/store/store.h"
#include "model/world/world.h"

#include <QDir>
#include <QRegularExpression>

namespace sheetsmith {
namespace {

constexpr QLatin1StringView backupTimeFormat("yyyyMMdd'T'HHmmsszzz'Z'");

QDir backupFolderOf(const QString& worldPath)
{
    return {QFileInfo(worldPath).absoluteFilePath() + ".backups"};
}

QString writeBackup(const QString& worldPath, const QString& occasion)
{
    const QDir folder = backupFolderOf(worldPath);
    if (!folder.mkpath("."))
        fail(Error{QObject::tr("The folder for backups cannot be created."), folder.path()});
    const QString time = QDateTime::currentDateTimeUtc().toString(backupTimeFormat);
    const QString path = folder.filePath(time + '-' + occasion + ".sheetsmith");
    copyWorldFile(worldPath, path);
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

} // namespace

Result<QString> backUp(const QString& worldPath, const QString& occasion)
{
    return guarded([&] {
        const QString path = writeBackup(worldPath, occasion);
        pruneBackups(worldPath, occasion);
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
