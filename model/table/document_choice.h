#pragma once

#include "model/base/progress.h"
#include "model/table/filter.h"
#include "model/world/world.h"

#include <optional>

namespace sheetsmith {

/// Top-level documents, described in a user's words. What is left unset does not narrow the choice.
struct DocumentChoice {
    /// As typeNamed() reads it.
    std::optional<QString> type = {};
    /// A pack's name or id, or a collection of the world.
    std::optional<QString> pack = {};
    QString search = {};
    Filter filter = {};
};

/// Calls fail() for a pack or kind that does not exist. A subtype or collection that the world lacks is a notice.
QList<Entry> listChosen(const World& world, const DocumentChoice& choice, QList<Error>& notices,
                        const Progress& progress = Progress());

} // namespace sheetsmith
