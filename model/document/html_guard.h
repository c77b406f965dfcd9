#pragma once

#include "model/base/result.h"
#include "model/document/document_schema.h"

namespace sheetsmith {

/// Sanitizes the HTML that `after` has and `before` had not, in one document without those embedded in it: the values
/// of HTMLFields, and of the manifests' htmlFields. What was removed goes to `notices`. Calls fail() past the limits.
Json sanitizeChanges(const DocumentSchema& schema, const Json& before, const Json& after, QList<Error>& notices);

} // namespace sheetsmith
