#pragma once

#include "model/base/path.h"

namespace sheetsmith {

/// A field of many documents, as a table shows it and a filter reads it.
struct Column {
    Path path;
    /// The value after scripts and effects, instead of the stored one. A field that is not persisted has no other.
    bool isFinal = false;

    /// "system.hp.max", or "final(system.hp.max)".
    QString text() const;
    static Column parse(const QString& text);

    bool operator==(const Column&) const = default;
};

} // namespace sheetsmith
