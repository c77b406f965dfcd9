#pragma once

#include "model/migration/copies.h"
#include "model/migration/migration.h"
#include "model/script/script_thread.h"

namespace sheetsmith {

class Catalog;

/// Takes top-level documents through migrations, without storing them. Safe on any thread. What cannot be migrated
/// calls fail(), naming the file, the document and the field.
class Migrator
{
public:
    /// `actors` has the subtypes as they are stored now.
    Migrator(std::shared_ptr<const Catalog> catalog, ActorTypes actors);

    /// Calls fail() if a script among them does not load, which is no document's fault.
    void check(const QList<Migration>& migrations);

    Json migrated(const QString& package, const QList<Migration>& migrations, const Uuid& uuid, Json source,
                  QList<Error>& notices, const ActorTypes& earlier = {});
    /// Those of the document's tokens' actors. A later call of migrated() needs them as `earlier`, since the actors
    /// will have moved on by then.
    ActorTypes actorsOf(const Uuid& uuid, const Json& source, const ActorTypes& earlier) const;

    /// For a document that is imported: the enabled packages' repeatable migrations, then its models' `migrateData`.
    Json caughtUp(const Uuid& uuid, Json source, QList<Error>& notices);

private:
    Json afterStep(const MigrationStep& step, const Uuid& uuid, const Json& source, ActorTypes& actors,
                   QList<Error>& notices) const;
    Json afterScript(const Migration& migration, const Uuid& uuid, const Json& source, const ActorTypes& actors);
    Json afterMigrateData(const Copy& copy, Json data);
    Json transformed(const QStringList& scripts, const QString& method, const Json& data, const Json& context);

    std::shared_ptr<const Catalog> m_catalog;
    ActorTypes m_actors;
    ScriptThread m_scripts;
};

} // namespace sheetsmith
