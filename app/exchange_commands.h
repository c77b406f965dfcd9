#pragma once

#include "app/command.h"

/// The commands that take data in and out.
namespace sheetsmith::app {

ExitStatus runImport(Invocation& call);
ExitStatus runExport(Invocation& call);
ExitStatus runWriteBack(Invocation& call);
ExitStatus runExportModule(Invocation& call);
ExitStatus runSanitize(Invocation& call);

/// What --format takes.
QStringList exportFormatNames();

} // namespace sheetsmith::app
