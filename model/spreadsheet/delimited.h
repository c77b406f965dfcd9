#pragma once

#include "model/base/result.h"

#include <QStringList>

/// Rows of cells as CSV or TSV text, for files and for the clipboard.
namespace sheetsmith {

using CellRows = QList<QStringList>;

/// Lines end in CRLF, and each cell is guarded. `decimalSign` is the one that the spreadsheet will read numbers with.
QString writeDelimited(const CellRows& rows, QChar delimiter, QChar decimalSign = u'.');
/// Takes the guards off. Rows may differ in length, and an empty line is a row of one empty cell. A quotation mark
/// that nothing closes is text in TSV, as spreadsheets put it on the clipboard, and else an error with its row as line.
Result<CellRows> readDelimited(QStringView text, QChar delimiter);

/// An apostrophe before what a spreadsheet would run as a formula (+2, @mod) or rewrite (007, 1/2, 12e5). A plain
/// number stays as it is.
QString guardedCell(const QString& text, QChar decimalSign = u'.');
/// The inverse. An apostrophe that is no guard, as in 'Tis, stays.
QString unguardedCell(const QString& cell);

} // namespace sheetsmith
