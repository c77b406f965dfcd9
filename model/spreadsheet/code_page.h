#pragma once

#include "model/base/result.h"

#include <QByteArray>

/// Windows-1252, in which Excel saves a plain CSV file in western Europe and the Americas.
namespace sheetsmith {

QString fromWindows1252(const QByteArray& bytes);

/// A cell that began as `original`, with the characters put back that saving in Windows-1252 turned into "?" or into a
/// look-alike. An error if the cell was edited on both sides of such a "?".
Result<QString> withLostCharacters(const QString& cell, const QString& original);

} // namespace sheetsmith
