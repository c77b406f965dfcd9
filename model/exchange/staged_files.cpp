#include "model/exchange/staged_files.h"

#include "model/base/files.h"

#include <QDir>

#include <cstdio>
#include <filesystem>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#endif

namespace sheetsmith {
namespace {

[[noreturn]] void failToWrite(const QString& path, const QString& reason)
{
    fail(Error{QObject::tr("The file cannot be written: %1").arg(reason), path});
}

/// QFile::rename() does not replace, and no rename replaces a folder: two are swapped, in one step where the system
/// can.
std::error_code replace(const std::filesystem::path& staged, const std::filesystem::path& target)
{
    std::error_code error;
    if (!std::filesystem::is_directory(staged, error) || !std::filesystem::is_directory(target, error)) {
        std::filesystem::rename(staged, target, error);
        return error;
    }
#if defined(Q_OS_LINUX)
    if (renameat2(AT_FDCWD, staged.c_str(), AT_FDCWD, target.c_str(), RENAME_EXCHANGE) == 0)
        return {};
#elif defined(Q_OS_MACOS)
    if (renamex_np(staged.c_str(), target.c_str(), RENAME_SWAP) == 0)
        return {};
#endif
    const std::filesystem::path aside = std::filesystem::path(staged) += ".old";
    std::filesystem::rename(target, aside, error);
    if (!error) {
        std::filesystem::rename(staged, target, error);
        if (std::error_code ignored; error)
            std::filesystem::rename(aside, target, ignored);
    }
    return error;
}

} // namespace

StagedFiles::StagedFiles(const QString& folder)
    : m_folder(folder)
    , m_madeFolder(!QFileInfo::exists(folder) && QDir().mkpath(folder))
    , m_stage(folder + "/.sheetsmith-XXXXXX")
{
    if (!m_stage.isValid())
        fail(Error{QObject::tr("The folder cannot be written: %1").arg(m_stage.errorString()), folder});
}

StagedFiles::~StagedFiles()
{
    m_stage.remove();
    if (m_madeFolder)
        QDir().rmdir(m_folder);
}

QString StagedFiles::stagedPath(qsizetype index) const
{
    return m_stage.filePath(QString::number(index));
}

void StagedFiles::add(const QString& path, const QByteArray& content)
{
    QMutexLocker lock(&m_mutex);
    QFile file(stagedPath(m_targets.size()));
    m_targets.append(path);
    lock.unlock();

    // Only a file that replaces another is worth the wait for the disk.
    if (QFileInfo::exists(path)) {
        if (const Status written = writeFile(file.fileName(), content); !written)
            fail(written.error().inFile(path));
        file.setPermissions(QFile::permissions(path));
    } else if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush()) {
        failToWrite(path, file.errorString());
    }
}

QString StagedFiles::addFolder(const QString& path)
{
    m_targets.append(path);
    return stagedPath(m_targets.size() - 1);
}

void StagedFiles::commit()
{
    QSet<QString> folders;
    for (const QString& target : std::as_const(m_targets))
        folders.insert(QFileInfo(target).path());
    for (const QString& folder : std::as_const(folders)) {
        if (!QDir().mkpath(folder))
            fail(Error{QObject::tr("The folder cannot be created."), folder});
    }
    for (qsizetype i = 0; i < m_targets.size(); ++i) {
        if (const std::error_code error =
                replace(QFileInfo(stagedPath(i)).filesystemFilePath(), QFileInfo(m_targets[i]).filesystemFilePath()))
            failToWrite(m_targets[i], QString::fromLocal8Bit(error.message().c_str()));
    }
    for (const QString& path : std::as_const(m_removals)) {
        if (QFile file(path); !file.remove())
            failToWrite(path, file.errorString());
    }
    m_madeFolder = false;
}

} // namespace sheetsmith
