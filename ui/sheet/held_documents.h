#pragma once

#include "model/document/kinds.h"
#include "ui/editors/binding.h"

#include <optional>

namespace sheetsmith::ui {

/// A row of a list of embedded documents.
struct HeldDocument {
    Uuid uuid;
    Json source;
    /// For an effect that comes from one of the actor's items: that item's name.
    std::optional<QString> item = {};
    /// An effect that is switched on, but that a script or its duration keeps from applying.
    bool isSuppressed = false;

    bool operator==(const HeldDocument&) const = default;
};

/// Those of a collection in their order; after an actor's own effects, those that its items transfer.
QList<HeldDocument> heldDocuments(const Binding& binding, const EmbeddedCollection& collection);

} // namespace sheetsmith::ui
