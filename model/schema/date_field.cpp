#include "model/schema/date_field.h"

#include "model/base/dates.h"

namespace sheetsmith {
namespace {

/// A model may spell its dates in any way, too.
FieldParts withStoredDates(FieldParts parts)
{
    if (const auto initial = readDate(parts.options["initial"]))
        parts.options.set("initial", *initial);
    const Json given = parts.options["choices"];
    Json choices;
    for (const Json& date : given.items())
        choices.append(readDate(date).valueOr({}));
    for (const auto& [date, label] : given.members())
        choices.set(readDate(date).valueOr({}), label);
    parts.options.set("choices", choices);
    return parts;
}

} // namespace

DateField::DateField(FieldParts parts)
    : Field(withStoredDates(std::move(parts)))
{}

Json DateField::fromText(const QString& text) const
{
    return isNullable() && (text == u"null" || text.trimmed().isEmpty()) ? Json(nullptr) : Json(text);
}

Json DateField::emptyValue() const
{
    return QDate::currentDate().toString(Qt::ISODate);
}

Json DateField::cleanValue(const Json& value, Check& check) const
{
    if (value.isString() && value.toString().trimmed().isEmpty()) {
        if (!isNullable())
            return replaceByInitial(value, check, Field::tr("A value is required."));
        check.noteCleaned(value, nullptr);
        return nullptr;
    }
    const Result<QString> date = readDate(value);
    if (!date) {
        refuse(check, date.error().cause);
        return value;
    }
    Json cleaned = *date;
    for (const Choice& choice : choices()) {
        if (momentOf(choice.value) == momentOf(cleaned))
            cleaned = choice.value;
    }
    checkChoice(cleaned, check);
    // Reading another spelling is what the field is for, so a write needs no notice of it.
    if (!check.isWriting())
        check.noteCleaned(value, cleaned);
    return cleaned;
}

} // namespace sheetsmith
