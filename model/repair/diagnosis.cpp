#include "model/repair/diagnosis.h"

#include "model/document/document_schema.h"
#include "model/spreadsheet/cell_numbers.h"

#include <optional>

namespace sheetsmith {
namespace {

/// What the field stores when it is given the value; nothing if it refuses.
std::optional<Json> acceptedBy(const Field& field, const Json& value)
{
    Check check(Check::Purpose::Write);
    const Json cleaned = field.clean(value, check);
    return check.firstError() ? std::nullopt : std::optional(cleaned);
}

/// What a person meant by a text that the field refuses: "1,5", or a choice by its label or in other letter case.
Json meaningOf(const DocumentSchema& schema, const Field& field, const QString& text)
{
    const auto isText = [&](const QString& each) { return each.compare(text, Qt::CaseInsensitive) == 0; };
    QList<Json> meant;
    for (const Choice& choice : field.choices()) {
        if (isText(choice.value.toString()) || isText(schema.localizer().text(choice.label, choice.label)))
            meant.append(choice.value);
    }
    if (meant.size() == 1)
        return meant.first();
    const Result<double> number = readCellNumber(text, {});
    return number && field.fits(0) ? Json(*number) : Json();
}

Diagnosis diagnoseValue(const DocumentSchema& schema, const Field& field, const Json& value, bool isInSet)
{
    Check inspection(Check::Purpose::Inspect);
    field.clean(value, inspection);
    if (inspection.findings().isEmpty())
        return {};
    if (value.isAbsent())
        return {Cause::MissingValue};
    // A group or list that is wrong as a whole holds too much to throw away.
    if (const auto cleaned = acceptedBy(field, value)) {
        const bool keepsContent = !value.isContainer() || value.size() == 0 || (value.isObject() && cleaned->isArray());
        return {Cause::MiswrittenValue, keepsContent ? Fix::Cast : Fix::None, *cleaned};
    }
    if (value.isContainer())
        return {};
    if (const QString text = value.toString().trimmed(); !text.isEmpty()) {
        if (const Json meant = meaningOf(schema, field, text); !meant.isAbsent() && acceptedBy(field, meant))
            return {Cause::MiswrittenValue, Fix::Cast, meant};
    }
    // Foundry loads a set without its bad entries.
    if (isInSet)
        return {Cause::InvalidValue, Fix::Drop};
    if (const auto initial = acceptedBy(field, {}); initial && field.initialFunction().isEmpty())
        return {Cause::InvalidValue, Fix::Reset, *initial};
    return {};
}

} // namespace

Diagnosis diagnose(const DocumentSchema& schema, const Json& source, const Path& path)
{
    if (path.isEmpty() || path == Path{"_id"} || (path == Path{"type"} && !schema.type().isEmpty()))
        return {Cause::Document};
    const Field* field = schema.root().field.get();
    Json value = source;
    bool isMigrating = false;
    bool isInSet = false;
    for (const QString& key : path) {
        // The fault lies in what cleaning makes of this value, which has a problem of its own.
        if (!value.isContainer() && !value.isAbsent())
            return {};
        const Field* variant = field->schemaFor(value);
        const Field& parent = variant ? *variant : *field;
        isMigrating |= parent.option("migrates").toBool();
        isInSet = parent.typeName() == u"SetField";
        field = variant ? variant->child(key).get() : parent.element().get();
        value = Json(value[key]);
        if (!parent.acceptsKey(key) || (field && !field->isPersisted())) {
            return isMigrating ? Diagnosis{Cause::OlderForm}
                               : Diagnosis{Cause::StaleKey, value.isAbsent() ? Fix::None : Fix::Drop};
        }
        if (!field)
            return {};
    }
    if (isMigrating && field->hasOtherShape(value))
        return {Cause::OlderForm};
    return diagnoseValue(schema, *field, value, isInSet);
}

} // namespace sheetsmith
