#include "model/schema/field_reader.h"

#include "model/base/json_text.h"
#include "model/schema/field_kinds.h"

#include <algorithm>

namespace sheetsmith {
namespace {

[[noreturn]] void failAt(const Path& path, const QString& cause)
{
    fail(Error{cause}.atField(pathText(path)));
}

class DefinitionReader
{
    Q_DECLARE_TR_FUNCTIONS(DefinitionReader)

public:
    explicit DefinitionReader(const ModelLookup& lookup)
        : m_lookup(lookup)
    {}

    Model model(const Json& file) const
    {
        if (!file.isObject())
            failAt({}, tr("A model file holds an object, not %1.").arg(describe(file)));
        static const QStringList keys{
            "extends", "localizationPrefixes", "fields", "script", "label", "$schema", "migrates", "collection"};
        for (const QString& key : file.keys()) {
            if (!keys.contains(key))
                failAt({key}, tr("A model file has no such key. Fields belong under \"fields\"."));
        }
        const Json& migrates = file["migrates"];
        if (!migrates.isAbsent() && !migrates.isBool())
            failAt({"migrates"}, tr("Expected true or false, but found %1.").arg(describe(migrates)));
        Model read{{}, {}, migrates.toBool()};
        for (const QString& base : texts(file, "extends"))
            read.overlay(named(base, {"extends"}));
        const Json& own = file["fields"];
        read.overlay(
            {own.isAbsent() ? QList<NamedField>() : fields(own, {"fields"}), texts(file, "localizationPrefixes")});
        return read;
    }

    FieldPtr field(const Json& definition, const Path& path, bool isEntry = false) const
    {
        const FieldKind& kind = kindOf(definition, path);
        FieldParts parts{optionsOf(kind, definition, path, isEntry)};
        if (kind.content == FieldKind::Content::Element) {
            parts.element = field(definition["element"], childPath(path, "element"), true);
        } else if (kind.content == FieldKind::Content::Variants) {
            parts.children = variants(definition["types"], childPath(path, "types"));
        } else if (kind.content == FieldKind::Content::Fields) {
            const Model content = contentOf(definition, path);
            parts.children = content.fields;
            if (!content.prefixes.isEmpty())
                parts.options.set("localizationPrefixes", Json::strings(content.prefixes));
            if (content.migrates)
                parts.options.set("migrates", true);
            if (!content.scripts.isEmpty())
                parts.options.set("scripts", Json::strings(content.scripts));
        }
        FieldPtr made = kind.make(std::move(parts));
        for (const char* option : {"initial", "default"})
            checkInitial(*made, definition[option], childPath(path, option));
        return made;
    }

private:
    static QStringList texts(const Json& file, const char* key)
    {
        const Json& value = file[key];
        if (value.isString())
            return {value.toString()};
        if (!value.isAbsent() && (!value.isArray() || value.toStrings().size() != value.size()))
            failAt({key}, tr("Expected a list of texts, but found %1.").arg(describe(value)));
        return value.toStrings();
    }

    static const FieldKind& kindOf(const Json& definition, const Path& path)
    {
        if (!definition.isObject())
            failAt(path, tr("Expected a field's definition, but found %1.").arg(describe(definition)));
        if (const FieldKind* kind = findFieldKind(definition["type"].toString()))
            return *kind;
        QStringList names;
        for (const FieldKind& kind : fieldKinds())
            names.append(kind.name);
        failAt(childPath(path, "type"), tr("Expected a field type, but found %1. The types are: %2.")
                                            .arg(describe(definition["type"]), names.join(", ")));
    }

    static Json optionsOf(const FieldKind& kind, const Json& definition, const Path& path, bool isEntry)
    {
        Json options = merged(Json::object({{"type", kind.name}}), kind.defaults);
        if (isEntry)
            options.set("required", true);
        if (definition["strict"].toBool())
            options.remove("initial");
        if (definition.contains("choices") || definition.contains("values")) {
            options.set("nullable", false);
            if (options.contains("blank"))
                options.set("blank", false);
            const Json& allowed = definition[definition.contains("values") ? "values" : "choices"];
            if (options["initial"].isBool() && !allowed.items().contains(options["initial"]))
                options.remove("initial");
        }
        if (definition["guessed"].toBool()) {
            options.set("required", false);
            options.set("nullable", true);
            options.remove("initial");
        }
        for (const auto& [option, value] : definition.members()) {
            if (const QString complaint = optionComplaint(kind, option, value); !complaint.isEmpty())
                failAt(childPath(path, option), complaint);
            if (option != u"fields" && option != u"element" && option != u"types")
                options.set(foundrysNameOf(option), value);
        }
        if (options["initial"].isNull() && !options["nullable"].toBool() && !definition.contains("initial") &&
            !definition.contains("default"))
            options.remove("initial");
        if (options["min"].isNumber() && options["max"].isNumber() &&
            options["min"].toNumber() > options["max"].toNumber())
            failAt(childPath(path, "min"), tr("The minimum is greater than the maximum."));
        if (kind.options.contains("categories") && !options.contains("categories"))
            failAt(childPath(path, "categories"),
                   tr("A FilePathField needs at least one category, such as \"IMAGE\"."));
        if (kind.options.contains("reference") && !options.contains("reference"))
            failAt(childPath(path, "reference"),
                   tr("A Reference needs the name of the collection that it points into."));
        return options;
    }

    static void checkInitial(const Field& field, const Json& initial, const Path& path)
    {
        if (initial.isAbsent() || !field.isPersisted() || !field.initialFunction().isEmpty())
            return;
        Check check(Check::Purpose::Write, path);
        const Json cleaned = field.clean(initial, check);
        if (const Finding* error = check.firstError())
            failAt(error->path, error->message);
        // A date has many spellings.
        if (!initial.isContainer() && !cleaned.sameValue(initial) && field.typeName() != u"DateField")
            failAt(
                path,
                tr("%1 does not suit this field, which would make it %2.").arg(describe(initial), describe(cleaned)));
    }

    Model named(const QString& name, const Path& path) const
    {
        const auto found = guarded([&] {
            if (!m_lookup)
                fail(tr("There is no model named %1.").arg(describe(name)));
            return m_lookup(name);
        });
        // An error inside the other model already says where it is.
        if (!found)
            fail(found.error().file.isEmpty() ? found.error().atField(pathText(path)) : found.error());
        return *found;
    }

    Model contentOf(const Json& definition, const Path& path) const
    {
        Model content;
        if (definition.contains("model") && !definition.contains("fields"))
            content = named(definition["model"].toString(), childPath(path, "model"));
        else
            content.fields = fields(definition["fields"], childPath(path, "fields"));
        content.prefixes += definition["localizationPrefixes"].toStrings();
        return content;
    }

    QList<NamedField> fields(const Json& definitions, const Path& path) const
    {
        if (!definitions.isObject())
            failAt(path, tr("Expected an object of names and fields, but found %1.").arg(describe(definitions)));
        QList<NamedField> read;
        for (const auto& [key, definition] : definitions.members()) {
            if ((key.isEmpty() || key == u"_source" || key.contains('.')) && !definition["guessed"].toBool())
                failAt(childPath(path, key), tr("A field's name may not be empty, hold a dot, or be \"_source\"."));
            read.append({key, field(definition, childPath(path, key))});
        }
        return read;
    }

    QList<NamedField> variants(const Json& definitions, const Path& path) const
    {
        if (definitions.members().isEmpty())
            failAt(path, tr("Expected an object of types and their schemas, but found %1.").arg(describe(definitions)));
        QList<NamedField> read;
        for (const auto& [name, given] : definitions.members()) {
            Json definition = variantInLongForm(given);
            definition.set("type", definition.contains("model") ? "EmbeddedDataField" : "SchemaField");
            const FieldPtr schema = field(definition, childPath(path, name));

            const Json tag = Json::object(
                {{"type", "StringField"}, {"required", true}, {"initial", name}, {"choices", Json::array({name})}});
            Model tagged{{{"type", {}}}, {}};
            tagged.overlay({schema->children(), {}});
            tagged.overlay({{{"type", field(tag, path)}}, {}});
            read.append({name, tagged.toField(schema->options())});
        }
        return read;
    }

    const ModelLookup& m_lookup;
};

} // namespace

void Model::overlay(const Model& other)
{
    for (const NamedField& named : other.fields) {
        const auto same = std::find_if(fields.begin(), fields.end(),
                                       [&named](const NamedField& own) { return own.key == named.key; });
        if (same == fields.end())
            fields.append(named);
        else
            *same = named;
    }
    for (const QString& prefix : other.prefixes) {
        prefixes.removeAll(prefix);
        prefixes.append(prefix);
    }
    migrates |= other.migrates;
    // A base that two others share stays before both.
    scripts += other.scripts;
    scripts.removeDuplicates();
}

FieldPtr Model::toField(const Json& options) const
{
    const FieldKind& kind = *findFieldKind("SchemaField");
    Json all = merged(merged(Json::object({{"type", kind.name}}), kind.defaults), options);
    if (migrates)
        all.set("migrates", true);
    if (!scripts.isEmpty())
        all.set("scripts", Json::strings(scripts));
    return kind.make({all, fields});
}

Json variantInLongForm(const Json& given)
{
    if (given.isString())
        return Json::object({{"model", given}});
    const bool isJustFields =
        !given["model"].isString() && (!given.contains("fields") || given["fields"]["type"].isString());
    return isJustFields ? Json::object({{"fields", given}}) : given;
}

Result<Model> readModel(const Json& file, const ModelLookup& lookup)
{
    return guarded([&] { return DefinitionReader(lookup).model(file); });
}

Result<FieldPtr> readField(const Json& definition)
{
    const ModelLookup none;
    return guarded([&] { return DefinitionReader(none).field(definition, {}); });
}

} // namespace sheetsmith
