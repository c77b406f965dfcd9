#pragma once

#include "model/base/result.h"
#include "model/exchange/file_moves.h"

#include <QHash>

#include <mutex>

namespace sheetsmith {

/// Files that are written aside and put in place together, so that a job that fails or is cancelled changes nothing.
/// An ExportJournal makes that hold for a job that is killed too. Every failure calls fail().
class StagedFiles
{
public:
    /// All the files lie in `folder`, which is created if need be. `name` is that of the stage inside it.
    explicit StagedFiles(const QString& folder, const QString& name = {});
    ~StagedFiles();
    Q_DISABLE_COPY_MOVE(StagedFiles)

    /// Thread-safe.
    void add(const QString& path, const QByteArray& content);
    /// Returns where to build the folder or file that is to take the place of `path`.
    QString placeFor(const QString& path);
    void remove(const QString& path);
    /// A place to work in, which goes with the stage.
    QString scratch() const { return m_stage + "/scratch"; }

    const QList<FileMove>& moves() const { return m_moves; }
    void commit();

private:
    QString plan(FileMove::Kind kind, const QString& target);
    /// A folder that does not exist yet is built whole in the stage, and needs only one move. Empty for any other.
    QString standInFor(const QString& folder);

    QString m_folder;
    bool m_madeFolder;
    QString m_stage;
    std::recursive_mutex m_mutex;
    QList<FileMove> m_moves;
    QHash<QString, QString> m_standIns;
};

} // namespace sheetsmith
