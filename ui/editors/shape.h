#pragma once

#include "ui/editors/binding.h"

/// What a field and its value look like, which decides how a form arranges them.
namespace sheetsmith::ui {

/// A schema, variant or free object.
bool isGroup(const Field& field);
bool isList(const Field& field);
bool isMap(const Field& field);
bool isReference(const Field& field);
bool isProse(const Field& field);
/// A set of words or numbers, or a guessed list of words.
bool isTagList(const Field& field);
/// A list or map whose entries each have a type of their own.
bool holdsVariants(const Field& field);
/// Whether it holds fields that get editors of their own.
bool holdsFields(const Field& field);
/// Whether its own editor can show the value. An empty list will do for an empty map, and the reverse; a
/// word will do for a set of words.
bool suitsEditor(const Field& field, const Json& value);
/// Whether its editor suits a cell of a grid.
bool suitsCell(const Field& field);
/// A schema whose keys all hold the same small group: the six abilities, say.
bool hasLikeEntries(const Binding& binding, const FieldNode& node, const Json& value);

/// The field's choices; for the document's own `type`, the subtypes; for the id of an embedded document, its like.
QList<Choice> offersFor(const Binding& binding, const FieldNode& node);

/// Whether it holds nothing but nulls, zeros, empty texts and false.
bool isBlank(const Json& value);

/// Not hidden by the sheet file, and not a rare field that is absent.
bool isShown(const DocumentSchema& schema, const FieldNode& node, const Json& value);
/// Likewise, with the derived values.
bool isShown(const Binding& binding, const FieldNode& node);
/// The effective value with the derived values in it. It is for arranging a form, and must never be written.
Json shownValue(const Binding& binding, const Path& path);
/// The children that a group shows: those that are shown and have no place of their own.
QList<FieldNode> shownChildren(Binding& binding, const FieldNode& node);
bool hasPlacedChild(Binding& binding, const FieldNode& node);

} // namespace sheetsmith::ui
