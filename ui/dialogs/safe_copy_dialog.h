#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Writes what the present user sees to a new world file or folder. Returns a line for the status bar.
QString askAndExportSafeCopy(QWidget* parent, World& world, const QString& userName);

} // namespace sheetsmith::ui
