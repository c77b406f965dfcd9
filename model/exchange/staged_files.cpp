#include "model/exchange/staged_files.h"

#include "model/base/files.h"

#include <QDir>

#include <filesystem>

namespace sheetsmith {
namespace {

[[noreturn]] void failToWrite(const QString& path, const QString& reason)
{
    fail(Error{QObject::tr("The file cannot be written: %1").arg(reason), path});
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
        // QFile::rename() does not replace.
        std::error_code error;
        std::filesystem::rename(QFileInfo(stagedPath(i)).filesystemFilePath(),
                                QFileInfo(m_targets[i]).filesystemFilePath(), error);
        if (error)
            failToWrite(m_targets[i], QString::fromLocal8Bit(error.message().c_str()));
    }
    m_madeFolder = false;
}

} // namespace sheetsmith
