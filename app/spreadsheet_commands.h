#pragma once

#include "app/command.h"
#include "model/exchange/export.h"

/// The parts of `import` and `export` that deal with CSV and TSV.
namespace sheetsmith::app {

ExitStatus importSpreadsheets(Invocation& call, const QStringList& files);
ExportReport exportAsSpreadsheets(Invocation& call, bool isTabbed);

/// Calls failUsage() if one of these options, which only spreadsheets take, was given.
void refuseSpreadsheetOptions(const Invocation& call, const QStringList& options);

} // namespace sheetsmith::app
