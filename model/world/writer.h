#pragma once

#include "model/schema/census.h"
#include "model/world/revision.h"
#include "model/world/world.h"

#include <QMap>
#include <QSet>

namespace sheetsmith {

struct Original;

/// The inside of World::write(): it sanitizes and stores documents, and keeps the history, the indexes and the
/// census in step. Cleaning and validating come before it, in commands.h. Every failure calls fail().
class Writer
{
public:
    /// Stores a document at any level: a new one goes to the end of its parent's list, and an absent source deletes.
    void put(const Uuid& uuid, const Json& source);
    enum class Rules {
        Enforced,
        /// For what admit() has returned.
        Admitted,
        /// For a migration or a copy of a world, which must not stop at what is wrong with a document.
        AsItIs,
    };
    /// For a revision that was worked out against what is stored now.
    void apply(const Revision& revision, Rules rules = Rules::Enforced);
    /// The part of a revision that the user may write, with a record's automatic fields; or why it is refused. A job
    /// that goes on after a refused document calls this before apply().
    Result<Revision> admit(const Revision& revision) const;
    /// For an import of records: References may point at these before they are there, and an admin's records keep the
    /// automatic fields that they bring.
    void expectRecords(const QSet<Uuid>& uuids)
    {
        m_coming = uuids;
        m_keepsStamps = true;
    }
    /// Stores a file's content, and returns the value for a File field. `name` may be a path. The content stays only if
    /// a document of this write holds it. See stored_files.h.
    Json storeFile(const QString& name, const QByteArray& content);
    /// Adds a pack, or gives it another label.
    void putPack(const Pack& pack);
    /// What the source of a copied item held. It comes and goes with the undo step.
    void putOriginal(const Uuid& copy, const Original& original);
    /// Refuses one that is older than the world. runMigrations() must follow.
    void putPackage(const Package& package);
    /// Whether the world had the package when this write began.
    bool hadPackage(const QString& id) const;
    /// Undo leaves packages alone, unless it takes back a migration: this makes it return to the package and the schema
    /// version that there were, so that the documents always suit them.
    void keepPackageForUndo(const QString& id);

    /// The undo step of this write; 0 while it has changed nothing.
    qint64 currentStep() const { return m_step; }

    void setLabel(const QString& label) { m_label = label; }
    void setLabelIfNone(const QString& label) { m_label = m_label.isEmpty() ? label : m_label; }
    void addNotice(const Error& notice) { m_outcome.notices.append(notice); }
    void addCreated(const Uuid& uuid) { m_outcome.created.append(uuid); }

private:
    friend class World;

    Writer(World& world, QString label, QString mergeKey);

    Json stamped(const Uuid& uuid, const Json& before, Json record) const;
    void checkWhatRemains() const;
    void store(const Revision& revision, Rules rules);
    void indexUniqueValues(qint64 document, const Revision& revision, Rules rules);
    /// If the user may undo only part of another's step, that part becomes a step of its own. False otherwise.
    bool travelInPart(const LoggedStep& target, bool backwards);
    void index(qint64 document, const Revision& revision);
    bool mergeIntoLastStep(const Revision& revision);
    qint64 step();
    /// Takes back the last step, or does the next one again.
    void travel(bool backwards);
    void swapPackages(qint64 step, bool backwards);
    void rebuildIndexes();
    /// Rebuilds the link index if the models now have other id fields than it was built with.
    void followModels();
    void finish();

    World& m_world;
    QString m_label;
    QString m_mergeKey;
    qint64 m_step = 0;
    QSet<Uuid> m_coming;
    bool m_keepsStamps = false;
    /// The hashes of the contents that this write was given, and of the new ones that no document holds yet.
    QSet<QString> m_broughtFiles;
    QSet<QString> m_unusedFiles;
    QList<Entry> m_deletedRecords;
    bool m_changedUsers = false;
    bool m_neededLogin = false;
    QList<Package> m_packagesAtStart;
    QMap<std::pair<QString, QString>, Census> m_census;
    Outcome m_outcome;
    ChangeSet m_changes;
};

} // namespace sheetsmith
