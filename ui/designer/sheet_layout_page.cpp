#include "ui/designer/sheet_layout_page.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/designer/offered_choices.h"
#include "ui/designer/sheet_file.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>
#include <QTreeWidget>

#include <algorithm>
#include <functional>

namespace sheetsmith::ui {
namespace {

/// A row's id is "tab:" and a label's key, "field:" and a path, or one of these.
constexpr QLatin1StringView unplacedSectionId("unplaced");
constexpr QLatin1StringView hiddenSectionId("hidden");

QString layoutRowId(const QTreeWidgetItem* row)
{
    return row ? row->data(0, Qt::UserRole).toString() : QString();
}

QString tabOfLayoutRow(const QTreeWidgetItem* row)
{
    return layoutRowId(row).startsWith("tab:") ? layoutRowId(row).section(':', 1) : QString();
}

Path fieldOfLayoutRow(const QTreeWidgetItem* row)
{
    return layoutRowId(row).startsWith("field:") ? parsePath(layoutRowId(row).section(':', 1)) : Path();
}

/// Tells of a drop, and leaves its rows as they are.
class LayoutTree : public QTreeWidget
{
public:
    using Drop = std::function<void(QTreeWidgetItem* row, QTreeWidgetItem* parent, int index)>;

    explicit LayoutTree(Drop drop)
        : m_drop(std::move(drop))
    {
        setDragDropMode(InternalMove);
    }

protected:
    void dropEvent(QDropEvent* event) override
    {
        QTreeWidgetItem* target = itemAt(event->position().toPoint());
        const DropIndicatorPosition position = dropIndicatorPosition();
        event->setDropAction(Qt::IgnoreAction);
        event->ignore();
        stopAutoScroll();
        setState(NoState);
        viewport()->update();
        QTreeWidgetItem* row = currentItem();
        if (!row || !target || target == row)
            return;
        QTreeWidgetItem* section = target;
        while (section->parent())
            section = section->parent();
        if (!row->parent())
            m_drop(row, nullptr,
                   indexOfTopLevelItem(section) + (indexOfTopLevelItem(section) > indexOfTopLevelItem(row) ? 1 : 0));
        else if (target == section)
            m_drop(row, section, position == BelowItem ? 0 : section->childCount());
        else
            m_drop(row, target->parent(), target->parent()->indexOfChild(target) + (position == BelowItem ? 1 : 0));
    }

private:
    Drop m_drop;
};

} // namespace

SheetLayoutPage::SheetLayoutPage(DesignSession& session, QWidget* parent)
    : QWidget(parent)
    , m_session(session)
    , m_notice(hintLabel())
    , m_refusal(literalLabel())
    , m_body(new QWidget)
    , m_tree(new LayoutTree([this](QTreeWidgetItem* row, QTreeWidgetItem* to, int index) { moveRow(row, to, index); }))
    , m_moveMenu(new QMenu(tr("Move To"), this))
    , m_choices(new OfferedChoices(std::bind_front(&SheetLayoutPage::editChoice, this)))
{
    m_notice->setObjectName("layoutNotice");
    m_notice->setAlignment(Qt::AlignCenter);
    m_refusal->setObjectName("layoutRefusal");
    m_refusal->setWordWrap(true);
    m_tree->setObjectName("sheetLayout");
    m_tree->setAccessibleName(tr("Tabs and fields"));
    m_tree->setHeaderLabels({tr("Tab or field"), tr("Key")});
    m_tree->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_tree->setUniformRowHeights(true);
    m_tree->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_tree->setExpandsOnDoubleClick(false);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* column = new QVBoxLayout(m_body);
    column->setContentsMargins({});
    column->addWidget(newBar());
    column->addWidget(m_tree, 2);
    column->addWidget(m_refusal);
    column->addWidget(m_choices, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_notice);
    layout->addWidget(m_body);

    connect(m_tree, &QTreeWidget::currentItemChanged, this, &SheetLayoutPage::followCurrent);
    connect(m_tree, &QTreeWidget::itemDoubleClicked, m_rename, &QAction::trigger);
    connect(m_tree, &QTreeWidget::itemExpanded, this, [this](auto* row) { m_unfolded.insert(layoutRowId(row)); });
    connect(m_tree, &QTreeWidget::itemCollapsed, this, [this](auto* row) { m_unfolded.remove(layoutRowId(row)); });
    // Later, so that no row is deleted while it tells of its own change.
    connect(m_tree, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* row) {
        const auto rename = [this, model = m_modelFile, tab = tabOfLayoutRow(row), name = row->text(0).trimmed()] {
            if (model == m_modelFile)
                change(tr("Rename a Tab"), [&](SheetFile& file) { m_current = "tab:" + file.renameTab(tab, name); });
        };
        QMetaObject::invokeMethod(this, rename, Qt::QueuedConnection);
    });
    connect(&session, &DesignSession::changed, this, &SheetLayoutPage::reload);
    reload();
}

QWidget* SheetLayoutPage::newBar()
{
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->setSpacing(2);
    const auto add = [&](const char* name, const QString& text, const QString& picture, const QKeySequence& keys,
                         const std::function<void()>& act) {
        auto* action = new QAction(picture.isEmpty() ? QIcon() : icon(picture), text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(QString("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
        connect(action, &QAction::triggered, this, act);
        m_tree->addAction(action);
        if (!picture.isEmpty())
            row->addWidget(flatButton(action, row->isEmpty() ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly));
        return action;
    };
    add("addTab", tr("Add Tab"), "add", Qt::Key_Insert, [this] { addTab(); });
    m_rename = add("renameTab", tr("Rename Tab"), {}, Qt::Key_F2, [this] { m_tree->editItem(m_tree->currentItem()); });
    m_remove = add("removeTab", tr("Remove Tab"), "remove", Qt::Key_Delete, [this] {
        change(tr("Remove a Tab"), [this](SheetFile& file) { file.removeTab(tabOfLayoutRow(m_tree->currentItem())); });
    });
    add("moveUp", tr("Move Up"), "up", Qt::CTRL | Qt::Key_Up, [this] { step(false); });
    add("moveDown", tr("Move Down"), "down", Qt::CTRL | Qt::Key_Down, [this] { step(true); });
    connect(m_moveMenu, &QMenu::aboutToShow, this, &SheetLayoutPage::fillMoveMenu);
    m_tree->addAction(m_moveMenu->menuAction());
    QToolButton* moveTo = flatButton(m_moveMenu->menuAction(), Qt::ToolButtonTextOnly);
    moveTo->setObjectName("moveFieldTo");
    moveTo->setPopupMode(QToolButton::InstantPopup);
    row->addWidget(moveTo);
    row->addStretch();
    return bar;
}

void SheetLayoutPage::setModelFile(const QString& file)
{
    if (file != m_modelFile)
        m_current.clear();
    m_modelFile = file;
    reload();
}

void SheetLayoutPage::reload()
{
    const Package& package = m_session.draft().package;
    const bool exists = package.files.contains(m_modelFile);
    const auto subtype = guarded([&] { return m_session.catalog()->subtypeOfFile(package, m_modelFile); });
    m_schema = exists && subtype ? m_session.catalog()->declaredSchema(subtype->first, subtype->second) : nullptr;
    m_notice->setText(exists ? tr("Sheets belong to subtypes. Choose one that extends %1 to arrange these fields.")
                                   .arg(stemOf(m_modelFile))
                             : tr("Choose a subtype to arrange its sheet."));
    m_notice->setVisible(!m_schema);
    m_body->setVisible(m_schema != nullptr);
    m_refusal->hide();

    const QString current = m_current;
    const int scrolled = m_tree->verticalScrollBar()->value();
    {
        const QSignalBlocker blocker(m_tree);
        m_tree->clear();
        if (m_schema)
            fillTree();
        m_tree->doItemsLayout();
        m_tree->verticalScrollBar()->setValue(scrolled);
        for (QTreeWidgetItemIterator row(m_tree); *row; ++row) {
            if (layoutRowId(*row) == current)
                m_tree->setCurrentItem(*row);
        }
    }
    followCurrent();
}

void SheetLayoutPage::fillTree()
{
    const SheetLayout& layout = m_schema->layout();
    const auto nodeOf = [this](const Path& field) { return m_schema->nodeAt(Path{"system"} + field, Json::object()); };
    QList<Path> elsewhere = layout.hidden;
    for (const SheetLayout::Tab& tab : layout.tabs)
        elsewhere += tab.fields;
    QList<Path> listed = layout.hidden;
    for (const SheetLayout::Tab& tab : layout.tabs) {
        QTreeWidgetItem* section = addSection("tab:" + tab.label, m_schema->localizer().text(tab.label));
        section->setFlags(section->flags() | Qt::ItemIsEditable | Qt::ItemIsDragEnabled);
        for (const Path& field : tab.fields) {
            if (!listed.contains(field))
                addField(section, nodeOf(field), elsewhere);
            listed.append(field);
        }
    }
    QTreeWidgetItem* unplaced = addSection(unplacedSectionId, tr("Placed automatically"));
    if (!layout.tabs.isEmpty())
        unplaced->setText(1, tr("on the first tab, unless large"));
    unplaced->setForeground(1, palette().placeholderText());
    unplaced->setToolTip(0, tr("Small fields go on the first tab, and large groups get tabs of their own."));
    for (const FieldNode& node : m_schema->children(nodeOf({}), Json::object())) {
        if (!elsewhere.contains(node.path.mid(1)))
            addField(unplaced, node, elsewhere);
    }
    QTreeWidgetItem* hidden = addSection(hiddenSectionId, tr("Hidden"));
    for (const Path& field : layout.hidden)
        addField(hidden, nodeOf(field), elsewhere);
    for (QTreeWidgetItem* section : {unplaced, hidden})
        section->setForeground(0, palette().placeholderText());
}

QTreeWidgetItem* SheetLayoutPage::addSection(const QString& id, const QString& title)
{
    auto* section = new QTreeWidgetItem(m_tree, {title});
    QFont bold = font();
    bold.setBold(true);
    section->setFont(0, bold);
    section->setData(0, Qt::UserRole, id);
    section->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDropEnabled);
    section->setExpanded(true);
    return section;
}

void SheetLayoutPage::addField(QTreeWidgetItem* parent, const FieldNode& node, const QList<Path>& elsewhere)
{
    const QString path = pathText(node.path.mid(1));
    auto* row = new QTreeWidgetItem(parent, {m_schema->label(node), path});
    row->setData(0, Qt::UserRole, "field:" + path);
    row->setForeground(1, palette().placeholderText());
    row->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled);
    const FieldNode group = node.field->element() ? m_schema->child(node, {}, "*") : node;
    for (const FieldNode& child : m_schema->children(group, Json::object())) {
        if (!elsewhere.contains(child.path.mid(1)))
            addField(row, child, elsewhere);
    }
    row->setExpanded(m_unfolded.contains(layoutRowId(row)));
}

void SheetLayoutPage::followCurrent()
{
    const QTreeWidgetItem* row = m_tree->currentItem();
    m_current = layoutRowId(row);
    m_rename->setEnabled(!tabOfLayoutRow(row).isEmpty());
    m_remove->setEnabled(m_rename->isEnabled());
    m_moveMenu->menuAction()->setEnabled(!fieldOfLayoutRow(row).isEmpty());
    if (const Path field = fieldOfLayoutRow(row); field.isEmpty())
        m_choices->showNone();
    else
        m_choices->showField(*m_schema, field, row->text(0), m_session.draft().json(SheetFile::fileOf(m_modelFile)));
}

void SheetLayoutPage::editChoice(const QString& old, const QString& value, const QString& label)
{
    const auto edit = [this, model = m_modelFile, field = fieldOfLayoutRow(m_tree->currentItem()), old, value, label] {
        if (model == m_modelFile)
            change(tr("Change the Offered Choices"),
                   [&](SheetFile& file) { file.setChoice(field, old, value, label); });
    };
    QMetaObject::invokeMethod(this, edit, Qt::QueuedConnection);
}

void SheetLayoutPage::fillMoveMenu()
{
    m_moveMenu->clear();
    for (int i = 0; i < m_tree->topLevelItemCount(); ++i) {
        m_moveMenu->addAction(literalCaption(m_tree->topLevelItem(i)->text(0)), this, [this, i] {
            if (QTreeWidgetItem* section = m_tree->topLevelItem(i); section && m_tree->currentItem())
                moveRow(m_tree->currentItem(), section, section->childCount());
        });
    }
}

void SheetLayoutPage::addTab()
{
    change(tr("Add a Tab"), [this](SheetFile& file) { m_current = "tab:" + file.addTab(tr("New Tab")); });
    m_tree->setFocus();
    m_rename->trigger();
}

/// Past the end of its tab, a field goes on to the next.
void SheetLayoutPage::step(bool down)
{
    QTreeWidgetItem* row = m_tree->currentItem();
    if (!row)
        return;
    QTreeWidgetItem* parent = row->parent();
    const int index = parent ? parent->indexOfChild(row) : m_tree->indexOfTopLevelItem(row);
    const int count = parent ? parent->childCount() : int(m_schema->layout().tabs.size());
    if (down ? index + 1 < count : index > 0) {
        moveRow(row, parent, down ? index + 2 : index - 1);
    } else if (parent && !parent->parent()) {
        if (QTreeWidgetItem* next = m_tree->topLevelItem(m_tree->indexOfTopLevelItem(parent) + (down ? 1 : -1)))
            moveRow(row, next, down ? 0 : next->childCount());
    }
}

void SheetLayoutPage::moveRow(QTreeWidgetItem* row, QTreeWidgetItem* parent, int index)
{
    if (!parent) {
        const QString tab = tabOfLayoutRow(row);
        const QString before = tabOfLayoutRow(m_tree->topLevelItem(index));
        if (!tab.isEmpty() && tab != before)
            change(tr("Move a Tab"), [&](SheetFile& file) { file.moveTab(tab, before); });
        return;
    }
    const Path field = fieldOfLayoutRow(row);
    const Path before = fieldOfLayoutRow(parent->child(index));
    if (field.isEmpty() || field == before)
        return;
    if (layoutRowId(parent) == hiddenSectionId) {
        change(tr("Hide a Field"), [&](SheetFile& file) { file.setHidden(field, true); });
        return;
    }
    QList<Path> siblings;
    for (int i = 0; i < parent->childCount(); ++i)
        siblings.append(fieldOfLayoutRow(parent->child(i)));
    const QList<Path> given = siblings;
    siblings.removeAll(field);
    siblings.insert(std::find(siblings.cbegin(), siblings.cend(), before), field);
    Path group = parentPath(field);
    if (group.endsWith("*"))
        group.removeLast();
    const QString tab = tabOfLayoutRow(parent);
    const bool isOwnGroup = tab.isEmpty() && group == fieldOfLayoutRow(parent);
    change(tr("Move a Field"), [&](SheetFile& file) {
        if (parent->parent() && !isOwnGroup)
            fail(tr("A field can go on a tab, or back into its own group."));
        file.place(field, tab, before);
        if (isOwnGroup && siblings != given)
            file.order(siblings);
    });
}

void SheetLayoutPage::change(const QString& label, const std::function<void(SheetFile&)>& act)
{
    if (!m_schema)
        return;
    const Status changed = m_session.change(label, [&](DraftEditor& editor) {
        SheetFile file(editor.draft(), m_modelFile, m_schema->layout(), m_session.startingLanguage());
        act(file);
    });
    if (changed)
        return;
    reload();
    m_refusal->setText(changed.error().text());
    m_refusal->show();
}

} // namespace sheetsmith::ui
