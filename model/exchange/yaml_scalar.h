#pragma once

#include "model/base/json.h"

#include <string_view>

namespace sheetsmith {

/// The null, boolean or number that js-yaml makes of an unquoted scalar; absent if it is text.
/// `.inf` and `.nan` give numbers that are not finite.
Json resolveYamlScalar(std::string_view plain);

/// Whether some release of js-yaml 4, or a YAML 1.1 reader, would take this for anything but text unless quoted.
bool isAmbiguousInYaml(QStringView text);

} // namespace sheetsmith
