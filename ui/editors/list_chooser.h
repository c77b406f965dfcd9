#pragma once

#include "ui/editors/binding.h"

class QMenu;
class QWidget;

namespace sheetsmith::ui {

/// Adds the commands that bind one of the packages' lists to a field and unbind it, if the field can have one.
void addListCommands(QMenu& menu, Binding& binding, const FieldNode& node, QWidget* owner);

} // namespace sheetsmith::ui
