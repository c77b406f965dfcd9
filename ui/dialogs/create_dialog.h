#pragma once

#include "model/world/commands.h"

class QWidget;

namespace sheetsmith::ui {

/// Asks for a name and a subtype, and creates a document of `kind` at `place`. Null if the user cancels.
Uuid askAndCreate(QWidget* parent, World& world, const QString& kind, const Place& place, const QString& type = {});

} // namespace sheetsmith::ui
