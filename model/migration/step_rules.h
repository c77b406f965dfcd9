#pragma once

#include "model/migration/migration.h"

/// What each operation does to one document's own data. Each looks before it acts, and leaves data that already has the
/// new shape alone.
namespace sheetsmith {

/// Calls fail(), naming the field, if a value cannot be carried along. What is left where it was goes to `notices`.
Json applyStep(const MigrationStep& step, Json document, QList<Error>& notices);

/// Where a move takes a path that is its source or lies below it; the same path otherwise.
Path pathAfterMove(const MigrationStep& move, const Path& path);

} // namespace sheetsmith
