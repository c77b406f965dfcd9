#include "ui/editors/shape.h"

#include "model/document/kinds.h"
#include "model/schema/file_field.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/editor.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/permissions.h"

#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// Where a text is the id or relative UUID of one of the document's embedded documents: those of that type, by name.
QList<Choice> embeddedOffers(const Binding& binding, const FieldNode& node)
{
    const QString text = binding.value(node.path).toString();
    const QString id = text.section('.', -1);
    const DocumentKind* kind = isDocumentId(id) ? findKind(binding.schema().kind()) : nullptr;
    if (!kind || node.path.value(0) != u"system")
        return {};
    const QString prefix = text.chopped(id.size());
    for (const EmbeddedCollection& collection : kind->embedded) {
        const QList<Json> documents = binding.value({collection.key}).items();
        const auto named = std::find_if(documents.begin(), documents.end(),
                                        [&](const Json& each) { return each["_id"].toString() == id; });
        if (named == documents.end() || !(prefix.isEmpty() || prefix == '.' + collection.kind + '.'))
            continue;
        QList<Choice> offers;
        for (const Json& each : documents) {
            if (const QString own = each["_id"].toString(); each["type"] == (*named)["type"])
                offers.append({QString(prefix + own), each["name"].toString(own)});
        }
        return offers;
    }
    return {};
}

} // namespace

bool isGroup(const Field& field)
{
    const QString type = field.typeName();
    return type == u"SchemaField" || type == u"EmbeddedDataField" || type == u"TypedSchemaField" ||
           type == u"ObjectField";
}

bool isList(const Field& field)
{
    return field.typeName() == u"ArrayField" || field.typeName() == u"SetField";
}

bool isMap(const Field& field)
{
    return field.typeName() == u"TypedObjectField";
}

bool isReference(const Field& field)
{
    return field.typeName() == u"DocumentUUIDField" || field.typeName() == u"ForeignDocumentField" ||
           field.typeName() == u"ReferenceField";
}

bool isProse(const Field& field)
{
    return field.typeName() == u"HTMLField";
}

bool isTagList(const Field& field)
{
    if (!isList(field) || !field.element())
        return false;
    const QString element = field.element()->typeName();
    if (field.typeName() == u"SetField")
        return element == u"StringField" || element == u"NumberField";
    return field.isGuessed() && element == u"StringField";
}

bool holdsVariants(const Field& field)
{
    return field.element() && field.element()->typeName() == u"TypedSchemaField";
}

bool holdsFields(const Field& field)
{
    return isGroup(field) || isMap(field) || (isList(field) && !isTagList(field));
}

bool suitsEditor(const Field& field, const Json& value)
{
    if (field.typeName() == u"SetField" && isTagList(field) && !value.toString().isEmpty())
        return field.element()->fits(value);
    if (isFileField(field))
        return value.isNothing() || isFileValue(value);
    return value.isNothing() || field.fits(value) || (value.isContainer() && value.size() == 0 && holdsFields(field));
}

bool suitsCell(const Field& field)
{
    return !holdsFields(field) && !isList(field) && !isProse(field) && field.typeName() != u"JSONField";
}

bool hasLikeEntries(const Binding& binding, const FieldNode& node, const Json& value)
{
    const DocumentSchema& schema = binding.schema();
    if (node.path.size() < 2 || node.field->children().size() < 3 || node.field->typeName() == u"TypedSchemaField")
        return false;
    QList<QStringList> columns;
    for (const FieldNode& entry : std::as_const(binding.memory().of(schema, node, value).children)) {
        if (entry.role == FieldNode::Role::Stray || !isShown(schema, entry, value[entry.path.last()]))
            continue;
        QStringList keys;
        for (const NamedField& child : entry.field->children()) {
            if (suitsCell(*child.field) && !child.field->isRare())
                keys.append(child.key);
        }
        keys.sort();
        if (keys.isEmpty() || (!columns.isEmpty() && keys != columns.first()))
            return false;
        columns.append(keys);
    }
    return columns.size() >= 3;
}

QList<Choice> offersFor(const Binding& binding, const FieldNode& node)
{
    if (const QList<Choice> words = changeOffers(binding, node); !words.isEmpty())
        return words;
    if (node.path != Path{"type"} || !node.field->isReadonly()) {
        const QList<Choice> choices = binding.schema().choices(node);
        return choices.isEmpty() ? embeddedOffers(binding, node) : choices;
    }
    QList<Choice> offers;
    for (const Subtype& subtype : binding.world().subtypes(binding.schema().kind()))
        offers.append({subtype.key, subtype.label});
    return offers;
}

bool isBlank(const Json& value)
{
    const auto blankMember = [](const JsonMember& member) { return isBlank(member.value); };
    return !value.toBool() && value.toNumber() == 0 && value.toString().isEmpty() && value.items().isEmpty() &&
           std::all_of(value.members().begin(), value.members().end(), blankMember);
}

bool isShown(const DocumentSchema& schema, const FieldNode& node, const Json& value)
{
    const bool showsOnlyIfPresent = node.field->isRare() || !node.field->isPersisted();
    return !(showsOnlyIfPresent && value.isAbsent()) && !schema.isHidden(node);
}

bool isShown(const Binding& binding, const FieldNode& node)
{
    if (!mayRead(binding, node.path))
        return false;
    if (binding.derived().isDerived(node.path))
        return !binding.schema().isHidden(node);
    return isShown(binding.schema(), node, binding.value(node.path)) && !isSpareChangeList(binding, node.path);
}

Json shownValue(const Binding& binding, const Path& path)
{
    const Json& known = binding.derived().withSource(path);
    if (!binding.value(path).isAbsent() || binding.derived().isDerived(path))
        return known;
    return known.isAbsent() ? effectiveValue(binding, path) : merged(effectiveValue(binding, path), known);
}

QList<FieldNode> shownChildren(Binding& binding, const FieldNode& node)
{
    const Json value = shownValue(binding, node.path);
    // With derived values in it the value is another, which would only push the stored one out of the memory.
    QList<FieldNode> children = value == binding.value(node.path)
                                    ? binding.memory().of(binding.schema(), node, value).children
                                    : binding.schema().children(node, value);
    children.removeIf([&](const FieldNode& child) {
        return !isShown(binding, child) || binding.state().placed.contains(pathText(child.path)) ||
               (isGroup(*child.field) && hasPlacedChild(binding, child) && shownChildren(binding, child).isEmpty());
    });
    return children;
}

bool hasPlacedChild(Binding& binding, const FieldNode& node)
{
    const QSet<QString>& placed = binding.state().placed;
    const QString prefix = placed.isEmpty() ? QString() : pathText(node.path) + '.';
    return std::any_of(placed.begin(), placed.end(), [&](const QString& path) { return path.startsWith(prefix); });
}

} // namespace sheetsmith::ui
