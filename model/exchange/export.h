#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

namespace sheetsmith {

enum class ExportFormat { Json, Yaml };

struct ExportOptions {
    ExportFormat format = ExportFormat::Json;
    /// Names or ids of packs, or names of the world's collections ("actors"). Empty: everything.
    QStringList packs = {};
};

struct ExportReport {
    int written = 0;
    /// Documents whose files were there already and up to date.
    int unchanged = 0;
    QList<Error> notices;
};

/// Writes `folder/<pack>/`, one file a document. The world's own documents go under their collection's name.
Result<ExportReport> exportWorld(World& world, const QString& folder, const ExportOptions& options,
                                 const Progress& progress = Progress());

/// The name that Foundry's Export Data gives a document's file.
QString exportFileName(const Uuid& uuid, const QString& name);
/// Writes one document for Foundry's Import Data.
Status exportDocument(const World& world, const Uuid& uuid, const QString& file);

} // namespace sheetsmith
