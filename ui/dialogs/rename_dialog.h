#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

void askAndRename(QWidget* parent, World& world, const Uuid& uuid);

} // namespace sheetsmith::ui
