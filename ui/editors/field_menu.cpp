#include "ui/editors/field_menu.h"

#include "ui/editors/controls.h"
#include "ui/editors/editor.h"
#include "ui/editors/list_chooser.h"
#include "ui/editors/permissions.h"
#include "ui/editors/prompt.h"
#include "ui/editors/reference_editor.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"
#include "ui/editors/summary.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace sheetsmith::ui {
namespace {

class FieldMenu
{
    Q_DECLARE_TR_FUNCTIONS(FieldMenu)
};

bool isAcceptable(const Field& field, const Json& value)
{
    Check check(Check::Purpose::Write);
    field.clean(value, check);
    return !check.firstError();
}

/// The keys that an object usually has, but this one lacks.
QList<Choice> missingKeys(const Binding& binding, const FieldNode& node)
{
    const DocumentSchema& schema = binding.schema();
    const Json value = effectiveValue(binding, node.path);
    QList<Choice> keys = isMap(*node.field) ? schema.choices(node) : QList<Choice>();
    for (const FieldNode& child : schema.children(node, value)) {
        if (child.field->isRare())
            keys.append({child.path.last(), schema.label(child)});
    }
    keys.removeIf([&](const Choice& key) { return value.contains(key.value.toString()); });
    return keys;
}

} // namespace

void FieldCommands::addTo(QMenu& menu) const
{
    const Field& field = *node.field;
    const Json value = binding.value(node.path);
    const auto addSetter = [&](const QString& text, const Json& to, bool enabled) {
        menu.addAction(text, owner, [*this, to] { submit({Edit::set(node.path, to)}); })->setEnabled(enabled);
    };
    menu.addSeparator();
    menu.addAction(FieldMenu::tr("Copy Path"), owner,
                   [path = node.path] { QGuiApplication::clipboard()->setText(pathText(path)); });
    if (!whyReadOnly(binding, node.path).isEmpty() || node.path == Path{"_id"})
        return;
    if (takesEntries())
        menu.addAction(isList(field) || holdsVariants(field) ? FieldMenu::tr("Add Entry") : FieldMenu::tr("Add Key…"),
                       owner, [*this] { addEntry(); });
    menu.addAction(FieldMenu::tr("Edit as JSON…"), owner, [*this] {
        askJson(owner, titleOf(binding, node), binding.value(node.path),
                [*this](const Json& given) { return submit({Edit::set(node.path, given)}); });
    });
    addListCommands(menu, binding, node, owner);
    addEntryCommands(menu);
    menu.addSeparator();
    const Json fresh = field.initial().isAbsent() ? field.startingValue() : field.initial();
    addSetter(FieldMenu::tr("Reset"), fresh,
              !fresh.isAbsent() && (fresh != value || differsWithin(binding, node.path)) && isAcceptable(field, fresh));
    if (const Json start = field.startingValue(); value.isNothing() && start != fresh && !start.isNothing())
        addSetter(FieldMenu::tr("Give a Value"), start, isAcceptable(field, start));
    addSetter(FieldMenu::tr("Set to null"), nullptr,
              (!value.isNull() || differsAt(binding, node.path)) && (field.isNullable() || field.isGuessed()));
    addSetter(FieldMenu::tr("Remove"), {}, !value.isAbsent());
}

void FieldCommands::addEntryCommands(QMenu& menu) const
{
    if (node.role == FieldNode::Role::Declared)
        return;
    const Json siblings = effectiveValue(binding, parentPath(node.path));
    const qsizetype index = siblings.indexOf(node.path.last());
    if (index < 0)
        return;
    menu.addSeparator();
    if (siblings.isArray()) {
        menu.addAction(FieldMenu::tr("Duplicate"), owner, [*this, index] {
            binding.commitPending();
            submit({Edit::insert(parentPath(node.path), index + 1, effectiveValue(binding, node.path))});
        });
    } else {
        menu.addAction(FieldMenu::tr("Rename Key…"), owner, [*this] {
            askText(owner, {FieldMenu::tr("Rename Key"), FieldMenu::tr("The new key:"), node.path.last()},
                    [*this](const QString& key) { return submit({Edit::rename(node.path, key.trimmed())}); });
        });
    }
    if (node.role != FieldNode::Role::Entry)
        return;
    for (const qsizetype to : {index - 1, index + 1}) {
        const QString text = to < index ? FieldMenu::tr("Move Up") : FieldMenu::tr("Move Down");
        menu.addAction(text, owner, [*this, to] { submit({Edit::move(node.path, to)}); })
            ->setEnabled(to >= 0 && to < siblings.size());
    }
}

bool FieldCommands::takesEntries() const
{
    const Field& field = *node.field;
    const Json value = binding.value(node.path);
    if (!holdsFields(field) || !suitsEditor(field, value) || !whyReadOnly(binding, node.path).isEmpty())
        return false;
    return !isGroup(field) || field.typeName() == u"ObjectField" || field.isGuessed() || field.option("open").toBool();
}

void FieldCommands::addVariant(const QString& variant) const
{
    const Json entries = effectiveValue(binding, node.path);
    const FieldPtr schema = node.field->element()->child(variant);
    const QString id = randomId();
    Json entry = schema->startingValue();
    entry.set("type", variant);
    if (schema->child("_id"))
        entry.set("_id", id);
    const auto take = [*this, id, end = entries.size(),
                       isArray = isList(*node.field) || entries.isArray()](const Json& value) {
        const Edit addition =
            isArray ? Edit::insert(node.path, end, value) : Edit::set(childPath(node.path, id), value);
        const QString refusal = submit({addition});
        if (refusal.isEmpty())
            binding.reveal(childPath(node.path, isArray ? QString::number(end) : id));
        return refusal;
    };
    if (isAcceptable(*schema, entry))
        take(entry);
    else
        askJson(owner, titleOf(binding, node), entry, take);
}

void FieldCommands::popUp(QMenu* menu) const
{
    const QWidget* focus = owner->window()->focusWidget();
    popUpBelow(menu, focus && owner->isAncestorOf(focus) ? *focus : *owner);
}

void FieldCommands::addEntry() const
{
    const QList<NamedField> variants =
        holdsVariants(*node.field) ? node.field->element()->children() : QList<NamedField>();
    if (!variants.isEmpty() && (isList(*node.field) || variants.first().field->child("_id"))) {
        QMenu* menu = passingMenu(owner);
        for (const Choice& variant : binding.schema().choices(binding.schema().child(node, {}, "0")))
            menu->addAction(literalCaption(variant.label), owner,
                            [*this, variant] { addVariant(variant.value.toString()); });
        popUp(menu);
        return;
    }
    if (isList(*node.field)) {
        addValue(binding.schema().child(node, Json::array(), "0"), [*this](const Json& item) {
            return Edit::insert(node.path, effectiveValue(binding, node.path).items().size(), item);
        });
        return;
    }
    const QList<Choice> usual = missingKeys(binding, node);
    if (usual.isEmpty()) {
        askForKey();
        return;
    }
    QMenu* menu = passingMenu(owner);
    for (const Choice& key : usual)
        menu->addAction(literalCaption(key.label), owner, [*this, key] { addKey(key.value.toString()); });
    menu->addSeparator();
    menu->addAction(FieldMenu::tr("Other…"), owner, [*this] { askForKey(); });
    popUp(menu);
}

void FieldCommands::askForKey() const
{
    // Where the keys are ids, nobody wants to think one up.
    const QStringList keys = binding.value(node.path).keys();
    const bool keysAreIds = !keys.isEmpty() && std::all_of(keys.begin(), keys.end(), isDocumentId);
    askText(owner, {titleOf(binding, node), FieldMenu::tr("The new key:"), keysAreIds ? randomId() : QString()},
            [*this](const QString& key) { return addKey(key.trimmed()); });
}

QString FieldCommands::addKey(const QString& key) const
{
    const Json value = effectiveValue(binding, node.path);
    if (key.isEmpty())
        return FieldMenu::tr("Enter a key.");
    if (value.contains(key))
        return FieldMenu::tr("The key “%1” is taken.").arg(key);
    if (key.contains('.') || !node.field->acceptsKey(key))
        return FieldMenu::tr("“%1” is not allowed as a key here.").arg(key);
    const FieldNode entry = binding.schema().child(node, value, key);
    addValue(entry, [path = entry.path](const Json& given) { return Edit::set(path, given); });
    return {};
}

void FieldCommands::addValue(const FieldNode& entry, const std::function<Edit(const Json&)>& edit) const
{
    const FieldPtr field = entry.field;
    const auto take = [*this, edit](const Json& value) {
        const Edit addition = edit(value);
        const QString refusal = submit({addition});
        if (refusal.isEmpty())
            binding.reveal(addition.path);
        return refusal;
    };
    // A key of no known kind starts as null, so that what is typed there decides its kind.
    const bool isOpen = field->isGuessed() && field->typeName() == u"AnyField";
    const Json start = isOpen || field->startingValue().isAbsent() ? Json(nullptr) : field->startingValue();
    if (isReference(*field)) {
        pickReference(owner, binding, *field, take);
    } else if (isAcceptable(*field, start)) {
        take(start);
    } else if (holdsFields(*field)) {
        askJson(owner, titleOf(binding, node), start, take);
    } else {
        askText(owner, {titleOf(binding, node), FieldMenu::tr("The new value:")},
                [take, field](const QString& text) { return take(field->fromText(text)); });
    }
}

QMenu* passingMenu(QWidget* owner)
{
    auto* menu = new QMenu(owner->window());
    QObject::connect(menu, &QMenu::aboutToHide, menu, &QObject::deleteLater);
    return menu;
}

void popUpBelow(QMenu* menu, const QWidget& button)
{
    menu->popup(button.mapToGlobal(QPoint(0, std::min(button.height(), 32))));
}

} // namespace sheetsmith::ui
