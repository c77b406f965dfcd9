#pragma once

#include "ui/window/actions.h"

class QMenu;

namespace sheetsmith::ui {

class MainWindow;

/// Fills the window's menu bar.
void buildMenus(MainWindow* window, const Actions& actions);

/// The commands for the chosen documents, which the menu bar and the context menus share.
void addDocumentActions(QMenu* menu, const Actions& actions);

} // namespace sheetsmith::ui
