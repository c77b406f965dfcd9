#include "model/document/update.h"

#include "model/schema/collection_fields.h"
#include "model/schema/file_field.h"

namespace sheetsmith {
namespace {

enum class Operator { Merge, Delete, Replace };

struct Operation {
    Operator what;
    QString key;
    Json value;
};

/// Reads both the key prefixes of version 13 and the serialized operators of version 14.
Operation operationOf(const QString& key, const Json& value)
{
    const QString named = value["__$OPERATOR$__"].toString();
    if (key.startsWith("-="))
        return {Operator::Delete, key.mid(2), {}};
    if (named == u"ForcedDeletion")
        return {Operator::Delete, key, {}};
    if (key.startsWith("=="))
        return {Operator::Replace, key.mid(2), value};
    if (named == u"ForcedReplacement")
        return {Operator::Replace, key, value["value"]};
    return {Operator::Merge, key, value};
}

/// A value that has nothing to merge with: its operators have nothing to act on, and must not be stored.
Json withoutOperators(const Json& value)
{
    if (!value.isObject())
        return value;
    Json plain = Json::object();
    for (const JsonMember& member : value.members()) {
        const Operation operation = operationOf(member.key, member.value);
        plain.set(operation.key, withoutOperators(operation.value));
    }
    return plain;
}

Json expandedAt(const DocumentSchema& schema, const FieldNode& node, const Json& data)
{
    if (!data.isObject())
        return data;
    Json expanded = Json::object();
    for (const auto& [key, value] : data.members()) {
        const qsizetype dot = node.field->option("expandKeys").toBool(true) ? key.indexOf('.') : -1;
        const QString head = dot < 0 ? key : key.left(dot);
        const Json rest = dot < 0 ? value : Json::object({{key.mid(dot + 1), value}});
        const FieldNode child = schema.child(node, {}, operationOf(head, {}).key);
        expanded.set(head, merged(expanded[head], expandedAt(schema, child, rest)));
    }
    return expanded;
}

void collectEdits(const DocumentSchema& schema, const FieldNode& node, const Json& stored, const Json& update,
                  QList<Edit>& edits)
{
    for (const JsonMember& member : update.members()) {
        const auto [what, key, value] = operationOf(member.key, member.value);
        const FieldNode child = schema.child(node, stored, key);
        const Json& held = stored[key];
        const bool isGroup =
            held.isAbsent() && child.role == FieldNode::Role::Declared && child.field->initial().isObject();
        if (what == Operator::Merge && value.isObject() && !isFileValue(value) && (held.isObject() || isGroup) &&
            child.field->fits(value)) {
            collectEdits(schema, child, held.isObject() ? held : child.field->initial(), value, edits);
            continue;
        }
        const bool isGuessedList =
            child.field->isGuessed() && held.isArray() && indexOfKey(value.members().value(0).key) >= 0;
        edits.append(
            Edit::set(child.path, isGuessedList ? castToArray(withoutOperators(value)) : withoutOperators(value)));
    }
}

} // namespace

Json expandKeys(const DocumentSchema& schema, const Json& data)
{
    return expandedAt(schema, schema.root(), data);
}

QList<Edit> editsOfUpdate(const DocumentSchema& schema, const Json& document, const Json& update)
{
    QList<Edit> edits;
    collectEdits(schema, schema.root(), document, update, edits);
    return edits;
}

} // namespace sheetsmith
