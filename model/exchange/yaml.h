#pragma once

#include "model/base/json.h"
#include "model/base/result.h"

namespace sheetsmith {

/// Reads one document of UTF-8 YAML, resolving scalars as js-yaml does. An error has its line. Thread-safe.
Result<Json> parseYaml(const QByteArray& utf8);

/// Writes what js-yaml's dump() writes with its default options, so that files from Foundry's tools keep their bytes.
QByteArray writeYaml(const Json& value);

} // namespace sheetsmith
