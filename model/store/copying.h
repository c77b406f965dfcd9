#pragma once

#include "model/store/database.h"

#include <functional>

/// Whole worlds from one file to another. Every failure calls fail().
namespace sheetsmith {

/// Reads all of a world: its pages, its indexes, and the JSON of its documents, of which SQLite knows nothing.
void checkWholeWorld(const QString& path);

/// Whether a world has no documents but its first user, and no history.
bool isEmptyWorld(const QString& path);

enum class CheckCopy { No, Yes };

/// Writes what is committed in the world at `path` to a new file, whole or not at all. It has a connection of its own,
/// so it also works while the caller is in the middle of a write.
void copyWorldFile(const QString& path, const QString& target, CheckCopy check = CheckCopy::No);

/// Replaces all that `database` holds by the content of another world file. It goes through SQLite rather than
/// replacing the file, so that other programs can keep the world open. `within` runs last in the same transaction.
void replaceContent(Database& database, const QString& source, const std::function<void()>& within);

} // namespace sheetsmith
