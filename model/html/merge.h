#pragma once

#include <QString>

namespace sheetsmith::html {

/// Brings together two edits of `base`. Changes in different places both apply, byte for byte, and the same change
/// applies once. Where changes clash, the text of both is kept, mine first, in sound markup. Text that either side put
/// in a secret stays in one. It does not sanitize. Thread-safe.
QString merge(const QString& base, const QString& mine, const QString& theirs);

} // namespace sheetsmith::html
