#pragma once

#include "model/base/result.h"
#include "model/html/tree.h"

#include <functional>

namespace sheetsmith::html {

/// Reads any input as the content of a <div>; it does not sanitize. Input past the limits is an error. <svg>, <math>,
/// <template> and the like are read as unknown elements, and control characters may read as U+FFFD. Thread-safe.
Result<Nodes> parse(const QString& html);

using ElementVisitor = std::function<void(const Node& element)>;

/// Checks the limits as parse() does, the size aside, and shows `visit` the tag and attributes of each element. It
/// saves the time and memory of a tree. `visit` may be empty.
Status visitElements(const QString& html, const std::vector<Token>& tokens, const ElementVisitor& visit);

/// Refuses input over limits::htmlBytes, counted as UTF-8.
Status checkSize(const QString& html);

} // namespace sheetsmith::html
