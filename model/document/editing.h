#pragma once

#include "model/document/document_schema.h"
#include "model/document/edit.h"

namespace sheetsmith {

/// Applies an edit to one document, cleaning and validating only what the edit brings. Calls fail(), naming the field,
/// if that is invalid; what cleaning changed goes to `notices`.
Json applyEdit(const DocumentSchema& schema, const Json& document, const Edit& edit, QList<Error>& notices);

/// Cleans and validates a value in full, with the same ways of telling.
Json cleanForWrite(const FieldNode& node, const Json& value, QList<Error>& notices);

/// What the field at `path` makes of text from a command line. Calls fail() if it makes nothing of it.
Json castText(const DocumentSchema& schema, const Json& document, const Path& path, const QString& text);

} // namespace sheetsmith
