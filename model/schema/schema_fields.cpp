#include "model/schema/schema_fields.h"

#include "model/base/json_text.h"

namespace sheetsmith {

bool SchemaField::acceptsKey(const QString& key) const
{
    return isGuessed() || option("open").toBool() || child(key);
}

Json SchemaField::impliedInitial() const
{
    if (!isRequired() && !isGuessed())
        return {};
    Json value = isGuessed() ? Json() : Json::object();
    for (const auto& [key, field] : children()) {
        if (field->isPersisted())
            value.set(key, field->initial());
    }
    return value;
}

Json SchemaField::emptyValue() const
{
    Json value = Json::object();
    for (const auto& [key, field] : children()) {
        const Json initial = field->initial();
        const bool needed = field->isGuessed() ? !field->isRare() : field->isRequired();
        if (field->isPersisted() && field->initialFunction().isEmpty())
            value.set(key, needed && (initial.isAbsent() || initial.isObject()) ? field->startingValue() : initial);
    }
    return value;
}

Json SchemaField::cleanValue(const Json& value, Check& check) const
{
    if (!value.isObject()) {
        // Foundry would reset the whole group; a slip of the hand should not.
        if (check.isWriting()) {
            refuse(check, Field::tr("%1 is not a group of fields.").arg(describe(value)));
            return value;
        }
        check.noteCleaned(value, Json::object());
        return cleanValue(Json::object(), check);
    }
    const bool wasMigrating = check.isMigrating();
    check.setMigrating(wasMigrating || option("migrates").toBool());
    QList<JsonMember> declared;
    declared.reserve(children().size());
    qsizetype present = 0;
    for (const auto& [key, field] : children()) {
        const Json& given = value[key];
        present += given.isAbsent() ? 0 : 1;
        if (Json own = check.child(key, *field, given); !own.isAbsent())
            declared.append({key, std::move(own)});
    }
    Json cleaned = Json::object(std::move(declared));
    for (const auto& [key, stray] : value.members()) {
        if (present == value.size() || child(key))
            continue;
        if (acceptsKey(key))
            cleaned.set(key, stray);
        else
            check.noteDropped(key);
    }
    check.setMigrating(wasMigrating);
    return cleaned;
}

Json TypedSchemaField::cleanValue(const Json& value, Check& check) const
{
    if (const Field* variant = schemaFor(value))
        return variant->clean(value, check);
    QStringList variants;
    for (const NamedField& variant : children())
        variants.append(describe(variant.key));
    refuse(check,
           Field::tr("Its type is %1, but must be one of: %2.").arg(describe(value["type"]), variants.join(", ")));
    return value;
}

} // namespace sheetsmith
