#pragma once

#include "model/exchange/collection_sources.h"
#include "model/exchange/import.h"
#include "model/exchange/repository.h"

namespace sheetsmith {

/// Files, or a database, that go to one place.
struct ImportBatch {
    /// Without an id: the world's own documents. Without a kind: the first document tells.
    Pack pack;
    Repository source;
    /// For a source tree: relative to it.
    QStringList files = {};
    /// Whether the pack lives there, so that writing back may change it. A loose file's folder is no such place.
    bool isHome = true;
};

/// What the paths that a user gave turn out to hold.
struct ImportPlan {
    QList<Package> packages;
    QList<ImportBatch> batches;
    QList<CollectionSource> collections;
    QList<Error> failures;
    QList<Error> notices;
};

/// Looks at folders and manifests, but reads no document. Calls fail() if a package is wrong.
ImportPlan planImport(const World& world, const QStringList& paths, const ImportOptions& options);

} // namespace sheetsmith
