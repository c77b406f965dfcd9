#pragma once

#include <QStringList>

namespace sheetsmith::html {

/// Whether the decoded value of a style attribute loads and runs nothing.
bool isSafeStyle(const QString& style);

/// The safe declarations of a style, as they were written. The others are added to `dropped`.
QString safeDeclarations(const QString& style, QStringList& dropped);

} // namespace sheetsmith::html
