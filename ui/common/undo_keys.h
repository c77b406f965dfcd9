#pragma once

class QWidget;

namespace sheetsmith::ui {

/// For a search box or filter: while it has the keyboard, Undo and Redo are still the window's.
void leaveUndoToWindow(QWidget* input);

} // namespace sheetsmith::ui
