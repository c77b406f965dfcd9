#pragma once

#include "model/base/result.h"

/// Numbers as people and spreadsheets write them. A decimal sign is '.' or ',', or null where it is not known.
namespace sheetsmith {

/// Reads "1,5", "1.234,50 €", "1 200", "1/4" and "1.5E+3". The sign decides only what could be both, as "1.234".
Result<double> readCellNumber(const QString& text, QChar decimalSign);
/// The sign that a number gives away: ',' for "1,5" and for "1.234.567". Null for "1.234", "12" and "sword".
QChar decimalSignOf(const QString& text);
/// The separator of a number that could be both; else null.
QChar doubtfulSignOf(const QString& text);

} // namespace sheetsmith
