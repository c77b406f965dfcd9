#pragma once

#include <QString>

namespace sheetsmith::bench {

/// Makes `target` a system with the packs of `system` that many times over, each copy under a name of its own.
void multiplyPacks(const QString& system, int times, const QString& target);
/// Copies a checkout's scripts into a system.
void addScripts(const QString& checkout, const QString& system);

} // namespace sheetsmith::bench
