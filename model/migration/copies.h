#pragma once

#include "model/base/json.h"
#include "model/document/uuid.h"

#include <QHash>

#include <functional>

namespace sheetsmith {

/// A document anywhere in a stored one: embedded, inside an adventure, or as a token's override of its actor.
struct Copy {
    Uuid uuid;
    /// "Actor" for an override, whose subtype is that of its actor.
    QString kind;
    QString type;
    /// An override holds only what differs from its actor.
    bool isPartial = false;
    const Copy* holder = nullptr;
    /// For a token: its actor.
    QString actorId = {};

    /// The actor that holds it at any depth, or that it is; null if there is none.
    const Copy* actor() const;
};

/// The subtypes of actors by id, which their tokens do not state.
using ActorTypes = QHash<QString, QString>;

/// Gives each copy to `change`, those that it holds first, and puts what that returns in its place. An error names the
/// copy.
using CopyChange = std::function<Json(const Copy& copy, const Json& data)>;
Json withEachCopy(const Uuid& uuid, const Json& source, const ActorTypes& actors, const CopyChange& change);

} // namespace sheetsmith
