#pragma once

#include "model/exchange/import.h"

namespace sheetsmith {

/// Files that go to one place.
struct ImportBatch {
    /// Without an id: the world's own documents. Without a kind: the first document tells.
    Pack pack;
    QString folder;
    /// Relative to `folder`.
    QStringList files;
};

/// What the paths that a user gave turn out to hold.
struct ImportPlan {
    QList<Package> packages;
    QList<ImportBatch> batches;
    QList<Error> failures;
    QList<Error> notices;
};

/// Looks at folders and manifests, but reads no document. Calls fail() if a package is wrong.
ImportPlan planImport(const World& world, const QStringList& paths, const ImportOptions& options);

} // namespace sheetsmith
