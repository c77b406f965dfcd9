#include "model/spreadsheet/cell_numbers.h"

#include "model/base/json_text.h"

#include <QObject>
#include <QRegularExpression>

#include <cmath>
#include <optional>

namespace sheetsmith {
namespace {

/// Without a currency, and without the spaces or apostrophes that group digits.
QString bareNumber(const QString& text)
{
    static const QRegularExpression currency(R"(\A([+-]?)\p{Sc} ?| ?\p{Sc}\z)");
    static const QRegularExpression grouped(R"(\A[+-]?\d{1,3}(?:[ '\x{2019}]\d{3})+(?:[.,]\d+)?\z)");
    static const QRegularExpression gaps(R"([ '\x{2019}])");
    QString bare = text.simplified();
    // Japanese and Chinese keyboards type full-width digits and signs.
    for (QChar& letter : bare) {
        if (letter.decompositionTag() == QChar::Wide)
            letter = letter.decomposition().front();
    }
    bare.replace(QChar(0x2212), u'-').replace(currency, "\\1");
    return grouped.match(bare).hasMatch() ? bare.remove(gaps) : bare;
}

std::optional<double> numberWithSign(QString bare, QChar decimalSign)
{
    static const QRegularExpression form(
        R"(\A[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?\z)");
    if (decimalSign == u',') {
        for (QChar& letter : bare)
            letter = letter == u',' ? QChar(u'.') : letter == u'.' ? QChar(u',') : letter;
    }
    bool isNumber = form.match(bare).hasMatch();
    const double number = isNumber ? bare.remove(u',').toDouble(&isNumber) : 0;
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Error noNumber(const QString& text)
{
    static const QRegularExpression date(
        R"(\A(?:\d\d?(?:\. |-)\p{Lu}\p{Ll}{2}|\p{Lu}\p{Ll}{2}[ -]\d\d|\d\d?([./])\d\d?\1\d{4})\z)");
    if (date.match(text.trimmed()).hasMatch())
        return {QObject::tr("%1 is a date, not a number. A spreadsheet makes dates of 1/2 and 1.5; type the number "
                            "again with its own decimal sign.")
                    .arg(describe(text))};
    return {QObject::tr("%1 is not a number.").arg(describe(text))};
}

} // namespace

Result<double> readCellNumber(const QString& text, QChar decimalSign)
{
    static const QRegularExpression fraction(R"(\A(-?)(?:(\d{1,9}) )?(\d{1,9}) ?/ ?([1-9]\d{0,8})\z)");
    const QString bare = bareNumber(text);
    if (const QRegularExpressionMatch match = fraction.match(bare); match.hasMatch()) {
        const double size = match.captured(2).toDouble() + match.captured(3).toDouble() / match.captured(4).toDouble();
        return match.capturedLength(1) > 0 ? -size : size;
    }
    const std::optional<double> withPoint = numberWithSign(bare, u'.');
    const std::optional<double> withComma = numberWithSign(bare, u',');
    if (withPoint && withComma && *withPoint != *withComma) {
        if (!decimalSign.isNull())
            return decimalSign == u',' ? *withComma : *withPoint;
        return Error{QObject::tr("%1 is ambiguous: its separator may mark decimals or thousands. Write %2 or %3.")
                         .arg(describe(text), bare + u'0', QString(bare).remove(u'.').remove(u','))};
    }
    if (withPoint)
        return *withPoint;
    if (withComma)
        return *withComma;
    return noNumber(text);
}

QChar decimalSignOf(const QString& text)
{
    const QString bare = bareNumber(text);
    const bool withPoint = numberWithSign(bare, u'.').has_value();
    const bool withComma = numberWithSign(bare, u',').has_value();
    return withPoint == withComma ? QChar() : QChar(withPoint ? u'.' : u',');
}

QChar doubtfulSignOf(const QString& text)
{
    if (readCellNumber(text, {}) || !readCellNumber(text, u'.'))
        return {};
    return text.contains(u',') ? u',' : u'.';
}

} // namespace sheetsmith
