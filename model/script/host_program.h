#pragma once

#include <QString>

namespace sheetsmith {

/// The path of sheetsmith-script-host, which lies beside the program in a build and in libexec/ once installed.
QString scriptHostProgram();

/// For the library, whose host is not near the program that uses it. Call it before any world is opened.
void setScriptHostFolder(const QString& folder);

} // namespace sheetsmith
