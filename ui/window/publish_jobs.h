#pragma once

#include <QString>

class QWidget;

namespace sheetsmith {
class World;
}

/// Exporting what the packages declare. Each asks for a folder, and returns a line for the status bar.
namespace sheetsmith::ui {

QString askAndExportPackage(QWidget* parent, World& world);
QString askAndExportSchemas(QWidget* parent, World& world);

} // namespace sheetsmith::ui
