#pragma once

#include "model/base/json.h"

#include <optional>

namespace sheetsmith {

/// Reads the plain block style that Foundry's tools write, several times as fast as libyaml. It gives nothing for all
/// else, such as comments, anchors, flow style and every mistake, and the full reader then takes over.
/// The text must be valid UTF-8 that needs no mask (yaml_mask.h).
std::optional<Json> readYamlBlocks(std::string_view utf8);

} // namespace sheetsmith
