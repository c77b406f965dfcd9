#include "model/spreadsheet/cell_numbers.h"
#include "model/spreadsheet/cell_text.h"
#include "model/spreadsheet/spreadsheet.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

#include <cmath>

namespace sheetsmith::fuzz {
namespace {

Json rowsAsJson(const CellRows& rows)
{
    Json all = Json::array();
    for (const QStringList& row : rows)
        all.append(Json::strings(row));
    return all;
}

void checkCellNumber(const QString& cell, QChar decimalSign)
{
    const Result<double> number = readCellNumber(cell, decimalSign);
    if (!number)
        return;
    require(std::isfinite(*number), "a number is finite", {cell});
    const QString written = cellText(*number, decimalSign);
    const Result<double> again = readCellNumber(written, decimalSign);
    require(again && *again == *number, "a written number reads the same", {cell, written});
}

} // namespace

void csv(const QByteArray& bytes)
{
    Input input(bytes);
    const QString file = savedAs("read.csv", bytes);
    const Result<Spreadsheet> sheet = readSpreadsheet(file);
    if (!sheet) {
        require(sheet.error().file == file, "an error names the file", {sheet.error().text()});
        return;
    }
    const QChar delimiter = QStringView(u",;\t").at(input.pick(3));
    const QChar decimalSign = QStringView(u".,").at(input.pick(2));
    const QString written = writeDelimited(sheet->rows, delimiter, decimalSign);
    const Result<CellRows> again = readDelimited(written, delimiter);
    requireSame(again ? Result<Json>(rowsAsJson(*again)) : again.error(), rowsAsJson(sheet->rows),
                "written cells read the same", written.toUtf8());

    for (const QString& cell : sheet->rows.last()) {
        const QString saved = guardedCell(cell, decimalSign).trimmed();
        require(!saved.startsWith('=') && !saved.startsWith('@') && !saved.startsWith('+'),
                "no cell is written as a formula", {cell});
        checkCellNumber(cell, decimalSign);
    }
}

} // namespace sheetsmith::fuzz
