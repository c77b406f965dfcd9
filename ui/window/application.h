#pragma once

#include <QString>

namespace sheetsmith::ui {

/// Its names and caches.
void setUpApplication();

/// Runs the window until it is closed, and returns the exit status. `worldPath` and `language` may be empty.
int runWindow(int& argc, char** argv, const QString& worldPath, const QString& language);

} // namespace sheetsmith::ui
