#include "model/exchange/staged_files.h"

#include "model/base/files.h"
#include "model/document/uuid.h"

#include <QDateTime>
#include <QDir>

#include <filesystem>

namespace sheetsmith {
namespace {

constexpr QLatin1StringView stagePrefix(".sheetsmith-");
constexpr qsizetype stageLetters = 6;

/// No journal names a stage of this form, and none is in use for more than seconds.
void removeStaleStages(const QString& folder)
{
    constexpr qint64 staleSeconds = 3600;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const QFileInfo& stage : QDir(folder).entryInfoList({stagePrefix + QString(stageLetters, '?')},
                                                             QDir::Dirs | QDir::Hidden | QDir::NoSymLinks)) {
        if (stage.lastModified().secsTo(now) > staleSeconds)
            QDir(stage.filePath()).removeRecursively();
    }
}

void makeStagedFolder(const QString& path, const QString& nameInError)
{
    std::error_code error;
    if (!std::filesystem::create_directory(QFileInfo(path).filesystemFilePath(), error))
        fail(Error{QObject::tr("The folder cannot be written: %1").arg(QString::fromLocal8Bit(error.message().c_str())),
                   nameInError});
}

} // namespace

StagedFiles::StagedFiles(const QString& folder, const QString& name)
    : m_folder(QDir(folder).absolutePath())
    , m_madeFolder(!QFileInfo::exists(folder) && QDir().mkpath(folder))
    , m_stage(QDir(m_folder).filePath(name.isEmpty() ? QString(stagePrefix + randomId().left(stageLetters)) : name))
{
    makeStagedFolder(m_stage, folder);
    removeStaleStages(m_folder);
}

StagedFiles::~StagedFiles()
{
    QDir(m_stage).removeRecursively();
    if (m_madeFolder)
        QDir().rmdir(m_folder);
}

QString StagedFiles::plan(FileMove::Kind kind, const QString& target)
{
    m_moves.append({kind, m_stage + '/' + QString::number(m_moves.size()), target});
    return m_moves.last().staged;
}

QString StagedFiles::standInFor(const QString& folder)
{
    if (const auto known = m_standIns.constFind(folder); known != m_standIns.cend())
        return *known;
    QString standIn;
    if (const QFileInfo info(folder); !info.exists() && !info.isSymLink() && !info.isRoot()) {
        standIn = placeFor(folder);
        makeStagedFolder(standIn, folder);
    }
    m_standIns.insert(folder, standIn);
    return standIn;
}

QString StagedFiles::placeFor(const QString& path)
{
    const QFileInfo info(path);
    const std::scoped_lock lock(m_mutex);
    if (const QString around = standInFor(info.absolutePath()); !around.isEmpty())
        return around + '/' + info.fileName();
    return plan(info.exists() ? FileMove::Kind::Replace : FileMove::Kind::Add, info.absoluteFilePath());
}

void StagedFiles::add(const QString& path, const QByteArray& content)
{
    const QFileInfo info(path);
    if (info.isDir())
        fail(Error{QObject::tr("A folder is in the way of this file."), path});
    QFile file(placeFor(path));

    // Only a file that replaces another is worth the wait for the disk.
    if (info.exists()) {
        if (const Status written = writeFile(file.fileName(), content); !written)
            fail(Error{written.error().cause, path});
        file.setPermissions(info.permissions());
    } else if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush()) {
        fail(Error{QObject::tr("The file cannot be written: %1").arg(file.errorString()), path});
    }
}

void StagedFiles::remove(const QString& path)
{
    const std::scoped_lock lock(m_mutex);
    plan(FileMove::Kind::Remove, QFileInfo(path).absoluteFilePath());
}

void StagedFiles::commit()
{
    makeMoves(m_moves);
    m_madeFolder = false;
}

} // namespace sheetsmith
