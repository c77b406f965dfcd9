#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Lists a document's revisions with what each changed, and restores the one that the user chooses. Returns a line for
/// the status bar, which is empty if nothing was restored.
QString showRevisions(QWidget* parent, World& world, const Uuid& uuid);

} // namespace sheetsmith::ui
