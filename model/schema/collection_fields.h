#pragma once

#include "model/schema/field.h"

#include <QRegularExpression>

namespace sheetsmith {

class ArrayField : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isArray(); }
    Json fromText(const QString& text) const override;

protected:
    Json impliedInitial() const override { return isRequired() && !option("strict").toBool() ? Json::array() : Json(); }
    Json emptyValue() const override;
    Json cleanValue(const Json& value, Check& check) const override;
    virtual QList<Json> cleanItems(const QList<Json>& items, Check& check) const;
};

class SetField final : public ArrayField
{
public:
    using ArrayField::ArrayField;

protected:
    QList<Json> cleanItems(const QList<Json>& items, Check& check) const override;
};

/// Open keys, with one field for all values.
class TypedObjectField final : public Field
{
public:
    explicit TypedObjectField(FieldParts parts);
    bool fits(const Json& value) const override { return value.isObject(); }
    bool acceptsKey(const QString& key) const override;

protected:
    Json impliedInitial() const override;
    Json emptyValue() const override { return Json::object(); }
    Json cleanValue(const Json& value, Check& check) const override;

private:
    QRegularExpression m_validKey;
};

/// Foundry's cast to a list: an object with indexes for keys gives its values, anything else a list of one.
Json castToArray(const Json& value);

} // namespace sheetsmith
