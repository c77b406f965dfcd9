#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// The packages' schema versions, the log of migrations, and the backups.
void showMigrations(QWidget* parent, World& world);

} // namespace sheetsmith::ui
