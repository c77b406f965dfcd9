#pragma once

#include "ui/dialogs/import_dialog.h"

/// Import and export as the user sees them: a dialog, a job, and a report if there is more to say than how it went.
/// Each returns a line for the status bar.
namespace sheetsmith::ui {

QString runImport(QWidget* parent, World& world, const ImportRequest& request);
QString askAndExportDocument(QWidget* parent, const World& world, const Uuid& uuid);

} // namespace sheetsmith::ui
