#include "model/migration/conversions.h"

#include "model/base/json_text.h"
#include "model/base/result.h"

#include <QObject>

#include <cmath>

namespace sheetsmith {
namespace {

QString spellingOf(const Json& value)
{
    return value.isNumber() ? numberToText(value.toNumber()) : value.toString(QString::fromUtf8(writeJson(value)));
}

Json asNumber(const Json& value)
{
    if (value.isNumber() || value.isBool())
        return value.isBool() ? Json(int(value.toBool())) : value;
    const QString text = value.toString().trimmed();
    if (value.isString() && text.isEmpty())
        return nullptr;
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number))
        fail(QObject::tr("%1 is not a number.").arg(describe(value)));
    return number;
}

Json asBoolean(const Json& value)
{
    if (value.isBool() || value.isNumber())
        return value.toBool() || value.toNumber() != 0;
    const QString word = value.toString("?").trimmed().toLower();
    const bool isTrue = QStringList{"true", "yes", "on", "1"}.contains(word);
    if (!isTrue && !QStringList{"false", "no", "off", "0", ""}.contains(word))
        fail(QObject::tr("%1 is neither true nor false.").arg(describe(value)));
    return isTrue;
}

Json asText(const Json& value, const QString& separator)
{
    if (!value.isContainer())
        return spellingOf(value);
    if (value.isObject() || separator.isEmpty())
        fail(QObject::tr("%1 is not a single value.").arg(describe(value)));
    QStringList texts;
    for (const Json& item : value.items())
        texts.append(asText(item, {}).toString());
    return texts.join(separator);
}

Json asList(const Json& value, const QString& separator)
{
    if (value.isArray() || value == Json(""))
        return value.isArray() ? value : Json::array();
    if (!value.isString() || separator.isEmpty())
        return Json::array({value});
    Json list = Json::array();
    for (const QString& part : value.toString().split(separator)) {
        if (!part.trimmed().isEmpty())
            list.append(part.trimmed());
    }
    return list;
}

void addEntry(Json& map, const QString& key, const Json& value)
{
    if (map.contains(key))
        fail(QObject::tr("Two entries would have the key %1.").arg(describe(key)));
    map.set(key, value);
}

} // namespace

Json convertedValue(const Json& value, const QString& target, const QString& separator)
{
    if (value.isNull())
        return value;
    if (target == u"number" || target == u"integer") {
        const Json number = asNumber(value);
        const double rounded = std::floor(number.toNumber() + 0.5);
        return target == u"number" || rounded == number.toNumber() ? number : rounded;
    }
    if (target == u"boolean")
        return asBoolean(value);
    if (target != u"single")
        return target == u"list" ? asList(value, separator) : asText(value, separator);
    if (value.items().size() > 1)
        fail(QObject::tr("%1 is not a single value.").arg(describe(value)));
    return value.isArray() ? value.items().value(0) : value;
}

Json mappedValue(const Json& value, const Json& values)
{
    if (!value.isContainer())
        return values.contains(spellingOf(value)) ? values[spellingOf(value)] : value;
    Json mapped = value;
    for (qsizetype i = 0; i < value.items().size(); ++i)
        mapped.set(QString::number(i), mappedValue(value.items()[i], values));
    return mapped;
}

Json withMappedKeys(const Json& map, const Json& keys)
{
    Json mapped = map.isObject() ? Json::object() : map;
    for (const auto& [key, value] : map.members())
        addEntry(mapped, keys[key].toString(key), value);
    return mapped;
}

Json listAsMap(const Json& list, const Json& options)
{
    const QString keyField = options["key"].toString();
    const QString valueField = options["value"].toString();
    Json map = list.isArray() ? Json::object() : list;
    for (qsizetype i = 0; i < list.items().size(); ++i) {
        Json entry = list.items()[i];
        if (keyField.isEmpty()) {
            addEntry(map, entry.isString() ? entry.toString() : QString::number(i), entry.isString() ? true : entry);
            continue;
        }
        const Json key = entry[keyField];
        if (key.isNothing() || key.isContainer() || key == Json(""))
            fail(QObject::tr("Entry %1 has no %2 to serve as its key.").arg(i + 1).arg(describe(keyField)));
        if (!options["keepKey"].toBool())
            entry.remove(keyField);
        if (!valueField.isEmpty() && entry.keys() != QStringList{valueField})
            fail(QObject::tr("Entry %1 must hold %2 and nothing else besides its key.")
                     .arg(i + 1)
                     .arg(describe(valueField)));
        addEntry(map, spellingOf(key), valueField.isEmpty() ? entry : entry[valueField]);
    }
    return map;
}

Json mapAsList(const Json& map, const Json& options)
{
    const QString keyField = options["key"].toString();
    const QString valueField = options["value"].toString();
    Json list = map.isObject() ? Json::array() : map;
    for (const auto& [key, value] : map.members()) {
        if (keyField.isEmpty()) {
            if (value != Json(false))
                list.append(value.isBool() ? Json(key) : value);
            continue;
        }
        Json entry = valueField.isEmpty() ? value : Json::object({{valueField, value}});
        if (!entry.isObject() || (entry.contains(keyField) && spellingOf(entry[keyField]) != key))
            fail(QObject::tr("The entry %1 has no room for its key under %2.").arg(describe(key), describe(keyField)));
        if (!entry.contains(keyField))
            entry.insert(0, keyField, key);
        list.append(entry);
    }
    return list;
}

} // namespace sheetsmith
