#include "model/base/json_text.h"
#include "model/design/draft_editor.h"
#include "model/package/language_tree.h"
#include "model/schema/field_kinds.h"
#include "model/schema/field_reader.h"

namespace sheetsmith {
namespace {

enum class ValueShape { Number, Boolean, Text, List, Map, Group, Other };

ValueShape shapeOfKind(const QString& kind)
{
    if (kind == u"AnyField" || kind == u"ObjectField" || kind == u"TypedSchemaField" || kind == u"EmbeddedDataField" ||
        kind == u"FileField")
        return ValueShape::Other;
    const FieldPtr field = readField(newDefinition(kind)).orThrow();
    if (field->fits(Json::object()))
        return field->element() ? ValueShape::Map : ValueShape::Group;
    return field->fits(Json::array()) ? ValueShape::List
           : field->fits("")          ? ValueShape::Text
           : field->fits(0)           ? ValueShape::Number
           : field->fits(false)       ? ValueShape::Boolean
                                      : ValueShape::Text;
}

bool isSingle(ValueShape shape)
{
    return shape == ValueShape::Number || shape == ValueShape::Boolean || shape == ValueShape::Text;
}

/// With those of the old options that leave it a sound definition.
Json withOptionsOf(Json definition, const Json& old, bool isSameShape)
{
    static const QStringList always{"required", "persisted", "gmOnly", "readonly", "label", "hint"};
    static const QStringList inner{"type", "fields", "element", "types", "model"};
    // The fields inside may name models, which only a catalog can look up.
    Json sample = newDefinition(definition["type"].toString());
    for (const auto& [option, value] : old.members()) {
        Json tried = sample;
        tried.set(option, value);
        const bool isMeant = always.contains(option) || (isSameShape && !inner.contains(option));
        if (isMeant && (always.contains(option) || readField(tried))) {
            sample = tried;
            definition.set(option, value);
        }
    }
    return definition;
}

Json withoutTextOptions(Json definition)
{
    for (const char* option : {"label", "hint", "persisted", "gmOnly"})
        definition.remove(option);
    return definition;
}

Json conversionTo(ValueShape shape)
{
    return Json::object({{"op", "convert"},
                         {"to", shape == ValueShape::Number    ? "number"
                                : shape == ValueShape::Boolean ? "boolean"
                                : shape == ValueShape::List    ? "list"
                                                               : "string"}});
}

} // namespace

Json newDefinition(const QString& kind)
{
    const FieldKind* known = findFieldKind(kind);
    if (!known)
        fail(DraftEditor::tr("There is no field type %1.").arg(describe(kind)));
    Json definition = Json::object({{"type", kind}});
    const Json group = Json::object({{"fields", Json::object()}});
    if (known->content == FieldKind::Content::Fields) {
        definition.set("fields", Json::object());
    } else if (known->content == FieldKind::Content::Variants) {
        // Without it no document could be created, and those that exist would turn invalid.
        definition.set("initial", Json::object({{"type", "first"}}));
        definition.set("types", Json::object({{"first", group}}));
    } else if (known->content == FieldKind::Content::Element) {
        definition.set("element", Json::object({{"type", "StringField"}}));
    }
    if (known->options.contains("categories"))
        definition.set("categories", Json::array({"IMAGE"}));
    if (known->options.contains("reference"))
        definition.set("reference", "users");
    return definition;
}

void DraftEditor::changeKind(const FieldAddress& field, const QString& kind, const QString& keyField)
{
    const Json old = definition(field);
    if (old["type"] == Json(kind))
        return;
    const ValueShape from = shapeOfKind(old["type"].toString());
    const ValueShape to = shapeOfKind(kind);
    Json changed = withOptionsOf(newDefinition(kind), old, from == to && from != ValueShape::Other);
    Json element = old["element"];
    Json step;

    if (from == to && element.isObject()) {
        changed.set("element", element);
    } else if (isSingle(from) && isSingle(to)) {
        step = from == to ? Json() : conversionTo(to);
    } else if (isSingle(from) && (to == ValueShape::Group || to == ValueShape::Map)) {
        changed.setAt(to == ValueShape::Map ? Path{"element"} : Path{"fields", "value"}, withoutTextOptions(old));
        for (const DefinitionUse& use : uses(field))
            addStep(use, Json::object({{"op", "move"},
                                       {"from", pathText(use.data)},
                                       {"to", pathText(childPath(use.data, "value"))}}));
    } else if (to == ValueShape::List && from != ValueShape::Map) {
        changed.set("element", withoutTextOptions(old));
        step = conversionTo(to);
        for (const DefinitionUse& use : uses(field)) {
            for (const QString& key : use.textKeys) {
                for (const QString& inner : old["fields"].keys())
                    m_draft.changeTexts([&](const Json& tree) {
                        return withTextsMoved(tree, key + '.' + inner, key + ".element." + inner);
                    });
            }
        }
    } else if (from == ValueShape::List && to == ValueShape::Map) {
        step = Json::object({{"op", "listToMap"}});
        if (!keyField.isEmpty()) {
            step.set("key", keyField);
            // An embedded model's fields are not this one's to remove.
            if (element["fields"].contains(keyField))
                element.setAt({"fields", keyField}, {});
            else
                step.set("keepKey", true);
        } else if (shapeOfKind(element["type"].toString()) == ValueShape::Text) {
            changed.set("keys", element["choices"]);
            element = newDefinition("BooleanField");
        }
        changed.set("element", element);
    } else if (from == ValueShape::Map && to == ValueShape::List) {
        step = Json::object({{"op", "mapToList"}});
        if (!keyField.isEmpty()) {
            step.set("key", keyField);
            if (!element.contains("fields") && !element.contains("model")) {
                step.set("value", "value");
                element = Json::object({{"type", "SchemaField"}, {"fields", Json::object({{"value", element}})}});
            }
            if (Json fields = element["fields"]; fields.isObject() && !fields.contains(keyField)) {
                fields.insert(0, keyField, Json::object({{"type", "StringField"}, {"required", true}}));
                element.set("fields", fields);
            }
        } else if (element["type"] == Json("BooleanField")) {
            element = newDefinition("StringField");
        }
        changed.set("element", element);
    } else if (from == ValueShape::List && to != ValueShape::Other) {
        addStepAtEach(field, Json::object({{"op", "convert"}, {"to", "single"}}));
        changed = element["type"] == Json(kind) ? withOptionsOf(element, old, false) : changed;
        step = isSingle(to) && element["type"] != Json(kind) ? conversionTo(to) : Json();
    } else if (from == ValueShape::Group && to == ValueShape::Map) {
        changed.set("element", old["fields"].size() > 0 ? withoutTextOptions(old["fields"].members().first().value)
                                                        : changed["element"]);
    } else if (old["fields"].isObject() && changed.contains("fields")) {
        changed.set("fields", old["fields"]);
    }
    if (step.isObject())
        addStepAtEach(field, step);
    setDefinition(field, changed);
}

} // namespace sheetsmith
