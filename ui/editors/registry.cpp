#include "ui/editors/registry.h"

#include "ui/editors/derived_values.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/permissions.h"
#include "ui/editors/shape.h"

namespace sheetsmith::ui {
namespace {

using EditorFactory = Editor* (*)(Binding&, const FieldNode&);

template <EditorFactory plain>
Editor* choiceOr(Binding& binding, const FieldNode& node)
{
    return (offersFor(binding, node).isEmpty() ? plain : createChoiceEditor)(binding, node);
}

Editor* createListEditor(Binding& binding, const FieldNode& node)
{
    return (isTagList(*node.field) ? createSetEditor : createCollectionEditor)(binding, node);
}

Editor* createMapEditor(Binding& binding, const FieldNode& node)
{
    const bool plainEntries = suitsCell(*node.field->element());
    return (plainEntries || hasPlacedChild(binding, node) ? createGroupEditor : createCollectionEditor)(binding, node);
}

Editor* createObjectEditor(Binding& binding, const FieldNode& node)
{
    const bool likeEntries = hasLikeEntries(binding, node, binding.value(node.path));
    return (likeEntries && !hasPlacedChild(binding, node) ? createCollectionEditor : createGroupEditor)(binding, node);
}

} // namespace

Editor* createEditor(Binding& binding, const FieldNode& node)
{
    static const QHash<QString, EditorFactory> factories = {
        {"AlphaField", createRangeEditor},
        {"AngleField", createRangeEditor},
        {"AnyField", createAnyEditor},
        {"ArrayField", createListEditor},
        {"BooleanField", createBooleanEditor},
        {"ColorField", createColorEditor},
        {"DateField", choiceOr<createDateEditor>},
        {"DocumentIdField", choiceOr<createIdEditor>},
        {"DocumentUUIDField", createReferenceEditor},
        {"EmbeddedDataField", createObjectEditor},
        {"FileField", createStoredFileEditor},
        {"FilePathField", createFileEditor},
        {"ForeignDocumentField", createReferenceEditor},
        {"HTMLField", createHtmlEditor},
        {"HueField", createRangeEditor},
        {"IntegerSortField", createNumberEditor},
        {"JSONField", createJsonEditor},
        {"NumberField", choiceOr<createNumberEditor>},
        {"ObjectField", createGroupEditor},
        {"ReferenceField", createReferenceEditor},
        {"SchemaField", createObjectEditor},
        {"SetField", createListEditor},
        {"StringField", choiceOr<createStringEditor>},
        {"TypedObjectField", createMapEditor},
        {"TypedSchemaField", createGroupEditor},
    };
    static const QHash<QString, EditorFactory> changeCells = {
        {"key", createChangeKeyEditor}, {"phase", createChoiceEditor},      {"priority", createPriorityEditor},
        {"type", createChoiceEditor},   {"value", createChangeValueEditor},
    };
    if (binding.derived().isDerived(node.path))
        return createDerivedEditor(binding, node);
    if (isProse(*node.field) && !whyReadOnly(binding, node.path).isEmpty())
        return createProseViewer(binding, node);
    const Json value = binding.value(node.path);
    const QString column = changeColumnOf(binding, node.path);
    if (!suitsEditor(*node.field, value) && column != u"value")
        return createAnyEditor(binding, node);
    if (const EditorFactory cell = changeCells.value(column))
        return cell(binding, node);
    if (isChangeList(binding, node.path) && isList(*node.field))
        return createCollectionEditor(binding, node);
    return factories.value(node.field->typeName(), createAnyEditor)(binding, node);
}

} // namespace sheetsmith::ui
