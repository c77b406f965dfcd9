#pragma once

#include "model/base/path.h"
#include "model/package/package.h"

namespace sheetsmith {

/// Points into `packages`; null if none has the id.
const Package* packageWithId(const QList<Package>& packages, const QString& id);

/// The attribute that a token's first bar shows, such as system.attributes.hp. Empty for all kinds but actors.
Path primaryAttributeOf(const QList<Package>& packages, const QString& kind);

} // namespace sheetsmith
