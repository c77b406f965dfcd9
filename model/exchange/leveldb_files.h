#pragma once

#include <QString>

/// A LevelDB database as files. Every failure calls fail(), naming the database.
namespace sheetsmith {

[[noreturn]] void failAsDamaged(const QString& database, const QString& reason);

/// Copies the database's own files into a new folder, refusing the damage that LevelDB would pass over in silence.
void copyLevelDb(const QString& database, const QString& target);

} // namespace sheetsmith
