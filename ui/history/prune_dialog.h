#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Asks how much of the history to forget, says what that loses, and prunes. Returns a line for the status bar, which
/// is empty if the user cancelled.
QString askAndPrune(QWidget* parent, World& world);

} // namespace sheetsmith::ui
