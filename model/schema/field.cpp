#include "model/schema/field.h"

#include "model/base/json_text.h"
#include "model/document/uuid.h"
#include "model/schema/field_kinds.h"

#include <algorithm>

namespace sheetsmith {
namespace {

bool hasNumericChoices(const Json& options)
{
    const FieldKind* kind = options["choices"].isAbsent() ? nullptr : findFieldKind(options["type"].toString());
    return kind && kind->options.contains("integer");
}

} // namespace

Field::Field(FieldParts parts)
    : m_parts(std::move(parts))
    , m_choices(readChoices(option("choices"), hasNumericChoices(options())))
    , m_required(option("required").toBool())
    , m_nullable(option("nullable").toBool())
    , m_persisted(option("persisted").toBool(true))
    , m_guessed(option("guessed").toBool())
    , m_usesScripts(options().contains("scripts") || options().contains("validate") || !initialFunction().isEmpty() ||
                    (element() && element()->usesScripts()) ||
                    std::any_of(children().begin(), children().end(),
                                [](const NamedField& child) { return child.field->usesScripts(); }))
{
    for (const char* rule : {"unique", "identifiable", "reference", "access"})
        m_hasConstraints |= options().contains(rule);
    for (const NamedField& child : children())
        m_hasConstraints |= child.field->hasConstraints();
    m_hasConstraints |= element() && element()->hasConstraints();
}

Field::~Field() = default;

FieldPtr Field::child(const QString& key) const
{
    for (const NamedField& named : children()) {
        if (named.key == key)
            return named.field;
    }
    return {};
}

const Field* Field::schemaFor(const Json&) const
{
    return nullptr;
}

bool Field::acceptsKey(const QString&) const
{
    return true;
}

Json Field::initial() const
{
    if (option("randomInitial").toBool())
        return randomId();
    const Json& given = option("initial");
    if (given.contains("$function"))
        return {};
    return given.isAbsent() ? impliedInitial() : given;
}

Json Field::impliedInitial() const
{
    return m_required && m_nullable && !m_guessed ? Json(nullptr) : Json();
}

Json Field::startingValue() const
{
    const Json given = option("randomInitial").toBool() || !initialFunction().isEmpty() ? initial() : option("initial");
    if (!given.isNothing())
        return given;
    return m_choices.isEmpty() ? emptyValue() : m_choices.first().value;
}

Json Field::clean(const Json& value, Check& check) const
{
    if (m_guessed) {
        // Only a document's `system` is both: written whole, it is laid over the defaults of template.json.
        if (!m_required || !check.isWriting())
            return value;
        if (!value.isNothing() && !value.isObject())
            refuse(check, tr("%1 is not a group of fields.").arg(describe(value)));
        return merged(merged(Json::object(), initial()), value.isNull() ? Json() : value);
    }
    if (!m_persisted) {
        if (!value.isAbsent())
            check.note(tr("This field is calculated, not stored, so its value is ignored."));
        return {};
    }
    return cleanCalculated(value, check);
}

Json Field::cleanCalculated(const Json& value, Check& check) const
{
    if (value.isAbsent()) {
        Json filled = initial();
        if (filled.isAbsent() && m_required && initialFunction().isEmpty())
            check.error(tr("A value is required."));
        else if (filled.isContainer())
            filled = cleanValue(filled, check);
        return check.isWriting() ? filled : Json();
    }
    if (value.isNull())
        return m_nullable ? value : replaceByInitial(value, check, tr("The value may not be null."));
    if (check.isMigrating() && hasOtherShape(value)) {
        check.note(
            tr("%1 is in an older form, which is left for the system to convert on loading.").arg(describe(value)));
        return value;
    }
    return cleanValue(value, check);
}

bool Field::hasOtherShape(const Json& value) const
{
    return !value.isNothing() && !fits(value) && (value.isContainer() || fits(Json::object()) || fits(Json::array()));
}

Json Field::fromText(const QString& text) const
{
    return parseJson(text.toUtf8()).valueOr(text);
}

Json Field::replaceByInitial(const Json& value, Check& check, const QString& complaint) const
{
    Json replacement = initial();
    const bool isNoBetter = replacement == value || (replacement.isNull() && !m_nullable);
    if (replacement.isAbsent() ? m_required : isNoBetter) {
        refuse(check, complaint);
        return value;
    }
    if (replacement.isContainer())
        replacement = cleanValue(replacement, check);
    check.noteCleaned(value, replacement);
    return replacement;
}

void Field::checkChoice(const Json& value, Check& check) const
{
    const auto isValue = [&value](const Choice& choice) { return choice.value.sameValue(value); };
    if (m_choices.isEmpty() || std::any_of(m_choices.begin(), m_choices.end(), isValue))
        return;
    constexpr qsizetype mostToName = 12;
    QStringList allowed;
    for (const Choice& choice : m_choices.mid(0, mostToName))
        allowed.append(describe(choice.value));
    if (m_choices.size() > mostToName)
        allowed.append(QChar(0x2026));
    refuse(check, tr("%1 is not one of the choices: %2.").arg(describe(value), allowed.join(", ")));
}

void Field::refuse(Check& check, const QString& message) const
{
    check.error(option("validationError").toString(message));
}

QList<Choice> readChoices(const Json& choices, bool numeric)
{
    QList<Choice> read;
    for (const Json& value : choices.items()) {
        const QString text = value.toString(value.numberText());
        if (value.isBool())
            read.append({value, value.toBool() ? Field::tr("Yes") : Field::tr("No")});
        else
            read.append({numeric ? value : Json(text), text});
    }
    for (const auto& [key, label] : choices.members())
        read.append({numeric ? Json(key.toDouble()) : Json(key), label.toString(label["label"].toString())});
    return read;
}

} // namespace sheetsmith
