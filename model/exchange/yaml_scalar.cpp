#include "model/exchange/yaml_scalar.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace sheetsmith {
namespace {

constexpr bool isYamlDigit(char32_t c)
{
    return c >= '0' && c <= '9';
}

/// Takes the parts of a number off the front of a text.
struct NumberScanner {
    std::string_view rest;

    bool take(std::string_view anyOf)
    {
        const bool found = !rest.empty() && anyOf.find(rest.front()) != std::string_view::npos;
        if (found)
            rest.remove_prefix(1);
        return found;
    }
    size_t takeDigits()
    {
        size_t count = 0;
        while (count < rest.size() && isYamlDigit(char32_t(rest[count])))
            ++count;
        rest.remove_prefix(count);
        return count;
    }
};

Json integerInBase(std::string_view digits, int base, double sign)
{
    double value = 0;
    for (const char c : digits) {
        const int digit = isYamlDigit(char32_t(c)) ? c - '0' : c >= 'a' ? c - 'a' + 10 : c >= 'A' ? c - 'A' + 10 : base;
        if (digit >= base)
            return {};
        value = value * base + digit;
    }
    return std::isfinite(value) ? Json(sign * value) : Json();
}

Json decimalNumber(std::string_view text)
{
    NumberScanner scanner{text};
    const bool hasSign = scanner.take("+-");
    const bool startsWithZero = scanner.rest.starts_with('0');
    const size_t whole = scanner.takeDigits();
    const bool hasPoint = scanner.take(".");
    const size_t fraction = scanner.takeDigits();
    if (whole == 0 && (hasSign || fraction == 0))
        return {};
    bool scalesDown = false;
    if (scanner.take("eE")) {
        scalesDown = scanner.rest.starts_with('-');
        scanner.take("+-");
        if (scanner.takeDigits() == 0)
            return {};
    }
    if (!scanner.rest.empty())
        return {};

    // Out of range, a tiny number is zero and a huge one is text.
    bool inRange = false;
    const double value = QByteArrayView(text.data(), qsizetype(text.size())).toDouble(&inRange);
    if (!inRange && !scalesDown)
        return {};
    constexpr size_t exactDigits = 15;
    const bool isShortInteger = whole == text.size() && whole <= exactDigits;
    const bool isJson =
        text.front() != '+' && whole > 0 && !(startsWithZero && whole > 1) && hasPoint == (fraction > 0);
    if (isShortInteger || !isJson)
        return value;
    return Json::spelled(value, QString::fromLatin1(text.data(), qsizetype(text.size())));
}

Json yamlNumber(std::string_view text)
{
    NumberScanner scanner{text};
    scanner.take("+-");
    const std::string_view magnitude = scanner.rest;
    const double sign = text.front() == '-' ? -1 : 1;
    if (magnitude == ".inf" || magnitude == ".Inf" || magnitude == ".INF")
        return sign * std::numeric_limits<double>::infinity();
    if (text == ".nan" || text == ".NaN" || text == ".NAN")
        return std::numeric_limits<double>::quiet_NaN();
    if (magnitude.size() > 2 && magnitude[0] == '0') {
        const int base = magnitude[1] == 'x' ? 16 : magnitude[1] == 'o' ? 8 : magnitude[1] == 'b' ? 2 : 0;
        if (base != 0)
            return integerInBase(magnitude.substr(2), base, sign);
    }
    return decimalNumber(text);
}

/// Dates, times, and the numbers that only js-yaml before 4.2 knows: 1_000, 1e999.
bool isDateOrOlderNumber(QStringView text)
{
    const auto isTelling = [](QChar c) { return c == u'_' || c == u':' || c == u'-' || c == u'e' || c == u'E'; };
    if (std::none_of(text.begin(), text.end(), isTelling))
        return false;
    static const QRegularExpression pattern(QRegularExpression::anchoredPattern(
        "[-+]?[0-9_]+(:[0-9_]+)+(\\.[0-9_]*)?"
        "|\\d{4}-\\d\\d-\\d\\d"
        "|\\d{4}-\\d\\d?-\\d\\d?([Tt]| +)\\d\\d?:\\d\\d:\\d\\d(\\.\\d*)?( *(Z|[-+]\\d\\d?(:\\d\\d)?))?"
        "|(([-+]?\\d[0-9_]*(\\.[0-9_]*)?|\\.[0-9_]+)([eE][-+]?\\d+)?|[-+]?0(b[01_]+|o[0-7_]+|x[0-9a-fA-F_]+))(?<!_)"));
    return pattern.match(text.toString()).hasMatch();
}

} // namespace

Json resolveYamlScalar(std::string_view plain)
{
    if (plain.empty())
        return nullptr;
    const char first = plain.front();
    // Most numbers are small and whole, and these have no other spelling.
    if (int whole = 0; isYamlDigit(char32_t(first)) && (first != '0' || plain.size() == 1)) {
        const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), whole);
        if (error == std::errc() && end == plain.data() + plain.size())
            return whole;
    }
    if (isYamlDigit(char32_t(first)) || first == '-' || first == '+' || first == '.')
        return yamlNumber(plain);
    if (plain == "null" || plain == "Null" || plain == "NULL" || plain == "~")
        return nullptr;
    if (plain == "true" || plain == "True" || plain == "TRUE")
        return true;
    if (plain == "false" || plain == "False" || plain == "FALSE")
        return false;
    return {};
}

bool isAmbiguousInYaml(QStringView text)
{
    if (text.isEmpty())
        return true;
    const char16_t first = text.front().unicode();
    if (isYamlDigit(first) || first == u'-' || first == u'+' || first == u'.' || first == u'_')
        return yamlNumber(text.toLatin1().toStdString()).isNumber() || isDateOrOlderNumber(text);

    constexpr qsizetype longestWord = 5;
    constexpr auto words = std::to_array<std::u16string_view>(
        {u"~",     u"<<",    u"null", u"Null", u"NULL", u"true", u"True", u"TRUE", u"false",
         u"False", u"FALSE", u"y",    u"Y",    u"yes",  u"Yes",  u"YES",  u"n",    u"N",
         u"no",    u"No",    u"NO",   u"on",   u"On",   u"ON",   u"off",  u"Off",  u"OFF"});
    const std::u16string_view word(text.utf16(), size_t(text.size()));
    return text.size() <= longestWord && std::find(words.begin(), words.end(), word) != words.end();
}

} // namespace sheetsmith
