#pragma once

#include "model/schema/field.h"

namespace sheetsmith {

/// Also HTMLField, which differs only in its defaults: the door for writes sanitizes it.
class StringField : public Field
{
public:
    using Field::Field;
    bool fits(const Json& value) const override { return value.isString(); }
    Json fromText(const QString& text) const override;

protected:
    Json impliedInitial() const override;
    Json emptyValue() const override;
    Json cleanValue(const Json& value, Check& check) const override;

    /// The text that a value stands for.
    virtual QString cast(const Json& value) const;
    /// Why text that is not blank is invalid; empty if it is valid.
    virtual QString complaint(const QString& text) const;

private:
    QString brokenTextRule(const QString& text) const;
};

class JsonField final : public StringField
{
public:
    using StringField::StringField;

protected:
    Json emptyValue() const override { return "{}"; }
    Json cleanValue(const Json& value, Check& check) const override;
};

class ColorField final : public StringField
{
public:
    using StringField::StringField;

protected:
    Json emptyValue() const override { return "#808080"; }
    QString cast(const Json& value) const override;
    QString complaint(const QString& text) const override;
};

class FilePathField final : public StringField
{
public:
    using StringField::StringField;

protected:
    Json emptyValue() const override { return isNullable() ? Json(nullptr) : Json(""); }
    QString complaint(const QString& text) const override;
};

/// Also ForeignDocumentField, which stores an id too.
class DocumentIdField final : public StringField
{
public:
    using StringField::StringField;

protected:
    Json emptyValue() const override;
    Json cleanValue(const Json& value, Check& check) const override;
    QString complaint(const QString& text) const override;
};

class DocumentUuidField final : public StringField
{
public:
    using StringField::StringField;

protected:
    Json emptyValue() const override { return isNullable() ? Json(nullptr) : Json(""); }
    QString complaint(const QString& text) const override;
};

/// The extensions of one of Foundry's file categories ("IMAGE"); empty if there is no such category.
QStringList extensionsOf(const QString& category);
/// "#rrggbb".
bool isColor(QStringView text);

} // namespace sheetsmith
