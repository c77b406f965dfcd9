#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

/// Fixed keys. Also EmbeddedDataField, whose keys come from another model.
class SchemaField final : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isObject(); }
    const Field* schemaFor(const Json&) const override { return this; }
    bool acceptsKey(const QString& key) const override;

protected:
    Json impliedInitial() const override;
    Json emptyValue() const override;
    Json cleanValue(const Json& value, Check& check) const override;
};

/// One of several schemas, chosen by the value's `type`.
class TypedSchemaField final : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isObject(); }
    const Field* schemaFor(const Json& value) const override { return child(value["type"].toString()).get(); }

protected:
    Json emptyValue() const override { return children().first().field->startingValue(); }
    Json cleanValue(const Json& value, Check& check) const override;
};

} // namespace sheetsmith
