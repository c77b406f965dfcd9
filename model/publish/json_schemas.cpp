#include "model/publish/json_schemas.h"

#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/package/catalog.h"
#include "model/schema/string_fields.h"
#include "model/world/world.h"

#include <QRegularExpression>

#include <cmath>

namespace sheetsmith {
namespace {

Json referenceTo(const QString& stem)
{
    return Json::object({{"$ref", QString(stem + ".schema.json")}});
}

Json whenTypeIs(const QString& type, const Json& then)
{
    Json condition = Json::object({{"required", Json::strings({"type"})}});
    condition.setAt({"properties", "type", "const"}, type);
    return Json::object({{"if", condition}, {"then", then}});
}

QString textPatternOf(const Field& field)
{
    const QString type = field.typeName();
    if (type == u"ColorField")
        return "^#[0-9a-fA-F]{6}$";
    if (type == u"DocumentIdField" || type == u"ForeignDocumentField")
        return "^[a-zA-Z0-9]{16}$";
    if (type == u"DocumentUUIDField")
        return "\\.[a-zA-Z0-9]{16}$";
    if (type != u"FilePathField" || field.option("wildcard").toBool() || field.option("virtual").toBool())
        return {};
    // A JSON Schema's patterns cannot ignore case.
    QStringList endings;
    for (const QString& category : field.option("categories").toStrings()) {
        for (const QString& ending : extensionsOf(category))
            endings << ending << ending.toUpper();
    }
    return "\\.(" + endings.join('|') + ")(\\?.*)?$" + (field.option("base64").toBool() ? "|^data:" : "");
}

class JsonSchemaWriter
{
public:
    explicit JsonSchemaWriter(const DocumentSchema& schema)
        : m_schema(schema)
    {}

    Json document() const
    {
        Json rule = Json::object(
            {{"title", m_schema.localizer().typeLabel(m_schema.kind(), m_schema.type())}, {"type", "object"}});
        addKeys(m_schema.root(), Json::object(), rule);
        // Source files have further keys, such as _key and $schema.
        rule.remove("additionalProperties");
        rule.setAt({"properties", "type"}, Json::object({{"const", m_schema.type()}}));
        return rule;
    }

private:
    Json describeNode(const FieldNode& node) const
    {
        const Field& field = *node.field;
        if (!field.isPersisted())
            return false;
        Json rule = Json::object();
        if (node.role == FieldNode::Role::Declared)
            rule.set("title", m_schema.label(node));
        if (const QString hint = m_schema.hint(node); !hint.isEmpty())
            rule.set("description", hint);
        if (field.isGuessed()) {
            // A guess offers keys, and refuses nothing.
            for (const NamedField& child : field.children())
                rule.setAt({"properties", child.key}, describeNode(m_schema.child(node, {}, child.key)));
            return rule;
        }
        if (field.typeName() == u"AnyField")
            return rule;
        const QString type = addContent(node, rule);
        rule.insert(0, "type", field.isNullable() ? Json::strings({type, "null"}) : Json(type));
        if (!field.choices().isEmpty())
            rule.set("enum", allowedValues(field));
        if (field.initialFunction().isEmpty())
            rule.set("default", field.option("initial"));
        return rule;
    }

    /// Returns the JSON type.
    QString addContent(const FieldNode& node, Json& rule) const
    {
        const Field& field = *node.field;
        const QString kind = field.typeName();
        if (kind == u"EmbeddedCollectionField") {
            const DocumentKind* held = findKind(field.option("documentType").toString());
            if (field.option("single").toBool())
                return "object";
            rule.set("items", held && held->typed ? referenceTo(held->name) : Json::object({{"type", "object"}}));
            return "array";
        }
        if (kind == u"TypedObjectField") {
            rule.set("additionalProperties", describeNode(m_schema.child(node, {}, "0")));
            if (const Json& pattern = field.option("validateKey"); pattern.isString())
                rule.setAt({"propertyNames", "pattern"}, pattern);
            return "object";
        }
        if (field.element()) {
            rule.set("items", describeNode(m_schema.child(node, {}, "0")));
            rule.set("minItems", field.option("min"));
            rule.set("maxItems", field.option("max"));
            if (kind == u"SetField")
                rule.set("uniqueItems", true);
            return "array";
        }
        if (kind == u"TypedSchemaField")
            addVariants(node, rule);
        else if (field.schemaFor({}))
            addKeys(node, Json::object(), rule);
        if (field.options().contains("blank"))
            return addTextLimits(field, rule);
        if (kind == u"BooleanField" || kind == u"DateField")
            return kind == u"DateField" ? "string" : "boolean";
        return field.fits(0) ? addNumberLimits(field, rule) : "object";
    }

    void addKeys(const FieldNode& node, const Json& value, Json& rule) const
    {
        const Field& group = *node.field->schemaFor(value);
        QStringList required;
        for (const auto& [key, child] : group.children()) {
            rule.setAt({"properties", key}, describeNode(m_schema.child(node, value, key)));
            if (child->isRequired() && child->isPersisted() && child->initialFunction().isEmpty() &&
                child->initial().isAbsent())
                required.append(key);
        }
        if (!required.isEmpty())
            rule.set("required", Json::strings(required));
        // A system that migrates its data takes older keys too.
        if (!group.option("open").toBool() && !m_schema.root().field->child("system")->option("migrates").toBool())
            rule.set("additionalProperties", false);
    }

    void addVariants(const FieldNode& node, Json& rule) const
    {
        QStringList names;
        Json cases = Json::array();
        for (const NamedField& variant : node.field->children()) {
            Json keys = Json::object();
            addKeys(node, Json::object({{"type", variant.key}}), keys);
            names.append(variant.key);
            cases.append(whenTypeIs(variant.key, keys));
        }
        rule.setAt({"properties", "type", "enum"}, Json::strings(names));
        rule.set("required", Json::strings({"type"}));
        rule.set("allOf", cases);
    }

    static QString addTextLimits(const Field& field, Json& rule)
    {
        const bool mayBeBlank = field.option("blank").toBool();
        if (const QString pattern = textPatternOf(field); !pattern.isEmpty())
            rule.set("pattern", QString(mayBeBlank ? "^$|" + pattern : pattern));
        else if (!mayBeBlank)
            rule.set("minLength", 1);
        return "string";
    }

    static QString addNumberLimits(const Field& field, Json& rule)
    {
        rule.set("minimum", field.option("min"));
        rule.set("maximum", field.option("max"));
        if (field.option("positive").toBool())
            rule.set("exclusiveMinimum", 0);
        // Validators divide in binary, so a step such as 0.1 would refuse good values.
        constexpr double finestExactStep = 1.0 / 1024;
        if (const double step = field.option("step").toNumber();
            step > 0 && std::fmod(step, finestExactStep) == 0 && std::fmod(field.option("min").toNumber(), step) == 0)
            rule.set("multipleOf", step);
        return field.option("integer").toBool() ? "integer" : "number";
    }

    static Json allowedValues(const Field& field)
    {
        QList<Json> values;
        for (const Choice& choice : field.choices())
            values.append(choice.value);
        if (field.option("blank").toBool() && !values.contains(Json("")))
            values.append("");
        if (field.isNullable())
            values.append(nullptr);
        return Json::array(values);
    }

    const DocumentSchema& m_schema;
};

} // namespace

Result<ExportedFiles> jsonSchemas(const World& world)
{
    return guarded([&] {
        static const QRegularExpression unfitForAName("[^A-Za-z0-9._-]");
        const auto catalog = world.catalog();
        ExportedFiles out;
        QSet<QString> taken;
        const auto add = [&out](const QString& stem, Json rule) {
            rule.insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
            out.files.insert(stem + ".schema.json", writeJson(rule, JsonStyle::Indented) + '\n');
        };
        for (const DocumentKind& kind : documentKinds()) {
            if (!kind.typed)
                continue;
            Json cases;
            const QStringList types = catalog->declaredTypes(kind.name);
            for (const QString& type : types) {
                const QString stem = takeFreeName(kind.name + '.' + QString(type).replace(unfitForAName, "_"), taken);
                add(stem, JsonSchemaWriter(*catalog->declaredSchema(kind.name, type)).document());
                cases.append(whenTypeIs(type, referenceTo(stem)));
            }
            Json chooser = Json::object({{"title", kind.label()}, {"type", "object"}});
            // A pack's folders lie among its documents, with the kind as their type; other modules' subtypes have a
            // dot.
            if (catalog->isUnknownType(kind.name, {}))
                chooser.setAt({"properties", "type", "anyOf"},
                              Json::array({Json::object({{"enum", Json::strings(types + QStringList{kind.name})}}),
                                           Json::object({{"type", "string"}, {"pattern", "\\."}})}));
            chooser.set("allOf", cases);
            add(kind.name, chooser);
        }
        return out;
    });
}

} // namespace sheetsmith
