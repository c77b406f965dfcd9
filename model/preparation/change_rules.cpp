#include "model/preparation/change_rules.h"

#include "model/base/json_text.h"
#include "model/preparation/formula.h"

#include <algorithm>

namespace sheetsmith {
namespace {

using ChangeType = EffectChange::Type;

/// Up to version 13 every value is text, with JSON in it for anything else.
Json parsedValue(const Json& value)
{
    return value.isString() ? parseJson(value.toString().toUtf8()).valueOr(value) : value;
}

/// Absent where anything goes.
Json::Kind kindFor(const Field* field, const Json& current)
{
    if (!field || field->typeName() == u"AnyField")
        return current.isNothing() ? Json::Kind::Absent : current.kind();
    for (const Json& sample : {Json(0), Json(false), Json(""), Json::array()}) {
        if (field->fits(sample))
            return sample.kind();
    }
    return Json::Kind::Object;
}

Json castValue(const Json& value, Json::Kind kind, const Field* field)
{
    const Json parsed = parsedValue(value);
    switch (kind) {
    case Json::Kind::Number:
        if (parsed.isBool())
            return int(parsed.toBool());
        return parsed.isNumber() ? parsed.toNumber() : evaluateFormula(value.toString(describe(value))).orThrow();
    case Json::Kind::Bool:
        return parsed.toBool() || parsed.toNumber() != 0;
    case Json::Kind::String:
        return value.toString(QString::fromUtf8(writeJson(value)));
    case Json::Kind::Array: {
        const Field* element = field ? field->element().get() : nullptr;
        const Json::Kind itemKind = kindFor(element, {});
        Json items = Json::array();
        for (const Json& item : parsed.isArray() ? parsed.items() : QList<Json>{value})
            items.append(!element && parsed.isArray() ? item : castValue(item, itemKind, element));
        return items;
    }
    case Json::Kind::Object:
        if (!parsed.isObject())
            fail(Field::tr("%1 is not a group of fields.").arg(describe(value)));
        return parsed;
    default:
        return parsed;
    }
}

Json changeNumber(ChangeType type, const Json& current, double delta)
{
    const double value = current.toNumber();
    if (type == ChangeType::Multiply)
        return current.isNumber() ? Json(value * delta) : current;
    if (type == ChangeType::Add || type == ChangeType::Subtract)
        return type == ChangeType::Add ? value + delta : value - delta;
    if (!current.isNumber())
        return delta;
    return type == ChangeType::Upgrade ? std::max(value, delta) : std::min(value, delta);
}

Json changeBoolean(ChangeType type, bool value, bool delta)
{
    if (type == ChangeType::Subtract)
        return value != delta;
    return type == ChangeType::Add || type == ChangeType::Upgrade ? value || delta : value && delta;
}

Json changeText(ChangeType type, const Json& current, const QString& delta)
{
    QString text = current.toString();
    if (type == ChangeType::Add)
        return text + delta;
    const qsizetype found = type == ChangeType::Subtract ? text.indexOf(delta) : -1;
    return found < 0 ? current : text.remove(found, delta.size());
}

bool holdsItem(const QList<Json>& items, const Json& wanted)
{
    return std::any_of(items.begin(), items.end(), [&](const Json& item) { return item.sameValue(wanted); });
}

bool holdsAll(const QList<Json>& items, const QList<Json>& wanted)
{
    return std::all_of(wanted.begin(), wanted.end(), [&](const Json& item) { return holdsItem(items, item); });
}

Json changeList(ChangeType type, const Json& current, const Json& delta, bool isSet)
{
    QList<Json> items = current.items();
    if (type == ChangeType::Add) {
        for (const Json& item : delta.items()) {
            if (!isSet || !holdsItem(items, item))
                items.append(item);
        }
        return Json::array(items);
    }
    if (type == ChangeType::Subtract) {
        const qsizetype removed = items.removeIf([&](const Json& item) { return holdsItem(delta.items(), item); });
        return removed > 0 ? Json::array(items) : current;
    }
    const bool takesDelta = (type == ChangeType::Upgrade && holdsAll(delta.items(), items)) ||
                            (type == ChangeType::Downgrade && holdsAll(items, delta.items()));
    return isSet && takesDelta ? delta : current;
}

Json changedValue(ChangeType type, const Json& current, const Json& delta, const Field* field)
{
    if (type == ChangeType::Override)
        return delta;
    if (delta.isNumber())
        return changeNumber(type, current, delta.toNumber());
    if (delta.isBool())
        return changeBoolean(type, current.toBool(), delta.toBool());
    if (delta.isString())
        return changeText(type, current, delta.toString());
    if (delta.isArray())
        return changeList(type, current, delta, field && field->typeName() == u"SetField");
    return type == ChangeType::Add && current.isNothing() && !field ? delta : current;
}

Json constrained(const Field& field, const Json& value)
{
    Check check(Check::Purpose::Inspect);
    const Json cleaned = field.cleanCalculated(value, check);
    if (const Finding* error = check.firstError())
        fail(error->message);
    // Cleaning would drop what scripts have put into a group.
    return value.isContainer() ? value : cleaned;
}

} // namespace

Result<AppliedChange> applyChange(const EffectChange& change, const Field* field, const Json& current)
{
    return guarded([&]() -> AppliedChange {
        const Json::Kind kind = kindFor(field, current);
        const bool isOverride = change.type == ChangeType::Override;
        if (change.type == ChangeType::Custom || (kind == Json::Kind::Object && !isOverride))
            return {parsedValue(change.value), current};
        const bool isNull = change.value.isNothing() || (kind != Json::Kind::String && change.value == Json("null"));
        if (isNull)
            return {nullptr, isOverride && (!field || field->isNullable()) ? Json(nullptr) : current};

        Json delta = castValue(change.value, kind, field);
        if (kind == Json::Kind::Absent && delta.isString()) {
            if (const Result<double> number = evaluateFormula(delta.toString()))
                delta = *number;
        }
        const Json result = changedValue(change.type, current, delta, field);
        return {delta, field && change.isConstrained && !result.isNothing() ? constrained(*field, result) : result};
    });
}

} // namespace sheetsmith
