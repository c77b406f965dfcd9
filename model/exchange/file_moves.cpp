#include "model/exchange/file_moves.h"

#include "model/base/result.h"

#include <QCryptographicHash>
#include <QDir>

#include <cstdio>
#include <filesystem>
#include <tuple>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#endif

namespace sheetsmith {
namespace {

std::filesystem::path systemPath(const QString& path)
{
    return QFileInfo(path).filesystemFilePath();
}

/// QFile::rename() does not replace, and would copy where it cannot move.
std::error_code moveTo(const QString& from, const QString& to)
{
    std::error_code error;
    std::filesystem::rename(systemPath(from), systemPath(to), error);
    return error;
}

QString asideOf(const QString& staged)
{
    return staged + ".old";
}

/// In one step where the system can. Elsewhere a file is never missing, but a folder is for a moment.
std::error_code swapPlaces(const QString& staged, const QString& target)
{
#if defined(Q_OS_LINUX)
    if (renameat2(AT_FDCWD, systemPath(staged).c_str(), AT_FDCWD, systemPath(target).c_str(), RENAME_EXCHANGE) == 0)
        return {};
#elif defined(Q_OS_MACOS)
    if (renamex_np(systemPath(staged).c_str(), systemPath(target).c_str(), RENAME_SWAP) == 0)
        return {};
#endif
    const QString aside = asideOf(staged);
    const bool isFolder = QFileInfo(staged).isDir() || QFileInfo(target).isDir();
    std::error_code error;
    if (isFolder)
        error = moveTo(target, aside);
    else
        std::filesystem::copy_file(systemPath(target), systemPath(aside),
                                   std::filesystem::copy_options::overwrite_existing, error);
    if (error)
        return error;
    error = moveTo(staged, target);
    if (!error || isFolder)
        std::ignore = moveTo(aside, error ? target : staged);
    return error;
}

std::error_code makeMove(const FileMove& move, bool isBackwards)
{
    if (move.kind == FileMove::Kind::Replace)
        return swapPlaces(move.staged, move.target);
    return (move.kind == FileMove::Kind::Add) != isBackwards ? moveTo(move.staged, move.target)
                                                             : moveTo(move.target, move.staged);
}

void addToDigest(QCryptographicHash& digest, const QFileInfo& place)
{
    if (place.isSymLink())
        return;
    if (QFile file(place.filePath()); place.isFile() && file.open(QIODevice::ReadOnly))
        digest.addData(&file);
    if (!place.isDir())
        return;
    for (const QFileInfo& entry :
         QDir(place.filePath()).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name)) {
        digest.addData(QByteArray(entry.fileName().toUtf8() + '/'));
        addToDigest(digest, entry);
    }
}

} // namespace

void makeMoves(const QList<FileMove>& moves)
{
    for (qsizetype i = 0; i < moves.size(); ++i) {
        const std::error_code error = makeMove(moves[i], false);
        if (!error)
            continue;
        for (qsizetype made = i - 1; made >= 0; --made)
            std::ignore = makeMove(moves[made], true);
        fail(Error{QObject::tr("The file cannot be written: %1").arg(QString::fromLocal8Bit(error.message().c_str())),
                   moves[i].target});
    }
}

QByteArray digestOfPlace(const QString& path)
{
    const QFileInfo place(QFileInfo(path).canonicalFilePath());
    if (!place.exists())
        return {};
    QCryptographicHash digest(QCryptographicHash::Md5);
    addToDigest(digest, place);
    return digest.result();
}

bool wasMade(const FileMove& move, const QByteArray& before)
{
    const bool isStaged = QFileInfo::exists(move.staged);
    if (move.kind == FileMove::Kind::Add)
        return !isStaged;
    if (move.kind == FileMove::Kind::Remove)
        return isStaged || !QFileInfo::exists(move.target);
    // It died in the moment in which the folder is missing.
    if (isStaged && !QFileInfo::exists(move.target) && QFileInfo(asideOf(move.staged)).isDir())
        std::ignore = moveTo(asideOf(move.staged), move.target);
    return !isStaged || digestOfPlace(move.staged) == before;
}

} // namespace sheetsmith
