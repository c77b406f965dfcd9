#pragma once

#include "model/migration/migrating.h"
#include "model/migration/migrator.h"
#include "model/migration/schema_version.h"

namespace sheetsmith {

/// Works out which migrations each document needs, and takes it through them.
class MigrationPass
{
public:
    struct Part {
        QString package;
        /// As it is after the pass.
        SchemaVersion version;
        /// The numbers that every document needs.
        QList<int> due;
        /// All that run for any document.
        QList<int> ran;
        int changed = 0;
        int failed = 0;
    };
    struct Migrated {
        Json before;
        Json after;
        /// By part.
        QList<bool> changed = {};
        QList<std::optional<SchemaVersion::Failure>> failures = {};
        QList<Error> notices = {};
    };

    /// `catalog` has the new packages. Calls fail() if one is older than the world, or a script does not load.
    MigrationPass(Store& store, const std::shared_ptr<const Catalog>& catalog, const MigrationRequest& request);

    /// Only the packages that have something to run.
    const QList<Part>& parts() const { return m_parts; }
    /// The documents that need any.
    const QList<Uuid>& documents() const { return m_documents; }

    /// Safe on any thread.
    Migrated migrate(const Uuid& uuid, const Json& source);
    /// The outcome for a document that could not be read, or not be stored as it came out.
    Migrated failed(const Uuid& uuid, const Error& error) const;
    /// Counts a document's outcome into the parts and the report.
    void record(const Uuid& uuid, const Migrated& migrated, MigrationReport& report);
    QList<MigrationReport::Ran> ran() const;

private:
    QList<Migration> numbered(const QString& package, const QList<int>& numbers) const;

    std::shared_ptr<const Catalog> m_catalog;
    QList<Part> m_parts;
    /// The parts as they were at the start, for the workers to read.
    QList<Part> m_planned;
    QList<Uuid> m_documents;
    Migrator m_migrator;
};

/// Calls fail() if the world has gone further than the package's migrations reach.
void refuseOlderPackage(Store& store, const Package& package, qsizetype migrations);
ActorTypes actorTypesIn(Store& store);

/// The packages with others added, or in the place of those of their ids.
QList<Package> packagesWith(QList<Package> packages, const QList<Package>& taken);

} // namespace sheetsmith
