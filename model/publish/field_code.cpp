#include "model/publish/field_code.h"

#include "model/base/json_text.h"
#include "model/schema/field_kinds.h"
#include "model/schema/field_reader.h"

#include <QRegularExpression>

namespace sheetsmith {
namespace {

QString indentation(int depth)
{
    return QString(2 * qsizetype(depth), ' ');
}

QString keyCode(const QString& key)
{
    static const QRegularExpression identifier("\\A[A-Za-z_$][A-Za-z0-9_$]*\\z");
    // Written plainly, this key would set the object's prototype.
    if (key == u"__proto__")
        return '[' + literalCode(key) + ']';
    return identifier.match(key).hasMatch() ? key : literalCode(key);
}

QString objectCode(const QStringList& members, int depth)
{
    constexpr qsizetype longestOnOneLine = 80;
    if (const QString line = members.join(", "); line.size() <= longestOnOneLine && !line.contains('\n'))
        return members.isEmpty() ? "{}" : QString("{ " + line + " }");
    const QString lead = '\n' + indentation(depth + 1);
    return '{' + lead + members.join(',' + lead) + ",\n" + indentation(depth) + '}';
}

QString valueCode(const Json& value, int depth)
{
    QStringList parts;
    for (const Json& item : value.items())
        parts.append(valueCode(item, depth));
    for (const auto& [key, member] : value.members())
        parts.append(keyCode(key) + ": " + valueCode(member, depth + 1));
    if (value.isContainer())
        return value.isArray() ? QString('[' + parts.join(", ") + ']') : objectCode(parts, depth);
    return QString::fromUtf8(writeJson(value));
}

QStringList optionCodes(const Json& definition, int depth, CodeContext& context)
{
    static const QStringList notOptions{"type",          "fields",  "element", "types", "model", "documentType",
                                        "randomInitial", "guessed", "rare",    "mixed", "open",  "localizationPrefixes",
                                        "migrates",      "scripts"};
    static const QStringList saplingRules{"unique",   "access",       "strict",    "minlen",   "maxlen",
                                          "email",    "identifiable", "reference", "maxsize",  "filetype",
                                          "minwidth", "maxwidth",     "minheight", "maxheight"};
    const bool isRandom = definition["randomInitial"].toBool();
    QStringList options;
    Json rules;
    if (definition["type"].toString() == u"DocumentUUIDField" && definition.contains("documentType"))
        options.append("type: " + literalCode(definition["documentType"]));
    for (const auto& [option, value] : definition.members()) {
        if (notOptions.contains(option) || (isRandom && option == u"initial"))
            continue;
        if (saplingRules.contains(option)) {
            rules.set(option, value);
        } else if (option == u"validate" || (option == u"initial" && value.contains("$function"))) {
            context.callsMethods = true;
            const QString name = literalCode(value["$function"].toString(value.toString()));
            options.append(option == u"validate"
                               ? QString("validate: value => callMethod(this, " + name + ", {}, value)")
                               : QString("initial: data => callMethod(this, " + name + ", data, data)"));
        } else if (option == u"validateKey") {
            options.append("validateKey: key => new RegExp(" + literalCode(value) + ").test(key)");
        } else {
            options.append(foundrysNameOf(option) + ": " + valueCode(value, depth + 1));
        }
    }
    // Foundry passes over this option, and the schema reader takes it in again.
    const QString kind = definition["type"].toString();
    if (rules.isObject() && kind != u"ReferenceField" && kind != u"FileField")
        options.append("sheetsmith: " + valueCode(rules, depth + 1));
    if (isRandom)
        options.append("initial: () => foundry.utils.randomID()");
    return options;
}

QString fieldCode(Json definition, int depth, CodeContext& context)
{
    QString type = definition["type"].toString();
    const FieldKind::Content content = findFieldKind(type)->content;
    QStringList arguments;
    if (content == FieldKind::Content::Element) {
        // A model file's entries are required unless they say otherwise, and Foundry's are not.
        Json element = definition["element"];
        if (!element.contains("required") && !findFieldKind(element["type"].toString())->defaults["required"].toBool())
            element.set("required", true);
        arguments.append(fieldCode(element, depth, context));
    } else if (content == FieldKind::Content::Variants) {
        Json variants = Json::object();
        for (const auto& [name, given] : definition["types"].members())
            variants.set(name, merged(variantInLongForm(given), Json::object({{"type", "SchemaField"}})));
        arguments.append("{\n" + fieldLines(variants, depth + 1, context) + indentation(depth) + '}');
    } else if (content == FieldKind::Content::Fields && definition.contains("fields")) {
        type = "SchemaField";
        arguments.append("{\n" + fieldLines(definition["fields"], depth + 1, context) + indentation(depth) + '}');
    } else if (content == FieldKind::Content::Fields) {
        type = "EmbeddedDataField";
        arguments.append(context.classOf(definition["model"].toString()));
    } else if (type == u"DateField" || type == u"ReferenceField" || type == u"FileField") {
        // Foundry has no such kinds, so these are the fields that take their values.
        definition = merged(findFieldKind(type)->defaults, definition);
        definition.set("required", definition["required"].toBool());
        type = type == u"FileField" ? "ObjectField" : "StringField";
    } else if (type == u"ForeignDocumentField" && definition.contains("documentType")) {
        arguments.append("foundry.documents.Base" + definition["documentType"].toString());
    } else if (type == u"ForeignDocumentField") {
        // Foundry's needs a kind of document.
        type = "DocumentIdField";
        definition.set("readonly", definition["readonly"].toBool());
    }
    if (const QStringList options = optionCodes(definition, depth, context); !options.isEmpty())
        arguments.append(objectCode(options, depth));
    return "new fields." + type + '(' + arguments.join(", ") + ')';
}

} // namespace

QString literalCode(const Json& value)
{
    return valueCode(value, 0);
}

QString fieldLines(const Json& definitions, int depth, CodeContext& context)
{
    QString lines;
    for (const auto& [key, definition] : definitions.members())
        lines += indentation(depth) + keyCode(key) + ": " + fieldCode(definition, depth, context) + ",\n";
    return lines;
}

} // namespace sheetsmith
