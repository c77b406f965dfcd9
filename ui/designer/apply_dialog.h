#pragma once

#include "ui/designer/design_desk.h"

class QWidget;

namespace sheetsmith::ui {

/// Shows what the draft would do to the documents, and applies it if the user agrees. Returns what to tell them.
QString askAndApply(QWidget* parent, DesignDesk& desk);

} // namespace sheetsmith::ui
