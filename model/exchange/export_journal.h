#pragma once

#include "model/base/json.h"
#include "model/base/progress.h"
#include "model/document/uuid.h"
#include "model/exchange/staged_files.h"

#include <QFile>

#include <deque>

namespace sheetsmith {

class World;

/// What the world and a database, tree or file outside hold alike once an export is made.
struct Agreement {
    struct Document {
        Uuid uuid;
        /// Empty for one that is removed.
        QByteArray fingerprint;
        /// Inside a tree, if it is written.
        QString file = {};
    };

    QString target;
    QList<Document> documents = {};
};

/// One export or write-back: its files, its backup and its baselines take effect together. A journal beside the world
/// names the stages, and then the moves, so that another program can finish the job if this one is killed. Where that
/// cannot be written, the job runs without it. Every failure calls fail().
class ExportJournal
{
public:
    /// Waits for any other export of the world, and finishes one that was interrupted.
    ExportJournal(const World& world, const Progress& progress);
    ~ExportJournal();
    Q_DISABLE_COPY_MOVE(ExportJournal)

    const World& world() const { return m_world; }
    StagedFiles& stageIn(const QString& folder);
    /// Keeps a copy of `file` under that name in the job's backup.
    void backUp(const QString& file, const QString& name);
    void note(const Agreement& agreement) { m_agreements.append(agreement); }
    void commit();

    /// Empty if nothing was copied.
    const QString& backup() const { return m_backup; }
    const QList<Error>& notices() const { return m_notices; }

private:
    void write(const Json& entry);

    const World& m_world;
    /// Locked for as long as it is open.
    QFile m_file;
    bool m_isKept = false;
    std::deque<StagedFiles> m_stages;
    QHash<QString, StagedFiles*> m_stagesByFolder;
    QList<Agreement> m_agreements;
    QString m_backup;
    QString m_stagedBackup;
    QList<Error> m_notices;
};

/// Finishes an export whose program died after staging all of it, or else clears it away. What has changed outside
/// since then stays as it is. It leaves a running export alone. Returns what the user should be told.
QList<Error> finishInterruptedExport(const World& world);

} // namespace sheetsmith
