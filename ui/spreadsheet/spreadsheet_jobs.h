#pragma once

#include "model/spreadsheet/spreadsheet_export.h"

class QWidget;

/// Each shows its errors, and returns a line for the status bar.
namespace sheetsmith::ui {

/// Asks for a file, and writes the documents to it as CSV or TSV. Without columns, all that they hold.
QString exportRows(QWidget* parent, World& world, const QList<Entry>& entries, const QList<Column>& columns);

/// Shows the mapping and the preview for one file after another. `pack` is the destination to start with.
QString importSpreadsheets(QWidget* parent, World& world, const QStringList& files, const QString& pack = {});
QString askAndImportSpreadsheet(QWidget* parent, World& world);

/// The one that spreadsheet programs on this computer read numbers with.
QChar systemDecimalSign();

} // namespace sheetsmith::ui
