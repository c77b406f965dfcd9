#pragma once

#include "model/base/json.h"
#include "model/document/entry.h"
#include "model/document/kinds.h"

#include <functional>
#include <optional>

/// A stored document is a tree of levels: the top-level document, and those embedded in it.
namespace sheetsmith {

struct Level {
    Uuid uuid;
    /// From the top-level document: {"items", "3"}.
    Path path;
    Json source;
};

/// The level and all below it, each before its children.
QList<Level> levelsOf(const Uuid& uuid, const Json& source);

/// Where the document `uuid` is in its top-level document.
std::optional<Path> locate(const Uuid& uuid, const Json& top);

/// The subtype that a document's schema goes by; empty for kinds without subtypes.
QString subtypeOf(const QString& kind, const Json& source);
/// Its name, or else something to know it by.
QString displayName(const Uuid& uuid, const Json& source);
Entry entryOf(const Uuid& uuid, const Json& source);
/// "Goblin (Actor.id)", for messages.
QString nameAndUuid(const Uuid& uuid, const Json& source);

/// A document without those embedded in it.
Json ownData(const QString& kind, Json source);

} // namespace sheetsmith
