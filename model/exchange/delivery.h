#pragma once

#include "model/exchange/comparison.h"

namespace sheetsmith {

class ExportJournal;

/// Calls fail() if Foundry has the database open.
void checkNotInUse(const Repository& target);

/// Stages the differences, copies of what they replace, and the new baselines. Every failure calls fail().
void deliver(const World& world, const QList<Comparison>& comparisons, ExportJournal& journal,
             const Progress& progress);

} // namespace sheetsmith
