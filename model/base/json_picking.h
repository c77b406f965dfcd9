#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

namespace sheetsmith {

/// The value at a path in which "*" stands for every key: then a list of all that it reaches.
Json valueAtPattern(const Json& value, const Path& pattern);

/// What valueAtPattern() gives for each pattern, without building the rest of the object. That rest is not checked.
Result<QList<Json>> pickFromJson(const QByteArray& utf8, const QList<Path>& patterns);

} // namespace sheetsmith
