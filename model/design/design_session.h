#pragma once

#include "model/design/draft_editor.h"
#include "model/migration/migrating.h"

namespace sheetsmith {

/// The work on one package's draft, with undo. Each change is kept in the world at once, so a draft survives a restart.
/// When the package itself changes, the draft is laid over the new version. It belongs to its world's thread.
class DesignSession : public QObject
{
    Q_OBJECT

public:
    /// For one of the world's packages, or one that has only a draft so far.
    static Result<std::unique_ptr<DesignSession>> open(World& world, const QString& package);
    /// Starts the draft of a package that the world does not have yet: see newPackage().
    static Result<std::unique_ptr<DesignSession>> create(World& world, const Package& package);
    /// The ids of the packages that have a draft.
    static QStringList drafts(const World& world);

    World& world() const { return m_world; }
    const Draft& draft() const { return m_draft; }
    bool hasChanges() const { return !m_changes.isNothing(); }
    /// The world's packages as they would be.
    const std::shared_ptr<const Catalog>& catalog() const { return m_catalog; }
    /// Runs queries of a DraftEditor on a copy of the draft.
    Status inspect(const std::function<void(const DraftEditor&)>& look) const;

    /// One undo step, or none if it is refused or leaves a model, sheet or manifest wrong. Consecutive changes with the
    /// same `mergeKey` are one step.
    Status change(const QString& label, const std::function<void(DraftEditor&)>& act, const QString& mergeKey = {});
    /// Drops the whole draft, as an undo step.
    Status discard();
    QString undoLabel() const { return m_undo.isEmpty() ? QString() : m_undo.last().label; }
    QString redoLabel() const { return m_redo.isEmpty() ? QString() : m_redo.last().label; }
    Status undo() { return travel(m_undo, m_redo); }
    Status redo() { return travel(m_redo, m_undo); }

    /// What the draft may say, but is unlikely to mean.
    QList<Error> doubts() const;
    /// The language whose texts are edited at first: the user's, unless the game has texts and none in that one.
    QString startingLanguage() const;

    /// A top-level document of the world as it would be after Apply.
    Result<Json> migratedSource(const Uuid& uuid) const;
    /// The package to give to previewMigration() and applyDraft(), with the draft's steps as its next migration.
    Package finished(const QString& description) const;

signals:
    void changed();

private:
    struct Step {
        QString label;
        Json changes;
    };

    DesignSession(World& world, QString package);
    Package base() const;
    void take(const Json& changes, bool store);
    Status travel(QList<Step>& from, QList<Step>& to);
    void followWorld();

    World& m_world;
    QString m_package;
    Json m_changes;
    Draft m_draft;
    std::shared_ptr<const Catalog> m_catalog;
    QList<Step> m_undo;
    QList<Step> m_redo;
    QString m_mergeKey;
};

/// Takes a finished package into the world, migrates the documents, writes the package's folder if it has one, and
/// drops its draft. It changes nothing if it fails or is cancelled, and refuses to write over a file that was changed
/// outside.
Result<MigrationReport> applyDraft(World& world, const Package& finished, const Progress& progress = Progress());

} // namespace sheetsmith
