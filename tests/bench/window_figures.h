#pragma once

#include <QString>

/// Each of these needs a process of its own, with settings of its own.
namespace sheetsmith::bench {

/// Sheet, edit, search and table, on dnd5e. It leaves the session that reportStart() restores.
void measureWindow(const QString& world);
/// For a world of writeManyItems().
void measureLongTable(const QString& world);
/// Imports `system` into a new world in `folder`, and works on that.
void measureStalls(const QString& system, const QString& folder);
/// Starts as the program does, and prints a line once the list and the restored sheet are painted.
int reportStart(int& argc, char** argv, const QString& world);

} // namespace sheetsmith::bench
