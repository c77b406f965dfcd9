#include "model/spreadsheet/delimited.h"
#include "model/base/limits.h"

#include <QObject>
#include <QRegularExpression>

#include <algorithm>
#include <functional>
#include <optional>

namespace sheetsmith {
namespace {

constexpr QChar guardMark = u'\'';
constexpr QChar quotationMark = u'"';

/// Whether a spreadsheet may make anything but text of it. Guards that it has already do not count.
bool isInterpreted(QStringView text)
{
    static const QString month = QString::fromUtf8(
        "(?:jan|ene|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[yi]|ju[nli]|a[uo][gû]|ago|sep|o[ck]t|nov|d[eéi][cz])\\p{L}{0,7}");
    static const QRegularExpression converted(
        QString::fromUtf8("\\A(?:[$€£(]? ?[.,]?\\d[\\d .,:/-]*(?:e[+-]?\\d+)? ?(?:[ap]m?|[%$€£)])?"
                          "|\\d{1,4}[ ./-]*MONTH[\\d ./-]*|MONTH[ ./-]*\\d[\\d ,./-]*)\\z")
            .replace("MONTH", month),
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestConverted = 400;

    while (text.startsWith(guardMark))
        text = text.sliced(1);
    if (text.startsWith(u'\t') || text.startsWith(u'\r'))
        return true;
    text = text.trimmed();
    if (text.isEmpty())
        return false;
    return QStringView(u"=+-@\uFF1D\uFF0B\uFF0D\uFF20").contains(text.front()) ||
           (text.size() <= longestConverted && converted.match(text.toString()).hasMatch());
}

/// From twelve digits on, Excel saves a number as 1.23457E+11.
bool isPlainNumber(const QString& text, QChar decimalSign)
{
    static const QRegularExpression plain(R"(\A-?(?:0|[1-9]\d{0,10})(?:([.,])\d*[1-9])?\z)");
    const QRegularExpressionMatch match = plain.match(text);
    return match.hasMatch() && (match.capturedLength(1) == 0 || match.capturedView(1).front() == decimalSign);
}

bool endsLine(QChar letter)
{
    return letter == u'\n' || letter == u'\r';
}

QString quotedIfNeeded(QString cell, QChar delimiter)
{
    const auto isSpecial = [delimiter](QChar letter) {
        return letter == delimiter || letter == quotationMark || letter == u';' || letter == u'\t' || endsLine(letter);
    };
    if (std::none_of(cell.cbegin(), cell.cend(), isSpecial) && !cell.startsWith(u' '))
        return cell;
    return quotationMark + cell.replace(quotationMark, "\"\"") + quotationMark;
}

class DelimitedReader
{
public:
    DelimitedReader(QStringView text, QChar delimiter)
        : m_text(text)
        , m_delimiter(delimiter)
    {}

    void readRows(const std::function<void(const QStringList&)>& use)
    {
        qsizetype widest = 1;
        for (; m_at < m_text.size(); ++m_row) {
            QStringList row{cell(0)};
            while (row.size() <= limits::spreadsheetColumns && take(m_delimiter))
                row.append(cell(row.size()));
            take(u'\r');
            take(u'\n');
            widest = std::max(widest, row.size());
            checkSize(widest);
            use(row);
        }
    }

private:
    void checkSize(qsizetype columns) const
    {
        if (m_row > limits::fileRecords || columns > limits::spreadsheetColumns ||
            m_row * columns > limits::spreadsheetCells)
            fail(Error{QObject::tr("The table has more than %L1 rows, %L2 columns or %L3 cells.")
                           .arg(limits::fileRecords)
                           .arg(limits::spreadsheetColumns)
                           .arg(limits::spreadsheetCells)}
                     .atLine(m_row));
    }

    bool take(QChar letter)
    {
        const bool isNext = m_at < m_text.size() && m_text[m_at] == letter;
        m_at += isNext ? 1 : 0;
        return isNext;
    }

    bool endsCell(qsizetype at) const
    {
        return at == m_text.size() || m_text[at] == m_delimiter || endsLine(m_text[at]);
    }

    qsizetype afterSpaces(qsizetype at) const
    {
        while (at < m_text.size() && m_text[at] == u' ')
            ++at;
        return at;
    }

    QString cell(qsizetype column)
    {
        if (const std::optional<QString> text = quoted(column))
            return unguardedCell(*text);
        const qsizetype start = m_at;
        while (!endsCell(m_at))
            ++m_at;
        return unguardedCell(m_text.sliced(start, m_at - start).toString());
    }

    /// Nothing for a cell that only begins with a quotation, as "Lucky" Jim does.
    std::optional<QString> quoted(qsizetype column)
    {
        const qsizetype opening = m_delimiter == u'\t' ? m_at : afterSpaces(m_at);
        if (opening == m_text.size() || m_text[opening] != quotationMark)
            return {};
        qsizetype closing = m_text.indexOf(quotationMark, opening + 1);
        while (closing >= 0 && m_text.sliced(closing + 1).startsWith(quotationMark))
            closing = m_text.indexOf(quotationMark, closing + 2);
        const QStringView inside = m_text.mid(opening + 1, closing < 0 ? -1 : closing - opening - 1);
        if (closing >= 0 && endsCell(afterSpaces(closing + 1))) {
            m_at = afterSpaces(closing + 1);
            return inside.toString().replace("\"\"", "\"");
        }
        if (m_delimiter != u'\t' && (closing < 0 || std::any_of(inside.begin(), inside.end(), endsLine)))
            fail(
                Error{QObject::tr("The quotation mark that opens cell %1 of this row is never closed.").arg(column + 1)}
                    .atLine(m_row));
        return {};
    }

    QStringView m_text;
    QChar m_delimiter;
    qsizetype m_at = 0;
    int m_row = 1;
};

} // namespace

QString writeDelimited(const CellRows& rows, QChar delimiter, QChar decimalSign)
{
    QString text;
    for (const QStringList& row : rows) {
        QStringList cells;
        for (const QString& cell : row)
            cells.append(quotedIfNeeded(guardedCell(cell, decimalSign), delimiter));
        text += cells.join(delimiter) + "\r\n";
    }
    return text;
}

Result<CellRows> readDelimited(QStringView text, QChar delimiter)
{
    return guarded([&] {
        // A long text is measured first, since its cells take many times its size in memory.
        if (text.size() > limits::spreadsheetCells / 4)
            DelimitedReader(text, delimiter).readRows([](const QStringList&) {});
        CellRows rows;
        DelimitedReader(text, delimiter).readRows([&](const QStringList& row) { rows.append(row); });
        return rows;
    });
}

QString guardedCell(const QString& text, QChar decimalSign)
{
    return isInterpreted(text) && !isPlainNumber(text, decimalSign) ? guardMark + text : text;
}

QString unguardedCell(const QString& cell)
{
    return cell.startsWith(guardMark) && isInterpreted(cell) ? cell.sliced(1) : cell;
}

} // namespace sheetsmith
