#pragma once

#include "model/document/entry.h"

#include <QHash>

namespace sheetsmith {

/// Which file of a source tree each document goes to.
struct TreeLayout {
    /// Relative to the tree's folder, in the order of the entries.
    QStringList files;
    /// Files that are there already and belong to none of the documents.
    QStringList strangers;
};

/// A document keeps the file that it has in `folder`, or else the name that it was imported under (`origins`). No two
/// share a file, and none takes a stranger's.
TreeLayout layOutTree(const QString& folder, const QList<Entry>& entries, const QHash<Uuid, QString>& origins,
                      bool asYaml);

} // namespace sheetsmith
