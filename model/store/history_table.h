#pragma once

#include "model/store/step_log.h"

namespace sheetsmith {

/// The undo steps as a record of the past: by document, and for pruning. Steps that are undone are no part of it.
class HistoryTable
{
public:
    explicit HistoryTable(Database& database)
        : m_database(database)
    {}

    /// Each change to a top-level document, by its key for StepLog::change(), with its step. Newest first.
    QList<std::pair<LoggedStep, qint64>> changesTo(const Uuid& top) const;
    /// The top-level documents that a step after `step` deleted, or whose embedded documents it may have added or
    /// removed; and those that such a step created.
    QList<Uuid> comingsAndGoingsAfter(qint64 step) const;
    bool isInForce(qint64 step) const;
    /// 0 if there is none.
    qint64 lastMigration() const;

    /// The last of the steps that were all made before `time`; 0 if there is none.
    qint64 lastStepBefore(const QDateTime& time) const;
    int stepsUpTo(qint64 last) const;
    int undoneSteps() const;
    /// What the steps brought to packs, baselines and originals stays, unless one of them has replaced it.
    void dropStepsUpTo(qint64 last);
    /// With all that they brought.
    void dropUndoneSteps();
    /// The copies that have originals.
    QStringList copiesWithOriginals() const;
    /// Whether any step names the document, be it undone.
    bool mentions(const Uuid& top) const;
    void dropOriginalsOf(const QString& copy);
    /// The contents that no document, step or original holds. Returns how many there were.
    int dropUnusedFiles();

    qint64 fileBytes() const;
    /// Gives the free space back to the disk. It cannot run inside a transaction.
    void compact();

private:
    Database& m_database;
};

} // namespace sheetsmith
