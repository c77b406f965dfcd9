#pragma once

#include <QString>

namespace sheetsmith::html {

/// The HTML without its unrevealed secret sections; the same text if it has none. What cannot be parsed may hide a
/// secret, and so gives nothing. Thread-safe.
QString withoutSecrets(const QString& html);

} // namespace sheetsmith::html
