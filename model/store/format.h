#pragma once

#include "model/store/database.h"

/// The layout of a world file. docs/formats.md describes it.
namespace sheetsmith::format {

/// "Shsm".
constexpr int applicationId = 0x5368736D;
constexpr int version = 1;

/// Turns an empty database into an empty world.
void initialize(Database& database);
/// Does nothing to a world that has them.
void addLaterIndexes(Database& database);

/// Calls fail() unless the file is a world that this program can read. It leaves the file as it is.
void checkFile(const QString& path);
void check(Database& database);

} // namespace sheetsmith::format
