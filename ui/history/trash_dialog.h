#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Lists the deleted documents and what they held, to restore some or to empty the trash. Returns the first that was
/// restored; null if none was.
Uuid showTrash(QWidget* parent, World& world);

} // namespace sheetsmith::ui
