#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

class BooleanField final : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isBool(); }
    Json fromText(const QString& text) const override;

protected:
    Json emptyValue() const override { return false; }
    Json cleanValue(const Json& value, Check& check) const override;
};

/// An object with free content.
class ObjectField final : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isObject(); }

protected:
    Json impliedInitial() const override;
    Json emptyValue() const override { return Json::object(); }
    Json cleanValue(const Json& value, Check& check) const override;
};

class AnyField final : public Field
{
public:
    using Field::Field;
    bool fits(const Json&) const override { return true; }

protected:
    Json emptyValue() const override { return ""; }
    Json cleanValue(const Json& value, Check& check) const override;
};

/// The key of a document that holds embedded documents. Each of those is checked by its own schema.
class EmbeddedCollectionField final : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override
    {
        return option("single").toBool() ? value.isObject() : value.isArray();
    }

protected:
    Json emptyValue() const override { return Json::array(); }
    Json cleanValue(const Json& value, Check& check) const override;
};

} // namespace sheetsmith
