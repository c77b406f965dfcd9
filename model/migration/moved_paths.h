#pragma once

#include "model/migration/copies.h"
#include "model/migration/migration.h"

namespace sheetsmith {

/// The copy with what names a moved path rewritten: an effect's keys and `@paths`, and a token's bars.
Json withMovedPaths(const MigrationStep& move, const Copy& copy, Json data, const ActorTypes& actors);

} // namespace sheetsmith
