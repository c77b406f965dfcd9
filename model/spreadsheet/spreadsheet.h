#pragma once

#include "model/spreadsheet/delimited.h"

namespace sheetsmith {

/// The cells of a CSV or TSV file. Rows and columns count as a spreadsheet program shows them, but from 0.
struct Spreadsheet {
    QString file;
    CellRows rows = {};
    QChar delimiter = u',';
    /// It has bytes that are no UTF-8, and was read as Windows-1252.
    bool isWindows1252 = false;
    /// That, or it is plain ASCII without a byte-order mark.
    bool mayLackCharacters = false;

    /// Empty if the row is too short.
    QString cell(qsizetype row, qsizetype column) const { return rows.value(row).value(column); }
};

/// By its name. Workbooks count, so that readSpreadsheet() can say how to save them.
bool isSpreadsheetFile(const QString& path);
/// The files, where a folder that holds nothing but CSV and TSV files stands for those. Empty unless all are
/// spreadsheets.
QStringList spreadsheetsAmong(const QStringList& paths);

/// Finds out the encoding and the delimiter.
Result<Spreadsheet> readSpreadsheet(const QString& path);

/// "A", "Z", "AA".
QString columnLetters(qsizetype column);
qsizetype filledCells(const QStringList& row);

/// A text that is too long for one cell goes on in the next column, under this heading.
QString continuedHeading(const QString& heading);

} // namespace sheetsmith
