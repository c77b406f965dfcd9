#pragma once

#include "model/document/document_schema.h"

/// Fields and values as a preview shows them.
namespace sheetsmith {

/// "Hit Points › Maximum". An entry that is known by its id goes by its name or its type.
QString fieldTitle(const DocumentSchema& schema, const Path& path, const Json& document);
/// The value at a path on one line: choices by their labels, and rich text without its markup.
QString valueText(const DocumentSchema& schema, const Path& path, const Json& document);
/// The value as JSON, for two that differ in what valueText() does not show, such as markup.
QString storedText(const Json& value);

/// Absent, null, empty text, or a list or group of nothing else.
bool holdsNothing(const Json& value);

} // namespace sheetsmith
