#pragma once

#include "model/base/json.h"
#include "model/schema/check.h"

#include <QCoreApplication>

#include <memory>

namespace sheetsmith {

class Field;
using FieldPtr = std::shared_ptr<const Field>;

struct NamedField {
    QString key;
    FieldPtr field;
};

struct Choice {
    Json value;
    QString label;
};

/// What a field is made of. field_reader.h builds it from a model file.
struct FieldParts {
    /// The definition with its kind's defaults filled in, without the fields inside it.
    Json options;
    QList<NamedField> children = {};
    FieldPtr element = {};
};

/// One node of a schema: it knows its initial value, and cleans and validates as Foundry's field of the same name.
/// Immutable, so models and threads share it.
class Field
{
    Q_DECLARE_TR_FUNCTIONS(Field)

public:
    explicit Field(FieldParts parts);
    virtual ~Field();
    Q_DISABLE_COPY_MOVE(Field)

    /// "NumberField".
    QString typeName() const { return option("type").toString(); }
    /// An option by Foundry's name ("min", "blank", "categories", "documentType"), or its kind's default.
    const Json& option(const char* name) const { return m_parts.options[name]; }
    const Json& options() const { return m_parts.options; }

    bool isRequired() const { return m_required; }
    bool isNullable() const { return m_nullable; }
    bool isReadonly() const { return option("readonly").toBool(); }
    bool isPersisted() const { return m_persisted; }
    /// From inference or template.json: it guides the form, and neither changes nor refuses a value.
    bool isGuessed() const { return m_guessed; }
    /// Few documents have it, so a sheet shows it only where it is present.
    bool isRare() const { return option("rare").toBool(); }

    /// The names of the script's functions that give its initial value and that validate it; empty if it has none.
    QString initialFunction() const { return option("initial")["$function"].toString(); }
    QString validateFunction() const { return option("validate").toString(option("validate")["$function"].toString()); }
    /// Whether it, or a field in it, has scripts or such functions.
    bool usesScripts() const { return m_usesScripts; }
    /// Whether it, or a field in it, has a rule that only the world can check: `unique`, `reference` or `access`.
    bool hasConstraints() const { return m_hasConstraints; }

    /// The values that the model allows, with labels not yet localized. Empty if it allows any.
    const QList<Choice>& choices() const { return m_choices; }

    /// A schema's fixed keys, or a TypedSchema's variants.
    const QList<NamedField>& children() const { return m_parts.children; }
    FieldPtr child(const QString& key) const;
    /// The field of each entry of a list, set or map.
    const FieldPtr& element() const { return m_parts.element; }
    /// The field with the fixed keys that this value should have: this one, a TypedSchema's variant, or none.
    virtual const Field* schemaFor(const Json& value) const;

    /// Whether a key that a value does not have yet may be added to it.
    virtual bool acceptsKey(const QString& key) const;

    /// What an absent value stands for. Absent if there is nothing, or if a function gives it.
    Json initial() const;
    /// A value to start from when the user adds or sets one: the initial value, unless that is absent or null.
    Json startingValue() const;

    /// Cleans a value and validates the result, which it returns. Findings go to `check`.
    Json clean(const Json& value, Check& check) const;
    /// As clean(), for a value that a script or an effect gives, which a field that is not persisted takes too.
    Json cleanCalculated(const Json& value, Check& check) const;
    /// Whether a value is of the type that this field's editor shows. It may still be invalid.
    virtual bool fits(const Json& value) const = 0;
    /// Whether a value is built differently: a list where a map stands, say, or a group for a single value.
    bool hasOtherShape(const Json& value) const;
    /// The value that text stands for here, as typed on a command line. What cannot be cast stays text.
    virtual Json fromText(const QString& text) const;

protected:
    /// The initial value where the model gives none.
    virtual Json impliedInitial() const;
    virtual Json emptyValue() const = 0;
    /// The kind's own part of clean(), for a value that is neither absent nor null.
    virtual Json cleanValue(const Json& value, Check& check) const = 0;

    /// For a value that Foundry replaces by the initial one; without an initial value, `complaint` is the error.
    Json replaceByInitial(const Json& value, Check& check, const QString& complaint) const;
    /// Reports an error unless the value is among the choices, or there are none.
    void checkChoice(const Json& value, Check& check) const;
    /// Reports the model's own `validationError`, if it has one, or else `message`.
    void refuse(Check& check, const QString& message) const;

private:
    FieldParts m_parts;
    QList<Choice> m_choices;
    bool m_required;
    bool m_nullable;
    bool m_persisted;
    bool m_guessed;
    bool m_usesScripts;
    bool m_hasConstraints = false;
};

/// Reads choices given as a list of values, or as an object of value and label.
QList<Choice> readChoices(const Json& choices, bool numeric);

} // namespace sheetsmith
