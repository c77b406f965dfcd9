#pragma once

#include "model/base/progress.h"
#include "model/world/world.h"

#include <QHash>

#include <optional>

namespace sheetsmith {

/// The values that documents have in a field in which they differ.
struct Variety {
    /// The first few that are there; for lists, of the members that not all have.
    QList<Json> examples;
    bool hasMore = false;
    bool isSometimesAbsent = false;
    /// The lowest and the highest of those that are numbers.
    std::optional<std::pair<double, double>> range = {};
    bool hasFractions = false;
};

/// Several documents, seen through the fields of one of their subtypes. Those of other subtypes count where they have
/// a value.
struct Likeness {
    QString kind;
    QString type;
    /// The documents of this subtype: how many, and the first.
    qsizetype count = 0;
    Uuid first;
    /// A document of what they agree in. Where they differ it has null, or a list's common members.
    Json shared = {};
    QHash<Path, Variety> differences = {};
};

/// One for each subtype, the commonest first. Documents that are gone are passed over. It keeps no document, so any
/// number will do.
Result<QList<Likeness>> compareDocuments(const World& world, const QList<Uuid>& uuids,
                                         const Progress& progress = Progress());

} // namespace sheetsmith
