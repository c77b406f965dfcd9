#include "model/store/file_access.h"

#include <QFileInfo>
#include <QStorageInfo>

#include <algorithm>

namespace sheetsmith {
namespace {

/// SQLite keeps the log beside the file that a link leads to.
QFileInfo behindLinks(const QString& path)
{
    const QFileInfo file(path);
    return file.isSymLink() && file.exists() ? QFileInfo(file.canonicalFilePath()) : file;
}

} // namespace

FileAccess fileAccessTo(const QString& path)
{
    const QFileInfo file = behindLinks(path);
    if (!file.exists() || (file.isWritable() && QFileInfo(file.path()).isWritable()))
        return FileAccess::Write;
    const QFileInfo log(file.filePath() + "-wal");
    if (log.exists() && QFileInfo::exists(file.filePath() + "-shm"))
        return file.isWritable() && log.isWritable() ? FileAccess::Write : FileAccess::ReadShared;
    return log.size() > 0 ? FileAccess::ReadWithLog : FileAccess::ReadAlone;
}

QDateTime lastWriteTo(const QString& path)
{
    const QFileInfo file = behindLinks(path);
    // Merely opening a world makes an empty log.
    const QFileInfo log(file.filePath() + "-wal");
    return log.size() > 0 ? std::max(file.lastModified(), log.lastModified()) : file.lastModified();
}

qint64 freeBytesBeside(const QString& path)
{
    return QStorageInfo(QFileInfo(path).absolutePath()).bytesAvailable();
}

} // namespace sheetsmith
