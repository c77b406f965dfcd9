#pragma once

#include "model/base/result.h"

#include <QMutex>
#include <QTemporaryDir>

namespace sheetsmith {

/// Files that are written aside and put in place together, so that a job that fails or is cancelled changes nothing.
/// Every failure calls fail().
class StagedFiles
{
public:
    /// All the files lie in `folder`, which is created if need be.
    explicit StagedFiles(const QString& folder);
    ~StagedFiles();
    Q_DISABLE_COPY_MOVE(StagedFiles)

    /// Thread-safe.
    void add(const QString& path, const QByteArray& content);
    /// Returns where to build the folder that is to take the place of `path`.
    QString addFolder(const QString& path);
    void remove(const QString& path) { m_removals.append(path); }
    void commit();

private:
    QString stagedPath(qsizetype index) const;

    QString m_folder;
    bool m_madeFolder;
    QTemporaryDir m_stage;
    QMutex m_mutex;
    QStringList m_targets;
    QStringList m_removals;
};

} // namespace sheetsmith
