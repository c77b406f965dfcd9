#pragma once

#include "model/schema/census.h"
#include "model/schema/field.h"

namespace sheetsmith {

/// A guessed SchemaField for the `system` of the documents counted. The keys of `defaults`, from template.json, come
/// first and have initial values; the paths in `htmlPaths` are HTML whatever the documents hold.
FieldPtr inferModel(const Census& documents, const Json& defaults, const QList<Path>& htmlPaths);

/// A guessed field that fits one value.
FieldPtr guessField(const Json& value);
FieldPtr guessedHtmlField();

} // namespace sheetsmith
