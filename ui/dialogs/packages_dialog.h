#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// The world's system, modules and asset folders. Each change takes effect at once.
void showPackages(QWidget* parent, World& world);

} // namespace sheetsmith::ui
