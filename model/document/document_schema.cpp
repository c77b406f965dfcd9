#include "model/document/document_schema.h"

#include "model/base/dates.h"
#include "model/document/core_hints.h"
#include "model/document/kinds.h"
#include "model/package/field_guide.h"
#include "model/schema/census.h"
#include "model/schema/field_kinds.h"
#include "model/schema/inference.h"

#include <QStringBuilder>

#include <algorithm>

namespace sheetsmith {
namespace {

bool anyPatternMatches(const QList<Path>& patterns, const Path& path)
{
    return std::any_of(patterns.begin(), patterns.end(),
                       [&](const Path& pattern) { return matchesPattern(path, pattern); });
}

QStringList withSuffix(const QStringList& keys, const QString& key)
{
    QStringList longer;
    longer.reserve(keys.size());
    for (const QString& each : keys)
        longer.append(each % u'.' % key);
    return longer;
}

QStringList textKeysOf(const QStringList& prefixes)
{
    return withSuffix(QStringList(prefixes.rbegin(), prefixes.rend()), "FIELDS");
}

/// The keys under which the texts of the fields inside `group` stand. An embedded model brings prefixes of its own.
QStringList innerTextKeys(const QStringList& outer, const Field& group)
{
    const Json& prefixes = group.option("localizationPrefixes");
    return prefixes.isAbsent() ? outer : outer + textKeysOf(prefixes.toStrings());
}

/// Sheet files count from `system`.
Path sheetPath(const Path& path)
{
    return path.value(0) == u"system" ? path.mid(1) : Path();
}

bool hasVariants(const Field& field)
{
    return !field.children().isEmpty() && field.schemaFor({}) != &field;
}

/// A field that shows a value in an older shape as it is stored, since only the system knows how to convert it.
FieldPtr fieldForOlderShape(const FieldPtr& declared, const Json& value)
{
    // Nothing stands in the way of an empty one, and a list takes a lone value as its only entry.
    if (value.isContainer() ? value.size() == 0 : declared->fits(Json::array()))
        return declared;
    if (!declared->element() || !value.isArray()) {
        const FieldPtr guess = guessField(value);
        Json options = guess->options();
        options.set("label", declared->option("label"));
        return findFieldKind(guess->typeName())->make({options, guess->children(), guess->element()});
    }
    Json options = Json::object({{"type", "ArrayField"}});
    options.set("label", declared->option("label"));
    return findFieldKind("ArrayField")->make({options, {}, declared->element()});
}

/// Moves a node and its value one key down.
void descend(const DocumentSchema& schema, const QString& key, FieldNode& node, Json& value)
{
    if (value.isAbsent())
        value = node.field->option("initial");
    node = schema.child(node, value, key);
    value = value[key];
}

} // namespace

DocumentSchema::DocumentSchema(Parts parts)
    : m_parts(std::move(parts))
{}

SchemaPtr DocumentSchema::guidedBy(std::shared_ptr<const FieldGuide> guide) const
{
    Parts parts = m_parts;
    parts.guide = std::move(guide);
    return std::make_shared<DocumentSchema>(std::move(parts));
}

FieldNode DocumentSchema::root() const
{
    return {m_parts.root};
}

FieldNode DocumentSchema::child(const FieldNode& parent, const Json& value, const QString& key) const
{
    FieldNode node{{}, childPath(parent.path, key)};
    if (const Field* schema = parent.field->schemaFor(value)) {
        node.field = schema->child(key);
        node.role = node.field ? FieldNode::Role::Declared : FieldNode::Role::Stray;
        const bool isVariant = schema != parent.field.get();
        const QStringList outer =
            isVariant ? withSuffix(parent.textKeys, value["type"].toString()) + parent.textKeys : parent.textKeys;
        node.textKeys = parent.path.isEmpty() && key == u"system" ? textKeysOf(m_parts.prefixes)
                                                                  : withSuffix(innerTextKeys(outer, *schema), key);
        node.pattern = childPath(parent.pattern, key);
    } else if (parent.field->element()) {
        node = {parent.field->element(),
                node.path,
                FieldNode::Role::Entry,
                withSuffix(parent.textKeys, "element"),
                parent.field,
                childPath(parent.pattern, "*")};
    } else {
        node = {{},
                node.path,
                FieldNode::Role::Entry,
                withSuffix(parent.textKeys, key),
                parent.field,
                childPath(parent.pattern, value.isArray() ? "*" : key)};
    }

    // A guess gives way to the value at hand.
    const Json& own = value[key];
    if (node.field && !node.field->isGuessed()) {
        if (node.field->hasOtherShape(own) && node.path.size() > 1 && node.path.first() == u"system" &&
            (m_parts.root->child("system")->option("migrates").toBool() || parent.field->option("migrates").toBool()))
            node.field = fieldForOlderShape(node.field, own);
        return node;
    }
    const bool isMisfit =
        !node.field || (!own.isNothing() && (!node.field->fits(own) || node.field->typeName() == u"AnyField"));
    if (isMisfit) {
        const FieldPtr offered = own.isNothing() ? core_hints::offeredField(kind(), node.path) : FieldPtr();
        node.field = offered ? offered : guessField(own);
    }
    if (node.field->typeName() != u"HTMLField" && (own.isString() || own.isNothing()) &&
        (anyPatternMatches(m_parts.htmlPatterns, node.path) || looksLikeHtml(own.toString())))
        node.field = guessedHtmlField();
    return node;
}

QList<FieldNode> DocumentSchema::children(const FieldNode& parent, const Json& value) const
{
    QStringList keys;
    const Field* schema = parent.field->schemaFor(value);
    if (schema) {
        keys.reserve(schema->children().size());
        for (const NamedField& named : schema->children())
            keys.append(named.key);
    }
    for (const QString& key : value.keys()) {
        if (!schema || !schema->child(key))
            keys.append(key);
    }
    if (hasVariants(*parent.field))
        keys.removeAll("type");
    if (const QStringList offered = core_hints::offeredKeys(kind(), parent.path, value); !offered.isEmpty()) {
        keys = offered + keys;
        keys.removeDuplicates();
    }

    if (schema && !layout().order.isEmpty() && parent.path.value(0) == u"system") {
        const auto rank = [&](const QString& key) {
            const Path path = childPath(sheetPath(parent.pattern), key);
            const QList<Path>& order = layout().order;
            return std::find_if(order.begin(), order.end(),
                                [&](const Path& named) { return startsWith(named, path); }) -
                   order.begin();
        };
        std::stable_sort(keys.begin(), keys.end(),
                         [&](const QString& a, const QString& b) { return rank(a) < rank(b); });
    }

    QList<FieldNode> nodes;
    nodes.reserve(keys.size());
    for (const QString& key : std::as_const(keys))
        nodes.append(child(parent, value, key));
    return nodes;
}

FieldNode DocumentSchema::nodeAt(const Path& path, const Json& document) const
{
    FieldNode node = root();
    Json value = document;
    for (const QString& key : path)
        descend(*this, key, node, value);
    return node;
}

QString DocumentSchema::text(const FieldNode& node, const char* property) const
{
    const QString found = localizer().findFirst(node.textKeys, '.' + QString::fromLatin1(property));
    if (!found.isEmpty())
        return found;
    // A key that no language has is no text to show.
    return localizer().text(node.field->option(property).toString(), "");
}

QString DocumentSchema::label(const FieldNode& node) const
{
    if (node.path.isEmpty())
        return kindLabel(kind());
    const QString& key = node.path.last();
    if (node.role == FieldNode::Role::Entry && node.container) {
        if (node.container->fits(Json::array()) && indexOfKey(key) >= 0)
            return QString::number(indexOfKey(key) + 1);
        if (node.container->element()) {
            for (const Choice& choice : choices(
                     {.field = node.container, .path = parentPath(node.path), .pattern = parentPath(node.pattern)})) {
                if (choice.value.toString() == key)
                    return choice.label;
            }
            return labelFromKey(key);
        }
    }
    const QString found = text(node, "label");
    return found.isEmpty() ? borrowedLabel(node) : found;
}

QString DocumentSchema::hint(const FieldNode& node) const
{
    return text(node, "hint");
}

QString DocumentSchema::placeholder(const FieldNode& node) const
{
    return text(node, "placeholder");
}

QStringList DocumentSchema::labelTrail(const Path& path, const Json& document) const
{
    QStringList labels;
    FieldNode node = root();
    Json value = document;
    for (const QString& key : path) {
        descend(*this, key, node, value);
        if (node.path.size() > 1 || path.size() == 1 || key != u"system")
            labels.append(label(node));
    }
    return labels;
}

bool DocumentSchema::isHidden(const FieldNode& node) const
{
    return !layout().hidden.isEmpty() && anyPatternMatches(layout().hidden, sheetPath(node.path));
}

QList<Choice> DocumentSchema::choices(const FieldNode& node) const
{
    const Field& field = *node.field;
    const bool isList = field.element() && field.fits(Json::array());
    if (isList)
        return choices(child(node, Json::array(), "0"));

    if (field.isGuessed() && field.typeName() == u"NumberField") {
        if (QList<Choice> constants = core_hints::choices(kind(), node.path); !constants.isEmpty())
            return constants;
    }

    QList<Choice> offered = field.choices();
    if (hasVariants(field)) {
        for (const auto& [key, variant] : field.children())
            offered.append(
                {key, text({variant, {}, FieldNode::Role::Declared, withSuffix(node.textKeys, key)}, "label")});
    } else if (offered.isEmpty()) {
        Json all = Json::object();
        const auto offer = [&all](const Json& more) {
            for (const Choice& choice : readChoices(more, false))
                all.set(choice.value.toString(), choice.label);
        };
        offer(field.option("keys"));
        const Path path = sheetPath(node.path);
        const bool inList = node.container && node.container->fits(Json::array());
        for (const auto& [pattern, more] : layout().offers) {
            if (matchesPattern(path, pattern) || (inList && matchesPattern(parentPath(path), pattern)))
                offer(more);
        }
        // A list labels the keys that a map declares, and else yields to the sheets unless the user has bound it.
        const ValueList* list = listOf(node);
        if (list && (all.size() == 0 || field.element() || !guide()->bindingAt(listPattern(node)).isAbsent())) {
            for (const auto& [value, listed] : list->entries) {
                if (const QString own = all[value.toString()].toString(); own.isEmpty() || own == value.toString())
                    all.set(value.toString(), listed);
            }
        }
        offered = readChoices(all, field.fits(0) && !field.fits(""));
    }
    for (Choice& choice : offered) {
        const QString value = choice.value.toString(choice.value.numberText());
        const QString made = choice.value.isNumber()            ? value
                             : field.typeName() == u"DateField" ? dateInWords(value)
                                                                : labelFromKey(value);
        const bool isUnlabelled =
            choice.label.isEmpty() || (choice.label == value && localizer().find(value).isEmpty());
        choice.label = isUnlabelled ? made : localizer().text(choice.label, made);
    }
    return offered;
}

Json DocumentSchema::describeModel() const
{
    const bool hasSystem = findKind(kind()) && m_parts.root->child("system");
    Json model = Json::object();
    model.set("label", hasSystem ? localizer().typeLabel(kind(), type()) : kindLabel(kind()));
    model.set("localizationPrefixes", Json::strings(m_parts.prefixes));
    model.set("fields", describeField(hasSystem ? child(root(), {}, "system") : root())["fields"]);
    return model;
}

Json DocumentSchema::describeField(const FieldNode& node) const
{
    const Field& field = *node.field;
    const auto describeFields = [&](const Field& schema, const Json& value) {
        Json fields = Json::object();
        for (const NamedField& named : schema.children())
            fields.set(named.key, describeField(child(node, value, named.key)));
        return fields;
    };

    Json definition = field.options();
    const QString own = text(node, "label");
    definition.set("label", own.isEmpty() ? borrowedLabel(node) : own);
    for (const char* property : {"hint", "placeholder"}) {
        if (const QString found = text(node, property); !found.isEmpty())
            definition.set(property, found);
    }
    if (field.element()) {
        definition.set("element", describeField(child(node, {}, "element")));
    } else if (hasVariants(field)) {
        for (const auto& [key, variantLabel] : choices(node)) {
            const Json fields = describeFields(*field.child(key.toString()), Json::object({{"type", key}}));
            definition.setAt({"types", key.toString()}, Json::object({{"label", variantLabel}, {"fields", fields}}));
        }
    } else if (field.schemaFor({})) {
        definition.set("fields", describeFields(field, {}));
    }
    return definition;
}

Json switchVariant(const Field& typedSchema, const Json& value, const QString& variant)
{
    const FieldPtr schema = typedSchema.child(variant);
    if (!schema)
        return value;
    Json switched = schema->startingValue();
    for (const auto& [key, field] : schema->children()) {
        Check check(Check::Purpose::Inspect);
        field->clean(value[key], check);
        if (value.contains(key) && check.findings().isEmpty())
            switched.set(key, value[key]);
    }
    return switched;
}

} // namespace sheetsmith
