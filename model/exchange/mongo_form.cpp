#include "model/exchange/mongo_form.h"

#include "model/base/dates.h"
#include "model/base/json_text.h"
#include "model/preparation/starting_values.h"

#include <QDateTime>
#include <QRegularExpression>

namespace sheetsmith {
namespace {

bool isObjectId(const QString& text)
{
    static const QRegularExpression pattern("\\A[0-9a-fA-F]{24}\\z");
    return pattern.match(text).hasMatch();
}

Json wrappedNumber(const Json& given)
{
    const Json number = given.isString() ? parseJson(given.toString().toUtf8()).valueOr({}) : given;
    return number.isNumber() ? number : Json();
}

Json wrappedDate(const Json& given)
{
    return isoMomentOf(given.isObject() ? wrappedNumber(given["$numberLong"]) : given);
}

Json unwrapped(const Json& value, const Path& path, QList<Error>& notices)
{
    static const QStringList numbers{"$numberInt", "$numberLong", "$numberDouble", "$numberDecimal"};
    const QString wrapper = value.members().size() == 1 ? value.members().first().key : QString();
    if (wrapper == u"$oid" || wrapper == u"$date" || numbers.contains(wrapper)) {
        const Json& given = value[wrapper];
        const Json plain = wrapper == u"$oid"    ? (given.isString() ? given : Json())
                           : wrapper == u"$date" ? wrappedDate(given)
                                                 : wrappedNumber(given);
        if (plain.isAbsent())
            notices.append(
                Error{QObject::tr("%1 has no plain value, and was kept as it is.").arg(describe(value))}.atField(
                    pathText(path)));
        return plain.isAbsent() ? value : plain;
    }
    Json result = value;
    for (const QString& key : value.keys()) {
        if (value[key].isContainer())
            result.set(key, unwrapped(value[key], childPath(path, key), notices));
    }
    return result;
}

/// The text form is only for the years from 1970 on.
Json mongoDate(const QDateTime& instant)
{
    const qint64 milliseconds = instant.toMSecsSinceEpoch();
    return Json::object({{"$date", milliseconds < 0 ? Json::object({{"$numberLong", QString::number(milliseconds)}})
                                                    : Json(instant.toUTC().toString(Qt::ISODateWithMs))}});
}

} // namespace

Json isoMomentOf(const Json& value)
{
    const QDateTime moment = value.isNothing() ? QDateTime() : momentOf(value);
    return moment.isValid() ? Json(moment.toString(Qt::ISODateWithMs)) : Json();
}

Json fromMongoForm(const Json& record, QList<Error>& notices)
{
    return unwrapped(record, {}, notices);
}

Json toMongoForm(const Field& root, Json record)
{
    visitFields(root, Json(record), {}, [&](const Path& path, const Field& field, const Json& value) {
        const bool isAutomatic = field.option("automatic").toBool();
        const QString text = value.toString();
        if (field.typeName() == u"DateField" || (isAutomatic && path.last().endsWith(u"Date"))) {
            if (const QDateTime instant = momentOf(value); !value.isNothing() && instant.isValid())
                record.setAt(path, mongoDate(instant));
        } else if ((isAutomatic || field.option("reference").isString()) && isObjectId(text)) {
            record.setAt(path, Json::object({{"$oid", text}}));
        }
    });
    return record;
}

} // namespace sheetsmith
