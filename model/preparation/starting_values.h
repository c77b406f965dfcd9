#pragma once

#include "model/schema/field.h"

#include <functional>

namespace sheetsmith {

/// A stored value as preparation first sees it: cleaned where that makes it valid, with initial values in place of
/// absent ones and of those that are not persisted. Unlike in Foundry, keys that the model lacks stay.
Json startingValueOf(const Field& field, const Json& stored);

/// Calls `visit` for a value and each one in it that has a declared field, present or not, outermost first. A
/// TypedSchema's value is visited twice: with that field, and with its variant's.
using FieldVisitor = std::function<void(const Path& path, const Field& field, const Json& value)>;
void visitFields(const Field& field, const Json& value, const Path& path, const FieldVisitor& visit);

/// The field that a model declares at a path below `field`; null if there is none, or only a guess.
const Field* declaredFieldAt(const Field& field, const Json& value, const Path& path);

} // namespace sheetsmith
