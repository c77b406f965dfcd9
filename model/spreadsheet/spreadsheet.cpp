#include "model/spreadsheet/spreadsheet.h"

#include "model/base/files.h"
#include "model/base/text_encoding.h"
#include "model/spreadsheet/code_page.h"

#include <QDir>
#include <QObject>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr QStringView knownDelimiters = u"\t;,|";

bool hasSuffixAmong(const QString& path, const QStringList& suffixes)
{
    return suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

QString decodedText(const QByteArray& bytes, Spreadsheet& sheet)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        fail(QObject::tr("This is a workbook. Save its sheet as \"CSV UTF-8\", and import that file."));
    const bool isMarked = QStringConverter::encodingForData(bytes).has_value();
    QStringDecoder decoder(encodingOf(bytes));
    QString text = decoder.decode(bytes);
    if (text.contains(QChar()))
        fail(QObject::tr("This is not a text file."));

    const bool isUtf8 = encodingOf(bytes) == QStringConverter::Utf8;
    const qsizetype unusual =
        std::count_if(text.cbegin(), text.cend(), [](QChar letter) { return letter.unicode() > 0x7F; });
    if (isUtf8 ? bytes.isValidUtf8() : !decoder.hasError()) {
        sheet.mayLackCharacters = isUtf8 && !isMarked && unusual == 0;
        return text;
    }
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    if (isMarked || !isUtf8 || unusual > 2 * broken) {
        const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1;
        fail(Error{QObject::tr("This line is in another encoding than the rest. Save the file as \"CSV UTF-8\".")}
                 .atLine(int(line)));
    }
    sheet.isWindows1252 = sheet.mayLackCharacters = true;
    return fromWindows1252(bytes);
}

/// The first rows that are not empty, without what stands in quotation marks.
QStringList outlinesOfRows(const QString& text)
{
    constexpr qsizetype most = 50;
    QStringList outlines{QString()};
    for (qsizetype at = 0; at < text.size() && outlines.size() <= most; ++at) {
        const QStringView before = QStringView(outlines.last()).trimmed();
        const bool startsCell =
            before.isEmpty() || knownDelimiters.contains(before.back()) || outlines.last().endsWith(u'\t');
        if (text[at] == u'"' && startsCell) {
            qsizetype closing = text.indexOf(u'"', at + 1);
            while (closing >= 0 && QStringView(text).sliced(closing + 1).startsWith(u'"'))
                closing = text.indexOf(u'"', closing + 2);
            at = std::max(at, closing);
        }
        if (text[at] != u'\n' && text[at] != u'\r')
            outlines.last() += text[at];
        else if (!outlines.last().isEmpty())
            outlines.append(QString());
    }
    outlines.removeAll(QString());
    return outlines;
}

/// The one that splits the most rows, and of those the most evenly. A tab where there is only one column.
QChar likeliestDelimiter(const QString& text)
{
    constexpr qsizetype enough = 1'000'000;
    const QStringList outlines = outlinesOfRows(text.left(enough));
    QChar best = u'\t';
    std::pair<qsizetype, qsizetype> bestScore;
    for (const QChar delimiter : knownDelimiters) {
        QHash<qsizetype, qsizetype> rowsByCount;
        qsizetype split = 0;
        qsizetype even = 0;
        for (const QString& outline : outlines) {
            if (const qsizetype count = outline.count(delimiter); count > 0) {
                ++split;
                even = std::max(even, ++rowsByCount[count]);
            }
        }
        const std::pair score(split + even, even);
        const bool splitsFirst = !outlines.isEmpty() && outlines.first().contains(delimiter);
        if ((splitsFirst || (split > 1 && 3 * split >= outlines.size())) && score > bestScore) {
            best = delimiter;
            bestScore = score;
        }
    }
    return best;
}

} // namespace

bool isSpreadsheetFile(const QString& path)
{
    if (QFileInfo(path).isDir())
        return false;
    // Excel's "Unicode Text" is TSV, but JSON may have that suffix too.
    if (QFile file(path); hasSuffixAmong(path, {"txt"}) && file.open(QIODevice::ReadOnly)) {
        const QByteArray start = file.read(16);
        return !start.contains('{') && !start.contains('[');
    }
    return hasSuffixAmong(path, {"csv", "tsv", "tab", "xlsx", "xls", "ods"});
}

QStringList spreadsheetsAmong(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        const QDir folder(path);
        const QStringList names = folder.entryList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name);
        for (const QString& name : names) {
            if (!hasSuffixAmong(name, {"csv", "tsv"}))
                return {};
            if (!pathInside(path, name).isEmpty())
                files.append(folder.filePath(name));
        }
        if (names.isEmpty())
            files.append(path);
    }
    return std::all_of(files.cbegin(), files.cend(), isSpreadsheetFile) ? files : QStringList();
}

Result<Spreadsheet> readSpreadsheet(const QString& path)
{
    static const QRegularExpression declaration(R"re(\A"?sep=([^"\r\n])"?[\t;,]*(?:\r\n?|\n))re",
                                                QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression markdownFence(R"(\A```\w*\s*\z)");
    const Result<Spreadsheet> read = guarded([&] {
        Spreadsheet sheet{path};
        const QString text = decodedText(readFile(path).orThrow(), sheet);
        // Excel does not show that line, so it does not count as a row.
        const QRegularExpressionMatch declared = declaration.match(text);
        sheet.delimiter = declared.hasMatch() ? declared.capturedView(1).front() : likeliestDelimiter(text);
        sheet.rows = readDelimited(QStringView(text).sliced(declared.capturedLength()), sheet.delimiter).orThrow();
        for (QStringList& row : sheet.rows) {
            if (row.size() == 1 && markdownFence.match(row.first()).hasMatch())
                row.first().clear();
        }
        if (std::all_of(sheet.rows.cbegin(), sheet.rows.cend(), [](const auto& row) { return filledCells(row) == 0; }))
            fail(QObject::tr("The file is empty."));
        return sheet;
    });
    if (!read)
        return read.error().inFile(path);
    return read;
}

QString columnLetters(qsizetype column)
{
    constexpr int letters = 26;
    const QChar last(char16_t(u'A' + column % letters));
    return column < letters ? QString(last) : columnLetters(column / letters - 1) + last;
}

qsizetype filledCells(const QStringList& row)
{
    return std::count_if(row.begin(), row.end(),
                         [](const QString& cell) { return !QStringView(cell).trimmed().isEmpty(); });
}

QString continuedHeading(const QString& heading)
{
    return heading + " (continued)";
}

} // namespace sheetsmith
