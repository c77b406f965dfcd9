#pragma once

#include <functional>

class QWidget;

namespace sheetsmith::ui {

/// Calls `setTexts` now, and again whenever the application's language changes, for as long as the widget lives.
void keepTranslated(QWidget* widget, std::function<void()> setTexts);

} // namespace sheetsmith::ui
