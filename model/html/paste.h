#pragma once

#include "model/base/result.h"

namespace sheetsmith::html {

/// Turns what a browser or a word processor put on the clipboard into clean, sanitized HTML. A part of one paragraph
/// comes without a <p>. Input past the limits is an error. Thread-safe.
Result<QString> cleanPaste(const QString& html);

} // namespace sheetsmith::html
