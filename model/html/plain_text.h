#pragma once

#include <QString>

namespace sheetsmith::html {

/// The words that a reader sees, for searching and previews: blocks are set apart by a space, and a link such as
/// @UUID[...]{label} gives its label. Empty for input past the limits. Thread-safe.
QString plainText(const QString& html);

} // namespace sheetsmith::html
