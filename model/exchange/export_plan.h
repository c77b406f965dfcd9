#pragma once

#include "model/world/world.h"

namespace sheetsmith {

/// A pack, or one of the world's own collections.
struct ExportBatch {
    /// A collection has no id.
    Pack pack;
    /// What its folder is called.
    QString name;
    QString label;
    QList<Entry> entries;
};

/// The packs and collections named, or all. Calls fail() for a name that the world does not have.
QList<ExportBatch> planExport(const World& world, const QStringList& names);

} // namespace sheetsmith
