#include "ui/designer/fields_page.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "model/schema/field_kinds.h"
#include "ui/common/icons.h"
#include "ui/designer/definition_form.h"
#include "ui/designer/field_dialogs.h"
#include "ui/editors/controls.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace sheetsmith::ui {

FieldsPage::FieldsPage(DesignDesk& desk)
    : m_desk(desk)
    , m_tree(new FieldTree(desk))
    , m_form(new DefinitionForm(desk))
{
    auto* left = new QWidget;
    QBoxLayout* stack = stackLayout(left);
    stack->setSpacing(0);
    stack->addWidget(buildCommands());
    stack->addWidget(m_tree, 1);
    addWidget(left);
    addWidget(m_form);
    setChildrenCollapsible(false);
    setSizes({1000, 1000});
    setFocusProxy(m_tree);
    connect(m_tree, &FieldTree::definitionChanged, this, [this] { m_form->showRow(m_tree->currentDefinition()); });
    connect(m_tree, &FieldTree::dropped, this, &FieldsPage::moveTo);
    connect(m_form, &DefinitionForm::addressRequested, this, &FieldsPage::addressRequested);
    connect(m_form, &DefinitionForm::kindRequested, this, &FieldsPage::changeKind);
}

void FieldsPage::setModelFile(const QString& file)
{
    m_file = file;
    m_tree->setModelFile(file);
}

void FieldsPage::select(const FieldAddress& address)
{
    m_tree->select(address);
}

QWidget* FieldsPage::buildCommands()
{
    auto* menu = new QMenu(this);
    const auto command = [&](const char* name, const QString& text, const QString& iconName, const QKeySequence& keys,
                             const std::function<bool(const DefinitionRow&)>& isPossible,
                             const std::function<void()>& act) {
        QAction* action = menu->addAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, this, act);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(tr("%1 (%2)").arg(action->iconText(), keys.toString(QKeySequence::NativeText)));
        m_tree->addAction(action);
        connect(m_tree, &FieldTree::definitionChanged, action, [=, this] {
            const DefinitionRow row = m_tree->currentDefinition();
            action->setEnabled(!row.definition.isAbsent() && isPossible(row));
        });
        return action;
    };
    const auto move = [&](const char* name, const QString& text, const QString& iconName, Qt::Key key,
                          Direction direction) {
        return command(
            name, text, iconName, Qt::CTRL | key,
            [=, this](const DefinitionRow&) { return slotTowards(direction).has_value(); },
            [=, this] {
                if (const auto slot = slotTowards(direction))
                    moveTo(slot->first, slot->second);
            });
    };
    const auto isNamed = [](const DefinitionRow& row) { return !row.borrowed && row.address.slot() != u"element"; };
    QAction* adding = command(
        "addField", tr("Add Field"), "add", QKeySequence::New, [](const DefinitionRow&) { return true; },
        [this] { add(); });
    adding->setShortcutContext(Qt::WindowShortcut);
    command("renameField", tr("Rename"), {}, Qt::Key_F2, isNamed, [this] { m_form->focusKey(); });
    command(
        "overrideField", tr("Override in This Model"), {}, {},
        [this](const DefinitionRow& row) {
            return row.borrowed && m_tree->currentItem()->parent() == m_tree->topLevelItem(0);
        },
        [this] { overrideHere(); });
    menu->addSeparator();
    QAction* up = move("moveFieldUp", tr("Move Up"), "up", Qt::Key_Up, Direction::Up);
    QAction* down = move("moveFieldDown", tr("Move Down"), "down", Qt::Key_Down, Direction::Down);
    move("moveFieldIn", tr("Move into the Group Above"), "forward", Qt::Key_Right, Direction::In);
    move("moveFieldOut", tr("Move out of the Group"), "back", Qt::Key_Left, Direction::Out);
    QMenu* bases = menu->addMenu(tr("Move to a Base"));
    connect(menu, &QMenu::aboutToShow, this, [this, bases] {
        bases->clear();
        for (const QString& base : definitionAt({m_file})["extends"].toStrings()) {
            if (const QString file = "models/" + base + ".json"; m_desk.draft().package.files.contains(file))
                bases->addAction(literalCaption(base), this, [this, file] { moveTo({file}, -1); });
        }
        const DefinitionRow row = m_tree->currentDefinition();
        bases->setEnabled(!bases->isEmpty() && !row.borrowed && row.address.slot() == u"fields");
    });
    menu->addSeparator();
    QAction* removing = command(
        "removeField", tr("Remove"), "remove", QKeySequence::Delete,
        [isNamed](const DefinitionRow& row) { return isNamed(row) && !row.address.path.isEmpty(); },
        [this] { remove(); });
    m_tree->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_tree, &QWidget::customContextMenuRequested, menu,
            [this, menu](const QPoint& at) { menu->popup(m_tree->viewport()->mapToGlobal(at)); });

    auto* bar = new QWidget;
    QBoxLayout* row = rowLayout(bar);
    row->setContentsMargins(4, 4, 4, 4);
    row->setSpacing(0);
    row->addWidget(flatButton(adding, Qt::ToolButtonTextBesideIcon));
    row->addStretch();
    for (QAction* action : {up, down, removing})
        row->addWidget(flatButton(action));
    QToolButton* more = iconButton("more", tr("More Commands"));
    connect(more, &QToolButton::clicked, menu,
            [more, menu] { menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });
    row->addWidget(more);
    return bar;
}

Json FieldsPage::definitionAt(const FieldAddress& address) const
{
    return inLongForm(m_desk.draft().json(address.file)).at(address.path);
}

/// Into the current row if it holds fields or variants, or else after it.
void FieldsPage::add()
{
    const DefinitionRow row = m_tree->currentDefinition();
    if (!row.borrowed && row.definition.contains("types")) {
        if (const auto added = askAndAddVariant(this, m_desk, row.address))
            select(*added);
        return;
    }
    Slot slot{{m_file}, -1};
    if (const auto interior = FieldTree::interiorOf(row.address, row.definition); interior && !row.borrowed) {
        slot.first = *interior;
    } else if (!row.borrowed) {
        FieldAddress field = row.address;
        while (field.slot() != u"fields")
            field.path.resize(field.path.size() - (field.slot() == u"element" ? 1 : 2));
        slot = {field.holder(), definitionAt(field.holder())["fields"].indexOf(field.path.last()) + 1};
    }
    if (const auto added = askAndAddField(this, m_desk, slot.first, slot.second)) {
        select(*added);
        m_tree->setFocus();
    }
}

void FieldsPage::remove()
{
    const FieldAddress field = m_tree->currentDefinition().address;
    // Only a step that deletes values is worth a question, and a field that is new in the draft has none.
    Draft trial = m_desk.draft();
    static_cast<void>(guarded([&] {
        DraftEditor(m_desk.world(), trial, m_desk.session().catalog()).removeField(field, DraftEditor::Values::Delete);
    }));
    const std::optional<DraftEditor::Values> values =
        trial.steps == m_desk.draft().steps ? DraftEditor::Values::Keep : askAboutValues(this, field.path.last());
    if (values)
        m_desk.change(tr("Remove %1").arg(field.path.last()),
                      [&, chosen = *values](DraftEditor& editor) { editor.removeField(field, chosen); });
}

void FieldsPage::overrideHere()
{
    const DefinitionRow row = m_tree->currentDefinition();
    m_desk.change(tr("Override %1").arg(row.address.path.last()),
                  [&](DraftEditor& editor) { editor.addField({m_file}, row.address.path.last(), row.definition); });
}

void FieldsPage::changeKind(const QString& kind)
{
    const DefinitionRow row = m_tree->currentDefinition();
    const Json& entry = row.definition["element"];
    const bool wasMap = row.definition["type"] == Json("TypedObjectField");
    const bool isMap = kind == u"TypedObjectField";
    std::optional<QString> keyField = QString();
    if (entry.isObject() && !wasMap && isMap && (entry.contains("fields") || entry.contains("model"))) {
        QStringList fields = entry["fields"].keys();
        static_cast<void>(guarded([&] {
            ModelFiles models(m_desk.session().catalog()->packages());
            if (entry.contains("fields"))
                return;
            const auto [owner, file] = models.locate(entry["model"].toString(), m_desk.draft().package, m_file);
            for (const NamedField& field : models.read(*owner, file).fields)
                fields.append(field.key);
        }));
        keyField = askKeyOfMap(this, fields);
    } else if (wasMap && !isMap && findFieldKind(kind)->content == FieldKind::Content::Element &&
               entry["type"] != Json("BooleanField")) {
        keyField = askFieldForKeys(this);
    }
    if (keyField)
        m_desk.change(tr("Change the Kind"),
                      [&, key = *keyField](DraftEditor& editor) { editor.changeKind(row.address, kind, key); });
}

std::optional<FieldsPage::Slot> FieldsPage::slotTowards(Direction direction) const
{
    const DefinitionRow row = m_tree->currentDefinition();
    if (row.borrowed || row.address.slot() != u"fields")
        return {};
    FieldAddress holder = row.address.holder();
    const Json siblings = definitionAt(holder)["fields"];
    const qsizetype index = siblings.indexOf(row.address.path.last());
    if (direction == Direction::Up && index > 0)
        return Slot{holder, index - 1};
    if (direction == Direction::Down && index + 1 < siblings.size())
        return Slot{holder, index + 2};
    if (direction == Direction::In && index > 0) {
        const JsonMember& above = siblings.members()[index - 1];
        if (const auto interior = FieldTree::interiorOf(holder.field(above.key), above.value))
            return Slot{*interior, -1};
    }
    if (direction == Direction::Out && !holder.path.isEmpty()) {
        while (holder.slot() != u"fields")
            holder.path.resize(holder.path.size() - (holder.slot() == u"element" ? 1 : 2));
        return Slot{holder.holder(), definitionAt(holder.holder())["fields"].indexOf(holder.path.last()) + 1};
    }
    return {};
}

void FieldsPage::moveTo(const FieldAddress& holder, qsizetype index)
{
    const DefinitionRow row = m_tree->currentDefinition();
    const FieldAddress& field = row.address;
    if (row.borrowed || field.slot() != u"fields" || holder == field)
        return;
    const QString key = field.path.last();
    const Json siblings = definitionAt(holder)["fields"];
    qsizetype place = index < 0 ? siblings.size() : index;
    if (holder == field.holder() && siblings.indexOf(key) < place)
        --place;
    if (m_desk.change(tr("Move %1").arg(key),
                      [&](DraftEditor& editor) { editor.moveField(field, holder, key, place); }))
        emit addressRequested(holder.field(key));
}

} // namespace sheetsmith::ui
