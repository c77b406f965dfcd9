#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Logs a user in, or lets them go on as a visitor. False if they cancel, which leaves the session as it was.
bool askToLogIn(QWidget* parent, World& world);

} // namespace sheetsmith::ui
