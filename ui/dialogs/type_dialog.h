#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Whether the world has a subtype that the document could take instead of its own.
bool canChangeType(const World& world, const Uuid& uuid);

/// Asks for another subtype, showing what it would drop, convert and keep, and changes to it. Returns a line for the
/// status bar, which is empty if nothing was done.
QString askAndChangeType(QWidget* parent, World& world, const Uuid& uuid);

} // namespace sheetsmith::ui
