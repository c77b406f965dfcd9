#include "model/document/core_hints.h"
#include "model/document/document_schema.h"
#include "model/package/field_guide.h"

namespace sheetsmith {

Path DocumentSchema::listPattern(const FieldNode& node) const
{
    const Field& field = *node.field;
    if (node.pattern.value(0) != u"system")
        return {};
    if (field.element())
        return field.fits(Json::array()) ? listPattern(child(node, Json::array(), "0")) : node.pattern.mid(1);
    if (!field.choices().isEmpty() || (field.typeName() != u"StringField" && field.typeName() != u"NumberField"))
        return {};
    const bool isInList = node.container && node.container->fits(Json::array());
    return (isInList ? parentPath(node.pattern) : node.pattern).mid(1);
}

const ValueList* DocumentSchema::listOf(const FieldNode& node) const
{
    const Path pattern = guide() ? listPattern(node) : Path();
    const Field& field = *node.field;
    if (pattern.isEmpty())
        return nullptr;
    if (!field.element())
        return guide()->valuesAt(pattern, field);
    if (field.fits(Json::array()))
        return listOf(child(node, Json::array(), "0"));
    const Json& keys = field.option("keys");
    return guide()->keysAt(pattern, keys.isObject() ? keys.keys() : keys.toStrings());
}

/// For a field that has no label of its own: from a list of its group's keys, a text that names it, or its key.
QString DocumentSchema::borrowedLabel(const FieldNode& node) const
{
    const QString key = node.path.value(node.path.size() - 1);
    if (node.path.value(0) != u"system") {
        const QString known = core_hints::label(kind(), node.path);
        return known.isEmpty() ? labelFromKey(key) : known;
    }
    if (!guide() || node.pattern.value(0) != u"system" || node.pattern.size() < 2)
        return labelFromKey(key);
    const Path pattern = node.pattern.mid(1);
    const ValueList* list = pattern.size() > 1 ? guide()->keysAt(parentPath(pattern)) : nullptr;
    if (list && list->labels.contains(key))
        return list->labels.value(key);
    const QString found = localizer().find(guide()->glossary().names.keyFor(pattern));
    return found.isEmpty() ? labelFromKey(key) : found;
}

} // namespace sheetsmith
