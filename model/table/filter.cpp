#include "model/table/filter.h"

#include "model/document/value_text.h"

#include <algorithm>
#include <optional>

namespace sheetsmith {
namespace {

using Test = Condition::Test;

/// Also of text, as systems keep some numbers: "5", "1/4".
std::optional<double> numberIn(const Json& value)
{
    if (value.isNumber())
        return value.toNumber();
    const QString text = value.toString();
    if (text.isEmpty() || !(text.front().isDigit() || QStringView(u"+-.").contains(text.front())))
        return std::nullopt;
    const qsizetype slash = text.indexOf('/');
    bool isNumber = false;
    bool hasDivisor = true;
    const double number = QStringView(text).left(slash).toDouble(&isNumber);
    const double divisor = slash < 0 ? 1 : QStringView(text).sliced(slash + 1).toDouble(&hasDivisor);
    return isNumber && hasDivisor && divisor != 0 ? std::optional(number / divisor) : std::nullopt;
}

QString comparableText(const Json& value)
{
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    return value.isNumber() ? value.numberText() : value.toString();
}

std::partial_ordering orderOf(const Json& found, const Json& wanted)
{
    if (found.isNothing() || wanted.isNothing())
        return found.isNothing() == wanted.isNothing() ? std::partial_ordering::equivalent
                                                       : std::partial_ordering::unordered;
    const std::optional<double> wantedNumber = numberIn(wanted);
    const std::optional<double> foundNumber = wantedNumber ? numberIn(found) : std::nullopt;
    if (wantedNumber && foundNumber)
        return *foundNumber <=> *wantedNumber;
    if (found.isContainer() || found.isNumber() || wanted.isNumber())
        return std::partial_ordering::unordered;
    return comparableText(found).compare(comparableText(wanted), Qt::CaseInsensitive) <=> 0;
}

bool passes(Test test, const Json& found, const Json& wanted)
{
    if (found.isArray()) {
        // A set has an entry or not: "fin" is not in {"finesse"}. Prose among the entries is still searched.
        return std::any_of(found.items().begin(), found.items().end(), [&](const Json& entry) {
            const bool isKey = entry.toString().isLower() && !entry.toString().contains(' ');
            return passes(test == Test::Contains && isKey ? Test::Is : test, entry, wanted);
        });
    }
    switch (test) {
    case Test::Less:
        return std::is_lt(orderOf(found, wanted));
    case Test::AtMost:
        return std::is_lteq(orderOf(found, wanted));
    case Test::Greater:
        return std::is_gt(orderOf(found, wanted));
    case Test::AtLeast:
        return std::is_gteq(orderOf(found, wanted));
    case Test::Contains:
        return found.isObject() ? found.contains(comparableText(wanted))
                                : comparableText(found).contains(comparableText(wanted), Qt::CaseInsensitive);
    case Test::StartsWith:
        return comparableText(found).startsWith(comparableText(wanted), Qt::CaseInsensitive);
    default:
        return std::is_eq(orderOf(found, wanted));
    }
}

} // namespace

bool Condition::holdsFor(const Json& found) const
{
    switch (test) {
    case Test::IsEmpty:
        return holdsNothing(found);
    case Test::IsNotEmpty:
        return !holdsNothing(found);
    case Test::IsNot:
        return !passes(Test::Is, found, value);
    case Test::Lacks:
        return !passes(Test::Contains, found, value);
    default:
        return passes(test, found, value);
    }
}

bool Filter::operator==(const Filter& other) const
{
    return join == other.join && conditions == other.conditions && groups == other.groups &&
           isNegated == other.isNegated;
}

QList<Column> Filter::columns() const
{
    QList<Column> all;
    for (const Condition& condition : conditions)
        all.append(condition.column);
    for (const Filter& group : groups)
        all += group.columns();
    QList<Column> distinct;
    for (const Column& column : std::as_const(all)) {
        if (!distinct.contains(column))
            distinct.append(column);
    }
    return distinct;
}

bool Filter::matches(const std::function<const Json&(const Column&)>& valueOf) const
{
    if (isEmpty())
        return true;
    // Under All the first that fails decides, and under Any the first that holds.
    const bool decisive = join == Join::Any;
    const bool isDecided =
        std::any_of(conditions.begin(), conditions.end(),
                    [&](const Condition& each) { return each.holdsFor(valueOf(each.column)) == decisive; }) ||
        std::any_of(groups.begin(), groups.end(),
                    [&](const Filter& each) { return each.matches(valueOf) == decisive; });
    return (isDecided == decisive) != isNegated;
}

} // namespace sheetsmith
