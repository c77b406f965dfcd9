#include "model/schema/plain_fields.h"

#include "model/base/json_text.h"

#include <algorithm>

namespace sheetsmith {

/// Cleaning would make false of any text but "true", so of "True" and "yes" as well.
Json BooleanField::fromText(const QString& text) const
{
    const QString word = text.trimmed().toLower();
    if (QStringList{"true", "yes", "on", "1"}.contains(word))
        return true;
    if (QStringList{"false", "no", "off", "0"}.contains(word))
        return false;
    return Field::fromText(text);
}

Json BooleanField::cleanValue(const Json& value, Check& check) const
{
    if (option("strict").toBool()) {
        const Json cast = fromText(value.toString(QString::fromUtf8(writeJson(value))));
        if (!cast.isBool()) {
            refuse(check, Field::tr("%1 is neither true nor false.").arg(describe(value)));
            return value;
        }
        checkChoice(cast, check);
        check.noteCleaned(value, cast);
        return cast;
    }
    const bool cleaned = value.toBool() || value.toString() == u"true" || value.toNumber() != 0;
    checkChoice(cleaned, check);
    check.noteCleaned(value, cleaned);
    return cleaned;
}

Json ObjectField::impliedInitial() const
{
    return isRequired() && !isNullable() ? Json::object() : Field::impliedInitial();
}

Json ObjectField::cleanValue(const Json& value, Check& check) const
{
    const Json cleaned = value.isObject() ? value : Json::object();
    check.noteCleaned(value, cleaned);
    return cleaned;
}

Json AnyField::cleanValue(const Json& value, Check& check) const
{
    const Json cleaned = value.isString() && option("serializable").toBool() ? value.toString().trimmed() : value;
    check.noteCleaned(value, cleaned);
    return cleaned;
}

Json EmbeddedCollectionField::cleanValue(const Json& value, Check& check) const
{
    const auto isDocument = [](const Json& item) { return item.isObject(); };
    if (!fits(value) || !std::all_of(value.items().begin(), value.items().end(), isDocument))
        refuse(check, Field::tr("Embedded documents belong here, not %1.").arg(describe(value)));
    return value;
}

} // namespace sheetsmith
