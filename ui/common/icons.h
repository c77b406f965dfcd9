#pragma once

#include <QIcon>

namespace sheetsmith::ui {

/// resources/icons/<name>.svg, drawn in the palette's text colour at any scale.
QIcon icon(const QString& name);
/// The same in red.
QIcon alertIcon(const QString& name);

/// The icon of a document name: "Actor", "Folder".
QIcon kindIcon(const QString& kind);

} // namespace sheetsmith::ui
