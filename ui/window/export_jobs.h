#pragma once

#include "model/world/world.h"

class QWidget;

/// Writing packs out as the user sees it: a dialog, a preview of what would be replaced, a job, and a report. Each
/// returns a line for the status bar.
namespace sheetsmith::ui {

QString askAndExport(QWidget* parent, World& world);
QString askAndWriteBack(QWidget* parent, World& world);
QString askAndExportModule(QWidget* parent, World& world);

} // namespace sheetsmith::ui
