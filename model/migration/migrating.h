#pragma once

#include "model/base/progress.h"
#include "model/migration/migration.h"
#include "model/store/migration_log.h"
#include "model/world/problems.h"

/// Bringing a world's documents up to its packages' schema versions.
namespace sheetsmith {

struct MigrationRequest {
    /// New packages, or newer versions of the world's, to take first.
    QList<Package> packages = {};
    /// Tries again the documents whose migration failed.
    bool retry = false;
    /// Runs one migration of a package again, on every document.
    QString rerunPackage = {};
    int rerunNumber = 0;
};

struct MigrationReport {
    struct Ran {
        QString package;
        int number = 0;
        QString description;
    };
    /// For a top-level document.
    struct Change {
        Uuid uuid;
        QString name;
        /// As model/document/patch.h makes it.
        Json patch;
        /// The names of the embedded documents that it touches, by their path: {"items", "3"}.
        QMap<Path, QString> embeddedNames = {};
    };

    /// Empty if nothing was due.
    QList<Ran> ran;
    int changed = 0;
    /// Documents that were left as they were.
    QList<Error> failures;
    QList<Error> notices;
    /// The file that holds the world as it was; empty if there was nothing to keep.
    QString backup;

    /// Only a preview has these. The errors are those that the documents did not have before.
    QList<Change> changes;
    QList<Problem> newErrors;

    /// What ran, what it changed and where the backup is, a sentence each.
    QStringList summary() const;
};

/// Takes the packages and runs what is due, after a backup, as one transaction and one undo step. If another program
/// is migrating, it waits, and then finds nothing due.
Result<MigrationReport> migrate(World& world, const MigrationRequest& request, const Progress& progress = Progress());
/// What migrate() would do. It writes nothing.
Result<MigrationReport> previewMigration(const World& world, const MigrationRequest& request,
                                         const Progress& progress = Progress());

/// For a write that has added packages or turned them on: migrate()'s work inside it. Calls fail().
MigrationReport runMigrations(World& world, Writer& writer, const MigrationRequest& request, const Progress& progress);

struct PackageVersion {
    Package package;
    int version = 0;
    QList<Migration> migrations;
    int failedDocuments = 0;
};
Result<QList<PackageVersion>> packageVersions(const World& world);
/// Newest first.
Result<QList<LoggedMigration>> migrationLog(const World& world);

/// The world's enabled packages as their folders have them now, where those differ, with the schemas that were read
/// from their scripts. A folder that is gone is passed over, and one that cannot be read goes to `problems`.
QList<Package> changedPackages(const World& world, QList<Error>& problems);
/// Whether taking the package would migrate to a version that the user has gone back from.
bool wasDeclined(const World& world, const Package& package);

} // namespace sheetsmith
