#include "ui/editors/summary.h"

#include "model/schema/file_field.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/editor.h"
#include "ui/editors/relevance.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"

namespace sheetsmith::ui {
namespace {

constexpr qsizetype mostInSummary = 6;
constexpr qsizetype longestInSummary = 30;

/// Empty if the value is not among the field's choices.
QString offeredLabel(const DocumentSchema& schema, const FieldNode& node, const Json& value)
{
    for (const Choice& choice : schema.choices(node)) {
        if (choice.value.sameValue(value))
            return choice.label;
    }
    return {};
}

QString typeLabelOf(const Binding& binding, const FieldNode& node)
{
    const DocumentSchema& schema = binding.schema();
    const Json value = binding.value(node.path);
    const QString type = value["type"].toString();
    if (type.isEmpty())
        return {};
    const bool hasVariants = node.field->typeName() == u"TypedSchemaField";
    const QString label = offeredLabel(schema, hasVariants ? node : schema.child(node, value, "type"), type);
    return label.isEmpty() ? labelFromKey(type) : label;
}

void summarize(const Binding& binding, const FieldNode& node, const Json& value, QStringList& words)
{
    const DocumentSchema& schema = binding.schema();
    if (words.size() >= mostInSummary || isBlank(value) || node.path.last().startsWith('_'))
        return;
    if (isFileValue(value)) {
        words.append(value["name"].toString());
        return;
    }
    if (value.isContainer()) {
        for (const FieldNode& child : schema.children(node, value)) {
            if (const Json& inner = value[child.path.last()]; !isBlank(inner) && !isSeldom(binding, child, inner))
                summarize(binding, child, inner, words);
        }
        return;
    }
    const QString text = value.toString();
    if (const QString offered = offeredLabel(schema, node, value); !offered.isEmpty())
        words.append(offered);
    else if (value.isBool())
        words.append(schema.label(node));
    else if (value.isNumber())
        words.append(schema.label(node) + ' ' + value.numberText());
    else if (text.size() < longestInSummary && !isProse(*node.field) && !isDocumentId(text))
        words.append(text);
}

} // namespace

QString titleOf(const Binding& binding, const FieldNode& node)
{
    const QString key = node.path.value(node.path.size() - 1);
    if (node.role != FieldNode::Role::Entry || (indexOfKey(key) < 0 && !isDocumentId(key)))
        return binding.schema().label(node);
    const Json value = binding.value(node.path);
    for (const char* naming : {"name", "title", "label"}) {
        if (!value[naming].toString().isEmpty())
            return value[naming].toString();
    }
    const QString type = typeLabelOf(binding, node);
    return type.isEmpty() ? binding.schema().label(node) : type;
}

QString variantOf(const Binding& binding, const FieldNode& node)
{
    const QString type = node.field->typeName() == u"TypedSchemaField" ? typeLabelOf(binding, node) : QString();
    return type == titleOf(binding, node) ? QString() : type;
}

QString summaryOf(const Binding& binding, const FieldNode& node)
{
    if (const SeveralBinding* several = severalOf(binding); several && several->differsWithin(node.path))
        return several->differsAt(node.path) ? several->variety(node.path) : Editor::tr("varies");
    // Folding must not hide what scripts and effects do.
    const bool isChanged = binding.derived().isChanged(node.path) && !binding.derived().isDerived(node.path);
    const Json& value = isChanged ? binding.derived().finalAt(node.path) : binding.derived().withSource(node.path);
    if (value.isNothing())
        return nothingText(value);
    if (value.isArray() && value.size() > 0)
        return QObject::tr("%n entries", nullptr, int(value.size()));
    QStringList words{variantOf(binding, node)};
    summarize(binding, node, value, words);
    words.removeAll(QString());
    words.removeAll(titleOf(binding, node));
    return (isChanged && !words.isEmpty() ? "→ " : "") + words.join(" · ");
}

} // namespace sheetsmith::ui
