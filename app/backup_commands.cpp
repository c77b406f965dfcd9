#include "app/backup_commands.h"

#include "app/invocation.h"
#include "model/world/recovery.h"

#include <QFileInfo>

namespace sheetsmith::app {
namespace {

QString timeOfBackup(const Backup& backup)
{
    return backup.time.toOffsetFromUtc(backup.time.offsetFromUtc()).toString(Qt::ISODate);
}

ExitStatus recoverFromDamage(Invocation& call)
{
    const QString path = call.argument(0);
    QString backup = call.argumentsFrom(1).value(0);
    if (backup.isEmpty())
        backup = newestSoundBackup(path).value_or(Backup()).path;
    if (backup.isEmpty())
        fail(Error{QObject::tr("The world is damaged, and there is no sound backup of it."), path});
    std::unique_ptr<World> judge = openToLogIn(path, backup, std::nullopt).orThrow();
    call.logInTo(*judge);
    const Session session = judge->session();
    judge.reset();
    const QString aside = recoverWorld(path, backup, session).orThrow();
    if (!aside.isEmpty())
        call.console().tell(QObject::tr("The damaged file is kept as %1").arg(aside));
    call.printResult(Json::object({{"restored", backup}, {"damaged", aside.isEmpty() ? Json(nullptr) : Json(aside)}}),
                     QObject::tr("Restored: %1").arg(backup));
    return ExitStatus::Done;
}

} // namespace

ExitStatus runBackups(Invocation& call)
{
    if (call.has("make")) {
        const QString path = backUpOnRequest(call.world()).orThrow();
        call.printResult(Json::object({{"path", path}}), path);
        return ExitStatus::Done;
    }
    Json list = Json::array();
    QList<QStringList> rows;
    for (const Backup& backup : backupsOf(call.argument(0))) {
        list.append(
            Json::object({{"path", backup.path}, {"time", timeOfBackup(backup)}, {"occasion", backup.occasion}}));
        rows.append({timeOfBackup(backup), backup.occasion, backup.path});
    }
    if (call.wantsJson())
        call.console().printJson(list);
    else
        call.console().printTable(rows);
    return ExitStatus::Done;
}

ExitStatus runRestore(Invocation& call)
{
    const QString file = call.argument(0);
    if (QFileInfo::exists(file) ? isDamaged(file) : !backupsOf(file).isEmpty())
        return recoverFromDamage(call);
    World& world = call.world();
    QString path = call.argumentsFrom(1).value(0);
    for (const Backup& backup : backupsOf(world.path())) {
        if (path.isEmpty() && backup.occasion == u"migration")
            path = backup.path;
    }
    if (path.isEmpty())
        fail(Error{QObject::tr("There is no backup from before a migration."), world.path()});
    restoreBackup(world, path).orThrow();
    call.printResult(Json::object({{"restored", path}}), QObject::tr("Restored: %1").arg(path));
    return ExitStatus::Done;
}

void backUpSmallWorld(Invocation& call)
{
    constexpr qint64 smallBytes = qint64(2) * 1024 * 1024;
    const QString path = call.world().path();
    if (call.has("dry-run") || QFileInfo(path).size() + QFileInfo(path + "-wal").size() > smallBytes)
        return;
    if (const Result<QString> made = backUpIfDue(path); !made)
        call.console().tellNotices({{QObject::tr("No backup could be made: %1").arg(made.error().text())}});
}

void tellOfRecovery(Console& console, const Error& error, const QString& worldPath)
{
    if (worldPath.isEmpty() || !meansDamage(error, worldPath))
        return;
    if (const std::optional<Backup> backup = newestSoundBackup(worldPath))
        console.tell(QObject::tr("The newest sound backup is from %1. \"sheetsmith restore %2\" returns to it, and "
                                 "keeps the damaged file.")
                         .arg(timeOfBackup(*backup), worldPath));
}

} // namespace sheetsmith::app
