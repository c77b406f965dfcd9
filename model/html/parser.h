#pragma once

#include "model/base/result.h"
#include "model/html/tree.h"

namespace sheetsmith::html {

/// Reads any input as the content of a <div>; it does not sanitize. Input past the limits is an error. <svg>, <math>,
/// <template> and the like are read as unknown elements, and control characters may read as U+FFFD. Thread-safe.
Result<Nodes> parse(const QString& html);

/// As parse(), for a caller that has the tokens already and has checked the size.
Result<Nodes> parse(const QString& html, const std::vector<Token>& tokens);

/// Refuses input over limits::htmlBytes, counted as UTF-8.
Status checkSize(const QString& html);

} // namespace sheetsmith::html
