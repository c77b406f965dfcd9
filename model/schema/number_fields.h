#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

/// Also AlphaField and IntegerSortField, which differ only in their defaults.
class NumberField : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isNumber(); }
    Json fromText(const QString& text) const override;

protected:
    Json emptyValue() const override;
    Json cleanValue(const Json& value, Check& check) const override;
    /// Rounds, clamps and steps.
    virtual double constrain(double number) const;
};

class AngleField final : public NumberField
{
public:
    using NumberField::NumberField;

protected:
    double constrain(double number) const override;
};

class HueField final : public NumberField
{
public:
    using NumberField::NumberField;

protected:
    double constrain(double number) const override;
};

} // namespace sheetsmith
