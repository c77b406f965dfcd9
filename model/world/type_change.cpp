#include "model/world/type_change.h"

#include "model/base/json_text.h"
#include "model/document/editing.h"
#include "model/document/html_guard.h"
#include "model/document/levels.h"
#include "model/document/value_text.h"
#include "model/package/catalog.h"
#include "model/preparation/preparer.h"
#include "model/world/writer.h"

namespace sheetsmith {
namespace {

/// Carries values into a model, and lists which of them arrive.
class Refitting
{
public:
    /// Absent if nothing of the value fits.
    Json fit(const Field& field, const Json& value, const Path& path)
    {
        if (!field.isPersisted())
            return drop(value, path);
        const Field* group = field.schemaFor(value);
        if (value.isObject() && (group || (field.element() && field.fits(value))))
            return fitMembers(field, group, value, path);
        Json fitted = field.isGuessed() ? castForGuess(field, value) : cleaned(field, value);
        if (fitted.isAbsent())
            return drop(value, path);
        list(FieldFate::Kind::Kept, value, path);
        return fitted;
    }

    const QList<FieldFate>& fates() const { return m_fates; }

private:
    /// `group` is null for a map.
    Json fitMembers(const Field& field, const Field* group, const Json& value, const Path& path)
    {
        Json fitted = Json::object();
        if (group)
            fitted = merged(fitted, group->isGuessed() ? group->initial() : group->startingValue());
        if (!fitted.isObject())
            fitted = Json::object();
        // A guessed model would take any key, but what no document of the type has means nothing there.
        const bool isOpen =
            group && (group->isGuessed() ? group->children().isEmpty() : group->option("open").toBool());
        for (const auto& [key, held] : value.members()) {
            const FieldPtr inner = group ? group->child(key) : field.acceptsKey(key) ? field.element() : FieldPtr();
            const Path innerPath = childPath(path, key);
            if (inner) {
                if (const Json taken = fit(*inner, held, innerPath); !taken.isAbsent())
                    fitted.set(key, taken);
            } else if (isOpen) {
                fitted.set(key, held);
                list(FieldFate::Kind::Kept, held, innerPath);
            } else {
                drop(held, innerPath);
            }
        }
        return fitted;
    }

    static Json cleaned(const Field& field, Json value)
    {
        const bool isList = field.element() && field.fits(Json::array());
        if (field.hasOtherShape(value) && (!isList || value.isContainer()))
            return {};
        if (isList && value.isArray() && value.size() > 0) {
            QList<Json> entries = value.items();
            entries.removeIf([&](const Json& entry) { return cleaned(*field.element(), entry).isAbsent(); });
            if (entries.isEmpty())
                return {};
            value = Json::array(entries);
        }
        Check check(Check::Purpose::Write);
        const Json result = field.clean(value, check);
        if (check.firstError() || (holdsNothing(result) && !holdsNothing(value)))
            return {};
        return result.sameValue(value) ? value : result;
    }

    /// A guessed field cleans nothing, so only what loses nothing is cast.
    static Json castForGuess(const Field& field, const Json& value)
    {
        if (value.isNull() || field.fits(value) || field.option("mixed").toBool())
            return value;
        if (!value.isString() && !value.isNumber())
            return {};
        const Json cast =
            value.isNumber() ? Json(value.numberText()) : parseJson(value.toString().toUtf8()).valueOr({});
        return !cast.isNothing() && field.fits(cast) ? cast : Json();
    }

    Json drop(const Json& value, const Path& path)
    {
        list(FieldFate::Kind::Dropped, value, path);
        return {};
    }

    /// A group is listed field by field, but an entry with an id of its own as one.
    void list(FieldFate::Kind kind, const Json& value, const Path& path)
    {
        if (holdsNothing(value) || (kind == FieldFate::Kind::Kept && path.last() == u"_id"))
            return;
        if (!value.isObject() || value.contains("_id")) {
            m_fates.append({kind, path});
            return;
        }
        for (const auto& [key, held] : value.members())
            list(kind, held, childPath(path, key));
    }

    QList<FieldFate> m_fates;
};

void checkNewType(const World& world, const QString& kind, const Json& source, const QString& type)
{
    if (const DocumentKind* known = findKind(kind); !known || !known->typed)
        fail(QObject::tr("%1 have no types.").arg(kindPluralLabel(kind)));
    if (subtypeOf(kind, source) == type)
        fail(QObject::tr("It has the type %1 already.").arg(describe(type)));
    QStringList offered;
    for (const Subtype& subtype : world.subtypes(kind)) {
        if (subtype.creatable)
            offered.append(subtype.key);
    }
    if (!offered.contains(type))
        fail(QObject::tr("There is no type %1. The types are: %2.").arg(describe(type), offered.join(", ")));
}

TypeChange refitDocument(const World& world, const Uuid& uuid, const Json& source, const QString& type)
{
    checkNewType(world, uuid.kind(), source, type);
    const SchemaPtr from = world.schemaOf(uuid.kind(), source);
    const SchemaPtr to = world.schema(uuid.kind(), type);
    const FieldNode system = to->nodeAt({"system"}, Json::object());
    Refitting refitting;
    const Json fitted =
        refitting.fit(*system.field, source["system"].isNothing() ? Json::object() : source["system"], system.path);

    // The fates are read off the finished document, so they include what cleaning and sanitizing do.
    QList<Error> notices;
    Json data = source;
    data.set("type", type);
    data.set("system", cleanForWrite(system, fitted, notices));
    data = world.preparer().complete(uuid, source, data);
    data = sanitizeChanges(*world.catalog()->declaredSchema(uuid.kind(), type), {}, data, notices);

    QList<FieldFate> fates = refitting.fates();
    for (FieldFate& fate : fates) {
        const Json& after = data.at(fate.path);
        if (after.sameValue(source.at(fate.path)))
            fate.kind = FieldFate::Kind::Kept;
        else if (fate.kind == FieldFate::Kind::Kept)
            fate.kind = after.isAbsent() ? FieldFate::Kind::Dropped : FieldFate::Kind::Converted;
        fate.label = fieldTitle(*from, fate.path, source);
        fate.before = valueText(*from, fate.path, source);
        fate.after = valueText(*to, fate.path, data);
        if (fate.kind == FieldFate::Kind::Converted && fate.before == fate.after) {
            fate.before = storedText(source.at(fate.path));
            fate.after = storedText(after);
        }
    }
    std::stable_sort(fates.begin(), fates.end(),
                     [](const FieldFate& a, const FieldFate& b) { return a.kind < b.kind; });
    return {data, fates};
}

} // namespace

Result<TypeChange> planTypeChange(const World& world, const Uuid& uuid, const QString& type)
{
    const Result<Json> source = world.source(uuid);
    if (!source)
        return source.error();
    Result<TypeChange> change = guarded([&] { return refitDocument(world, uuid, *source, type); });
    if (!change)
        return change.error().inDocument(nameAndUuid(uuid, *source));
    return change;
}

Result<Outcome> changeType(World& world, const Uuid& uuid, const QString& type)
{
    const QString name = displayName(uuid, world.source(uuid).valueOr({}));
    return world.write(QObject::tr("Change the type of %1").arg(name),
                       [&](Writer& writer) { writer.put(uuid, planTypeChange(world, uuid, type).orThrow().data); });
}

} // namespace sheetsmith
