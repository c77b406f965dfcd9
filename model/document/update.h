#pragma once

#include "model/document/document_schema.h"
#include "model/document/edit.h"

namespace sheetsmith {

/// Turns the dotted keys of an update, or of a new document's data, into nested objects.
Json expandKeys(const DocumentSchema& schema, const Json& data);

/// The exact edits that an expanded Foundry update means for a document.
QList<Edit> editsOfUpdate(const DocumentSchema& schema, const Json& document, const Json& update);

} // namespace sheetsmith
