#pragma once

namespace sheetsmith::ui {

enum class Appearance { System, Light, Dark };

/// Gives the application its style, and a light or a dark palette.
void setAppearance(Appearance appearance);

} // namespace sheetsmith::ui
