#include "model/exchange/leveldb_files.h"

#include "model/base/files.h"
#include "model/exchange/leveldb.h"

#include <QDir>
#include <QtEndian>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#endif

namespace sheetsmith {
namespace {

QStringList filesMatching(const QString& folder, const QStringList& patterns)
{
    return QDir(folder).entryList(patterns, QDir::Files | QDir::NoSymLinks | QDir::CaseSensitive);
}

/// LevelDB takes a log that ends in the middle of a record for a crash, and drops that record without a word.
bool isLogWhole(const QByteArray& log)
{
    constexpr qsizetype blockSize = 32768;
    constexpr qsizetype headerSize = 7;
    enum Part : char { First = 2, Middle = 3 };
    bool isOpen = false;
    for (qsizetype at = 0; at < log.size();) {
        if (const qsizetype left = blockSize - at % blockSize; left < headerSize) {
            at += left;
            continue;
        }
        if (at + headerSize > log.size())
            return false;
        isOpen = log[at + 6] == First || log[at + 6] == Middle;
        at += headerSize + qFromLittleEndian<quint16>(log.constData() + at + 4);
        if (at > log.size())
            return false;
    }
    return !isOpen;
}

} // namespace

void failAsDamaged(const QString& database, const QString& reason)
{
    fail(Error{QObject::tr("The database is damaged: %1").arg(reason), database});
}

bool isLevelDb(const QString& folder)
{
    return QFileInfo(folder).isDir() &&
           !filesMatching(folder, {"CURRENT", "MANIFEST-[0-9]*", "[0-9]*.ldb", "[0-9][0-9][0-9][0-9][0-9][0-9].log"})
                .isEmpty();
}

bool isLevelDbInUse(const QString& folder)
{
    QFile lock(folder + "/LOCK");
    if (!lock.exists())
        return false;
#ifdef Q_OS_UNIX
    if (!lock.open(QIODevice::ReadOnly))
        return false;
    struct flock probe{};
    probe.l_type = F_WRLCK;
    probe.l_whence = SEEK_SET;
    return (fcntl(lock.handle(), F_GETLK, &probe) == 0 && probe.l_type != F_UNLCK) ||
           (flock(lock.handle(), LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK);
#else
    return !lock.open(QIODevice::ReadOnly);
#endif
}

void copyLevelDb(const QString& database, const QString& target)
{
    const QStringList files = filesMatching(database, {"CURRENT", "MANIFEST-*", "*.ldb", "*.sst", "*.log"});
    if (!files.contains("CURRENT"))
        failAsDamaged(database, QObject::tr("Its file CURRENT is missing."));
    if (filesMatching(database, {"*.ldb", "*.sst", "*.log"}).isEmpty())
        failAsDamaged(database, QObject::tr("Its .ldb and .log files are missing."));
    QDir().mkpath(target);
    for (const QString& name : files) {
        QByteArray content = readFile(database + '/' + name).orThrow();
        // Git on Windows gives this one text file another line end.
        if (name == u"CURRENT")
            content = content.trimmed() + '\n';
        if (name == u"CURRENT" && !files.contains(QString::fromLatin1(content.trimmed())))
            failAsDamaged(database, QObject::tr("Its file CURRENT names no manifest that it has."));
        if ((name.endsWith(u".log") || name.startsWith(u"MANIFEST")) && !isLogWhole(content))
            failAsDamaged(database, QObject::tr("Its file %1 is cut off.").arg(name));
        writeFile(target + '/' + name, content).orThrow();
    }
}

} // namespace sheetsmith
