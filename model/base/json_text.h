#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

#include <QByteArray>

namespace sheetsmith {

enum class JsonStyle { Compact, Indented };

/// Reads UTF-8. An error has its line.
Result<Json> parseJson(QByteArrayView utf8);

/// As JavaScript's JSON.stringify writes it; indented by two spaces, and without a final newline.
QByteArray writeJson(const Json& value, JsonStyle style = JsonStyle::Compact);

/// A value for use in a message: compact, and cut short if it is long.
QString describe(const Json& value);

} // namespace sheetsmith
