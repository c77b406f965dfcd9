#include "model/preparation/starting_values.h"

namespace sheetsmith {

Json startingValueOf(const Field& field, const Json& stored)
{
    if (field.isGuessed())
        return field.isRequired() ? merged(merged(Json::object(), field.initial()), stored.isNull() ? Json() : stored)
                                  : stored;
    Json value = field.isPersisted() ? stored : Json();
    // A random id would make each preparation differ from the last.
    if ((value.isAbsent() || (value.isNull() && !field.isNullable())) && !field.option("randomInitial").toBool())
        value = field.initial();
    if (value.isNothing() || field.hasOtherShape(value))
        return value;

    const auto start = [&value](const QString& key, const Field& inner) {
        // Setting what is there would still copy the container, which the stored document shares.
        const Json& own = value[key];
        if (Json started = startingValueOf(inner, own); started != own)
            value.set(key, std::move(started));
    };
    if (const Field* schema = field.schemaFor(value)) {
        for (const NamedField& child : schema->children())
            start(child.key, *child.field);
    } else if (field.element()) {
        const QStringList keys = value.keys();
        // Backwards, since an entry that comes to nothing leaves its list.
        std::for_each(keys.rbegin(), keys.rend(), [&](const QString& key) { start(key, *field.element()); });
    } else if (!value.isContainer()) {
        Check check(Check::Purpose::Inspect);
        const Json cleaned = field.cleanCalculated(value, check);
        return check.firstError() || cleaned.sameValue(value) ? value : cleaned;
    }
    return value;
}

void visitFields(const Field& field, const Json& value, const Path& path, const FieldVisitor& visit)
{
    visit(path, field, value);
    if (!value.isContainer() || field.isGuessed() || !field.fits(value))
        return;
    if (const Field* schema = field.schemaFor(value); schema && schema != &field) {
        visitFields(*schema, value, path, visit);
    } else if (schema) {
        for (const NamedField& child : field.children())
            visitFields(*child.field, value[child.key], childPath(path, child.key), visit);
    } else if (field.element()) {
        for (const QString& key : value.keys())
            visitFields(*field.element(), value[key], childPath(path, key), visit);
    }
}

const Field* declaredFieldAt(const Field& field, const Json& value, const Path& path)
{
    if (field.isGuessed())
        return nullptr;
    if (path.isEmpty())
        return &field;
    const Field* schema = field.schemaFor(value);
    const Field* inner = schema ? schema->child(path.first()).get() : field.element().get();
    return inner ? declaredFieldAt(*inner, value[path.first()], path.mid(1)) : nullptr;
}

} // namespace sheetsmith
