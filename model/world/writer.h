#pragma once

#include "model/schema/census.h"
#include "model/world/revision.h"
#include "model/world/world.h"

#include <QMap>

namespace sheetsmith {

struct Original;

/// The inside of World::write(): it sanitizes and stores documents, and keeps the history, the indexes and the
/// census in step. Cleaning and validating come before it, in commands.h. Every failure calls fail().
class Writer
{
public:
    /// Stores a document at any level: a new one goes to the end of its parent's list, and an absent source deletes.
    void put(const Uuid& uuid, const Json& source);
    /// For a revision that was worked out against what is stored now.
    void apply(const Revision& revision);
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

    void store(const Revision& revision);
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
    QList<Package> m_packagesAtStart;
    QMap<std::pair<QString, QString>, Census> m_census;
    Outcome m_outcome;
    ChangeSet m_changes;
};

} // namespace sheetsmith
