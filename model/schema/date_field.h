#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

/// Stores what readDate() makes of its input.
class DateField final : public Field
{
public:
    explicit DateField(FieldParts parts);
    bool fits(const Json& value) const override { return value.isString() || value.isNumber(); }
    Json fromText(const QString& text) const override;

protected:
    Json emptyValue() const override;
    Json cleanValue(const Json& value, Check& check) const override;
};

} // namespace sheetsmith
