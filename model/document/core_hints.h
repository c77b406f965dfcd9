#pragma once

#include "model/document/document_schema.h"

/// How to show what is inside Foundry's own objects: tokens, durations, ownership and `_stats`. Their keys change with
/// Foundry's versions, so the core schema leaves them open, and nothing here bears on what is valid or stored.
namespace sheetsmith::core_hints {

/// In the application's language; empty where none is known.
QString label(const QString& kind, const Path& path);
/// The meanings of a number that stands for one of Foundry's constants.
QList<Choice> choices(const QString& kind, const Path& path);
/// Whether a number there counts the milliseconds since 1970.
bool isTime(const QString& kind, const Path& path);

/// The keys to offer in the object `value` at this path, even while it lacks them.
QStringList offeredKeys(const QString& kind, const Path& path, const Json& value);
/// The field of such a key, for when there is no value to guess from. Null for any other.
FieldPtr offeredField(const QString& kind, const Path& path);

} // namespace sheetsmith::core_hints
