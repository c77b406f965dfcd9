#pragma once

#include "model/base/json.h"

#include <QByteArray>

namespace sheetsmith {

/// The bytes of a source file that holds `wanted`, as close to the old file as can be: only what differs is written
/// anew, and comments, quoting, folding, indentation, line ends and encoding stay. Thread-safe.
QByteArray patchedSourceText(const QByteArray& oldBytes, const Json& wanted, bool isYaml);

} // namespace sheetsmith
