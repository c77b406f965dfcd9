#include "model/schema/collection_fields.h"

#include "model/base/json_text.h"

#include <algorithm>
#include <limits>
#include <map>

namespace sheetsmith {
namespace {

int entryCount(const Json& bound)
{
    return int(std::clamp(bound.toNumber(), 0.0, double(std::numeric_limits<int>::max())));
}

} // namespace

Json castToArray(const Json& value)
{
    if (value.isArray())
        return value;
    std::map<qsizetype, Json> byIndex;
    for (const auto& [key, item] : value.members())
        byIndex[indexOfKey(key)] = item;
    if (!value.isObject() || byIndex.contains(-1))
        return Json::array({value});
    Json list = Json::array();
    for (const auto& [index, item] : byIndex)
        list.append(item);
    return list;
}

Json ArrayField::fromText(const QString& text) const
{
    const Json parsed = Field::fromText(text);
    if (parsed.isContainer() || parsed.isNull())
        return parsed;
    // What looks like a mistyped list stays text, for the caller to refuse.
    if (text.startsWith('['))
        return text;
    return text.isEmpty() ? Json::array() : Json::array({element()->fromText(text)});
}

Json ArrayField::emptyValue() const
{
    constexpr double mostToFillIn = 1000;
    const auto fewest = qsizetype(std::clamp(option("min").toNumber(), 0.0, mostToFillIn));
    return Json::array(QList<Json>(fewest, element()->startingValue()));
}

Json ArrayField::cleanValue(const Json& value, Check& check) const
{
    if (option("strict").toBool() && !value.isArray()) {
        refuse(check, Field::tr("%1 is not a list.").arg(describe(value)));
        return value;
    }
    const Json list = castToArray(value);
    check.noteCleaned(value, list);
    const QList<Json> items = cleanItems(list.items(), check);
    if (const int fewest = entryCount(option("min")); items.size() < fewest)
        refuse(check, Field::tr("The list needs at least %n entries.", nullptr, fewest));
    if (const Json& most = option("max"); most.isNumber() && double(items.size()) > most.toNumber())
        refuse(check, Field::tr("The list may have at most %n entries.", nullptr, entryCount(most)));
    return Json::array(items);
}

QList<Json> ArrayField::cleanItems(const QList<Json>& items, Check& check) const
{
    QList<Json> cleaned;
    for (qsizetype i = 0; i < items.size(); ++i) {
        if (Json item = check.child(QString::number(i), *element(), items[i]); !item.isAbsent())
            cleaned.append(std::move(item));
    }
    return cleaned;
}

QList<Json> SetField::cleanItems(const QList<Json>& items, Check& check) const
{
    const qsizetype findingsBefore = check.findings().size();
    const QList<Json> cleaned = ArrayField::cleanItems(items, check);
    if (!check.isWriting()) {
        // Foundry loads a set without its bad entries.
        check.softenSince(findingsBefore);
        return cleaned;
    }
    QList<Json> distinct;
    for (const Json& item : cleaned) {
        if (std::none_of(distinct.cbegin(), distinct.cend(),
                         [&item](const Json& kept) { return kept.sameValue(item); }))
            distinct.append(item);
    }
    check.noteCleaned(Json::array(cleaned), Json::array(distinct));
    return distinct;
}

TypedObjectField::TypedObjectField(FieldParts parts)
    : Field(std::move(parts))
    , m_validKey(QRegularExpression::anchoredPattern(option("validateKey").toString()))
{}

bool TypedObjectField::acceptsKey(const QString& key) const
{
    return !option("validateKey").isString() || m_validKey.match(key).hasMatch();
}

Json TypedObjectField::impliedInitial() const
{
    return isRequired() && !isNullable() ? Json::object() : Field::impliedInitial();
}

Json TypedObjectField::cleanValue(const Json& value, Check& check) const
{
    if (!value.isObject()) {
        if (check.isWriting())
            refuse(check, Field::tr("%1 is not a map of keys and values.").arg(describe(value)));
        else
            check.noteCleaned(value, Json::object());
        return Json::object();
    }
    QList<JsonMember> cleaned;
    for (const auto& [key, entry] : value.members()) {
        if (!acceptsKey(key))
            check.noteDropped(key);
        else if (Json kept = check.child(key, *element(), entry); !kept.isAbsent())
            cleaned.append({key, std::move(kept)});
    }
    return Json::object(cleaned);
}

} // namespace sheetsmith
