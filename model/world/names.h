#pragma once

#include "model/world/commands.h"

/// What the names that users write stand for. Each function calls fail() for a name that stands for nothing.
namespace sheetsmith {

struct TypeName {
    QString kind;
    /// Empty if none was named.
    QString subtype;
};

/// "Actor", "actors", "Actor.npc" or "Item.module.relic". It does not check the subtype. A collection comes
/// before Foundry's of the same name; one that is new must start in lower case, unless this is a Sapling project.
TypeName typeNamed(const World& world, const QString& text);
/// The type of a new document, whose subtype may also stand in its data.
TypeName typeToCreate(const World& world, const QString& text, const Json& data);
/// Whether the kind has `type` and `system`.
bool hasSubtypes(const QString& kind);
/// The id of the user with this email or id.
QString userNamed(const World& world, const QString& name);
bool hasSubtype(const World& world, const TypeName& type);
/// Says that the world lacks this subtype, or that one is needed, and names those that it has.
Error wrongSubtype(const World& world, const TypeName& type);

Error missingCollection(const World& world, const QString& name);

/// The id of the pack with this id or name.
QString packNamed(const World& world, const QString& name);
bool hasPack(const World& world, const QString& name);
/// The place within a document or a folder.
Place placeInside(const Uuid& parent);

} // namespace sheetsmith
