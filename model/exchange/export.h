#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

namespace sheetsmith {

/// Records go into Json and JsonLines, and Foundry's documents into all but JsonLines.
enum class ExportFormat { Json, Yaml, LevelDb, NeDb, JsonLines };

/// What to do with a document that changed both in the world and at the target, since it was last read or written
/// there.
enum class OnConflict { Refuse, Overwrite, KeepTheirs };

struct ExportOptions {
    ExportFormat format = ExportFormat::Json;
    /// Names or ids of packs, or names of the world's collections ("actors", "movies"). Empty: everything but
    /// `users`.
    QStringList packs = {};
    /// Only tells what would change.
    bool dryRun = false;
    OnConflict onConflict = OnConflict::Refuse;
    /// Records get `$oid` and `$date`, for MongoDB.
    bool mongoForm = false;
};

/// One difference that an export makes at its target.
struct ExportChange {
    enum class Action { Add, Change, Remove };

    Action action = Action::Add;
    Uuid uuid;
    QString name;
    /// The database or source tree.
    QString target;
    bool isConflict = false;
};

struct ExportReport {
    int written = 0;
    /// Documents that were there already, and were left as they are.
    int unchanged = 0;
    QList<Error> notices;
    int removed = 0;
    /// Conflicts too, whatever became of them.
    QList<ExportChange> changes = {};
    /// Nothing was written, because there are conflicts and the options say to refuse.
    bool isRefused = false;
    /// The folder with copies of what was replaced or removed; empty if nothing was.
    QString backup = {};
};

/// Writes `folder/<pack>/`, or `folder/<pack>.db`. The world's own documents go under their collection's name. What is
/// there already is changed only where the world differs, as by writeBack(). A collection of records becomes
/// `folder/<collection>.json` or `.jsonl`.
Result<ExportReport> exportWorld(World& world, const QString& folder, const ExportOptions& options,
                                 const Progress& progress = Progress());

/// A database or source tree that a pack or collection was imported from.
struct PackSource {
    /// What ExportOptions::packs calls it.
    QString name;
    QString label;
    QString path;
    ExportFormat format = ExportFormat::Json;
};

/// Those that still exist.
Result<QList<PackSource>> packSources(const World& world);

/// Writes each pack to where it was imported from, whatever `options.format` says. What changed only there is kept, and
/// a database that Foundry has open is refused.
Result<ExportReport> writeBack(World& world, const ExportOptions& options, const Progress& progress = Progress());

/// The name that Foundry's Export Data gives a document's file.
QString exportFileName(const Uuid& uuid, const QString& name);
/// Writes one document for Foundry's Import Data.
Status exportDocument(const World& world, const Uuid& uuid, const QString& file);

} // namespace sheetsmith
