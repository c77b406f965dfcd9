#pragma once

#include "model/base/json.h"

#include <optional>

namespace sheetsmith {

/// Reads a sound object or array with simdjson. It gives nothing for other text; parseJson() then says what is wrong.
std::optional<Json> readSoundJson(QByteArrayView utf8);

} // namespace sheetsmith
