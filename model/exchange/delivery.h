#pragma once

#include "model/exchange/comparison.h"

namespace sheetsmith {

/// Calls fail() if Foundry has the database open.
void checkNotInUse(const Repository& target);

/// A place beside the world file that no backup has yet.
QString newBackupFolder(const World& world);

/// Makes the differences at their targets: all is written aside, what it replaces is copied, and only then is it put in
/// place. Returns the folder of the copies, or nothing. Every failure calls fail().
QString deliver(const World& world, const QList<Comparison>& comparisons, const Progress& progress);

} // namespace sheetsmith
