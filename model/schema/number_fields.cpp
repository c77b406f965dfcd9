#include "model/schema/number_fields.h"

#include "model/base/json_text.h"

#include <cmath>
#include <limits>

namespace sheetsmith {
namespace {

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

/// JavaScript's Number().
double castToNumber(const Json& value)
{
    if (value.isBool())
        return value.toBool() ? 1 : 0;
    if (value.isArray() && value.size() <= 1)
        return value.size() == 0 ? 0 : castToNumber(value.items().first());
    if (!value.isString())
        return value.toNumber(notANumber);

    const QString text = value.toString().trimmed().toLower();
    if (text.isEmpty())
        return 0;
    const int base = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : text.startsWith("0b") ? 2 : 10;
    bool ok = false;
    const double number = base == 10 ? text.toDouble(&ok) : double(text.mid(2).toULongLong(&ok, base));
    return ok ? number : notANumber;
}

double roundHalfUp(double number)
{
    const double lower = std::floor(number);
    return number - lower >= 0.5 ? lower + 1 : lower;
}

/// Takes away the dust of binary arithmetic, so that three steps of 0.1 are 0.3.
double withoutDust(double number)
{
    return QString::number(number, 'f', 10).toDouble();
}

double wrapped(double number, double period)
{
    return number >= 0 && number < period ? number : withoutDust(number - period * std::floor(number / period));
}

} // namespace

Json NumberField::fromText(const QString& text) const
{
    if (text == u"null")
        return nullptr;
    if (text.trimmed().isEmpty())
        return isNullable() ? Json(nullptr) : Json(text);
    const double number = castToNumber(text);
    return std::isfinite(number) ? Json(number) : Json(text);
}

Json NumberField::emptyValue() const
{
    return constrain(option("positive").toBool() ? 1 : 0);
}

Json NumberField::cleanValue(const Json& value, Check& check) const
{
    if (value == Json("") && isNullable()) {
        check.noteCleaned(value, nullptr);
        return nullptr;
    }
    const double cast = castToNumber(value);
    if (!std::isfinite(cast)) {
        refuse(check, Field::tr("%1 is not a number.").arg(describe(value)));
        return value;
    }
    if (option("strict").toBool()) {
        const Json& lowest = option("min");
        const Json& highest = option("max");
        const bool isNumber = value.isNumber() || !value.toString().trimmed().isEmpty();
        if (!isNumber || cast < lowest.toNumber(cast) || cast > highest.toNumber(cast)) {
            refuse(check,
                   !isNumber ? Field::tr("%1 is not a number.").arg(describe(value))
                   : cast < lowest.toNumber(cast)
                       ? Field::tr("%1 is less than the minimum of %2.").arg(describe(value), lowest.numberText())
                       : Field::tr("%1 is more than the maximum of %2.").arg(describe(value), highest.numberText()));
            return value;
        }
    }
    const double number = constrain(cast);
    const Json cleaned = value.isNumber() && number == cast ? value : Json(number);
    if (option("positive").toBool() && number <= 0) {
        refuse(check, Field::tr("%1 is not greater than 0.").arg(describe(cleaned)));
        return value;
    }
    check.noteCleaned(value, cleaned);
    checkChoice(cleaned, check);
    return cleaned;
}

double NumberField::constrain(double number) const
{
    const double lowest = option("min").toNumber(-HUGE_VAL);
    const double highest = option("max").toNumber(HUGE_VAL);
    if (option("integer").toBool())
        number = roundHalfUp(number);
    number = std::min(std::max(number, lowest), highest);
    if (const double step = option("step").toNumber(); step > 0) {
        const double base = option("min").toNumber();
        const double stepped = withoutDust(base + step * roundHalfUp(withoutDust((number - base) / step)));
        // There may be more steps than a number can count.
        number = std::isfinite(stepped) ? stepped : number;
        if (number > highest)
            number = withoutDust(number - step);
    }
    return number;
}

double AngleField::constrain(double number) const
{
    return NumberField::constrain(option("normalize").toBool() ? wrapped(number, 360) : number);
}

double HueField::constrain(double number) const
{
    return NumberField::constrain(wrapped(number, 1));
}

} // namespace sheetsmith
