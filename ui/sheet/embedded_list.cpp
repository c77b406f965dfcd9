#include "ui/sheet/embedded_list.h"

#include "model/world/commands.h"
#include "ui/common/document_mime.h"
#include "ui/common/icons.h"
#include "ui/common/thumbnails.h"
#include "ui/common/undo_keys.h"
#include "ui/dialogs/create_dialog.h"
#include "ui/dialogs/delete_dialog.h"
#include "ui/dialogs/document_picker.h"
#include "ui/editors/controls.h"
#include "ui/editors/permissions.h"
#include "ui/editors/shape.h"
#include "ui/richtext/rich_view.h"
#include "ui/sheet/document_binding.h"
#include "ui/sheet/embedded_tree.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QScrollBar>
#include <QToolButton>
#include <QTreeWidget>

namespace sheetsmith::ui {
namespace {

constexpr int rowIconSide = 26;
constexpr int longestPlainList = 8;
constexpr int narrowestWithPreview = 640;
enum EmbeddedColumn { NameColumn, DetailColumn };

/// The longest rich text near the top of a document.
QString mainProse(const DocumentSchema& schema, const FieldNode& node, const Json& value)
{
    if (isProse(*node.field))
        return value.toString();
    QString longest;
    for (const FieldNode& child :
         isGroup(*node.field) && node.path.size() < 3 ? schema.children(node, value) : QList<FieldNode>()) {
        if (QString text = mainProse(schema, child, value[child.path.last()]); text.size() > longest.size())
            longest = std::move(text);
    }
    return longest;
}

QString previewOf(const DocumentSchema& schema, const Json& source)
{
    QString text = mainProse(schema, schema.root(), source);
    if (text.isEmpty())
        text = source["description"].toString(source["text"].toString());
    const QString name = source["name"].toString();
    return name.isEmpty() ? text : "<h2>" + name.toHtmlEscaped() + "</h2>" + text;
}

} // namespace

EmbeddedList::EmbeddedList(Binding& binding, EmbeddedCollection collection, QWidget* parent)
    : QWidget(parent)
    , m_binding(binding)
    , m_collection(std::move(collection))
    , m_list(new EmbeddedTree)
    , m_filter(new LineInput(18))
    , m_empty(captionLabel({}))
    , m_preview(new RichView(binding))
{
    QBoxLayout* stack = stackLayout(this);
    stack->setContentsMargins(12, 6, 12, 10);
    QBoxLayout* bar = rowLayout(nullptr);
    QBoxLayout* panes = rowLayout(nullptr);
    stack->addLayout(bar);
    stack->addLayout(panes);
    addCommands(*bar);
    panes->setSpacing(10);
    panes->addWidget(m_list, 4);
    panes->addWidget(m_preview, 5);
    stackLayout(m_list->viewport())->addWidget(m_empty, 0, Qt::AlignCenter);
    m_preview->setAccessibleName(tr("Text of the selected document"));

    m_list->setObjectName(m_collection.key);
    m_list->setAccessibleName(kindPluralLabel(m_collection.kind));
    const bool listsTransferred = m_collection.kind == u"ActiveEffect" && binding.holder().kind() == u"Actor";
    m_list->setHeaderLabels({tr("Name"), m_collection.kind == u"TableResult" ? tr("Roll")
                                         : listsTransferred                  ? tr("From")
                                                                             : tr("Type")});
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(DetailColumn, QHeaderView::ResizeToContents);
    m_list->setRootIsDecorated(false);
    m_list->setIndentation(14);
    m_list->setAllColumnsShowFocus(true);
    m_list->setIconSize({rowIconSide, rowIconSide});
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setDragDropMode(QAbstractItemView::DragOnly);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->viewport()->setAcceptDrops(true);
    m_list->viewport()->installEventFilter(this);
    connect(m_list, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (item->childCount() == 0)
            m_binding.open(uuidOf(item));
    });
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &EmbeddedList::showCurrent);
    if (m_collection.kind == u"ActiveEffect")
        connect(m_list, &QTreeWidget::itemChanged, this, &EmbeddedList::switchEffect);

    m_filter->setObjectName("filter:" + m_collection.key);
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setAccessibleName(tr("Filter %1").arg(kindPluralLabel(m_collection.kind)));
    m_filter->setClearButtonEnabled(true);
    leaveUndoToWindow(m_filter);
    connect(m_filter, &QLineEdit::textChanged, this, [this] { applyFilter(0); });
    connect(m_filter, &QLineEdit::returnPressed, m_list, qOverload<>(&QWidget::setFocus));
}

void EmbeddedList::addCommands(QBoxLayout& bar)
{
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& keys,
                         const std::function<void()>& work) {
        QAction* action = m_list->addAction(icon(name), text, keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, work);
        auto* button = new QToolButton;
        button->setObjectName(name + ':' + m_collection.key);
        button->setAutoRaise(true);
        button->setDefaultAction(action);
        button->setToolButtonStyle(keys.isEmpty() ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        bar.addWidget(button);
        return action;
    };
    World& world = m_binding.world();
    const bool isOpen = whyReadOnly(m_binding, {m_collection.key}).isEmpty();
    add("add", tr("New…"), {}, [this] { create(); })->setEnabled(isOpen);
    if (findKind(m_collection.kind)->primary)
        add("search", tr("Add a Copy…"), {}, [this] { addCopy(); })->setEnabled(isOpen);
    m_open = add("open", tr("Open"), {}, [this] { m_binding.open(selection().first()); });
    bar.addStretch();
    bar.addWidget(m_filter);
    m_needSelection.append(add("duplicate", tr("Duplicate"), Qt::CTRL | Qt::Key_D,
                               [this, &world] { report(duplicateDocuments(world, selection())); }));
    m_up = add("up", tr("Move Up"), Qt::ALT | Qt::Key_Up, [this] { moveTo(m_list->neighbour(-1)); });
    m_down = add("down", tr("Move Down"), Qt::ALT | Qt::Key_Down, [this] { moveTo(m_list->neighbour(1)); });
    m_needSelection.append(add("remove", tr("Delete"), QKeySequence::Delete, [this, &world] {
        // The list may be rebuilt while the question is open.
        const QPointer<EmbeddedList> alive(this);
        if (const QList<Uuid> uuids = selection(); mayDelete(window(), world, uuids) && alive)
            report(deleteDocuments(world, uuids));
    }));
}

qsizetype EmbeddedList::ownCount() const
{
    return std::count_if(m_shown.begin(), m_shown.end(), [](const HeldDocument& each) { return !each.item; });
}

void EmbeddedList::switchEffect(const QTreeWidgetItem* item)
{
    const qsizetype row = m_list->rows().indexOf(item);
    const bool isOff = item->checkState(NameColumn) == Qt::Unchecked;
    if (row < 0 || isOff == m_shown[row].source["disabled"].toBool())
        return;
    const Result<Outcome> outcome = editDocument(m_binding.world(), uuidOf(item), {Edit::set({"disabled"}, isOff)});
    report(outcome);
    if (!outcome)
        m_list->rows()[row]->setCheckState(NameColumn, isOff ? Qt::Checked : Qt::Unchecked);
}

Uuid EmbeddedList::uuidOf(const QTreeWidgetItem* item) const
{
    return item->data(NameColumn, Qt::UserRole).value<Uuid>();
}

QList<Uuid> EmbeddedList::selection() const
{
    QList<Uuid> uuids;
    for (const QTreeWidgetItem* item : m_list->selectedItems())
        uuids.append(uuidOf(item));
    return uuids;
}

void EmbeddedList::fill(QTreeWidgetItem& item, const HeldDocument& document) const
{
    const Json& source = document.source;
    const World& world = m_binding.world();
    const QString title = documentTitle(m_collection.kind, source);
    QStringList range;
    for (const Json& bound : source["range"].items())
        range.append(bound.numberText());
    range.removeDuplicates();
    item.setText(NameColumn, title);
    if (!item.parent())
        item.setText(DetailColumn, range.isEmpty() ? typeText(world, m_collection.kind, source["type"].toString())
                                                   : range.join(QChar(0x2013)));
    // Initials suit a name, but not the start of a sentence.
    const QString image = source["img"].toString();
    item.setIcon(NameColumn, title == source["name"].toString()
                                 ? portrait(world, image, title, rowIconSide, devicePixelRatioF())
                                 : thumbnail(world, image, rowIconSide, devicePixelRatioF()));
    item.setSizeHint(NameColumn, {0, rowIconSide + 4});
    item.setData(NameColumn, Qt::UserRole, QVariant::fromValue(document.uuid));
    item.setData(NameColumn, Qt::ForegroundRole,
                 source["disabled"].toBool() || document.isSuppressed ? QVariant(palette().placeholderText())
                                                                      : QVariant());
    if (m_collection.kind != u"ActiveEffect")
        return;
    item.setCheckState(NameColumn, source["disabled"].toBool() ? Qt::Unchecked : Qt::Checked);
    if (document.isSuppressed)
        item.setText(NameColumn, tr("%1 (not applied)").arg(title));
    if (m_binding.holder().kind() == u"Actor")
        item.setText(DetailColumn, document.item.value_or(QString()));
}

QStringList EmbeddedList::headingsOf(const QList<HeldDocument>& documents) const
{
    QStringList types;
    for (const HeldDocument& document : documents)
        types.append(typeText(m_binding.world(), m_collection.kind, document.source["type"].toString()));
    // Pages and a table's results are read in their order.
    const bool isGrouped =
        m_collection.kind == u"Item" && types.size() > longestPlainList && types.count(types.first()) < types.size();
    return isGrouped ? types : QStringList(documents.size());
}

void EmbeddedList::refresh()
{
    const QList<HeldDocument> now = heldDocuments(m_binding, m_collection);
    const QList<Uuid> selected = selection();
    const qsizetype row = m_list->rows().indexOf(m_list->currentItem());
    {
        const QSignalBlocker quiet(m_list);
        const int scrolled = m_list->verticalScrollBar()->value();
        const bool areNew = m_list->setHeadings(headingsOf(now));
        for (qsizetype index = 0; index < now.size(); ++index) {
            if (areNew || now[index] != m_shown[index])
                fill(*m_list->rows()[index], now[index]);
        }
        m_shown = now;
        if (areNew) {
            m_list->doItemsLayout();
            m_list->verticalScrollBar()->setValue(scrolled);
        }
        if (selection() != selected)
            select(selected);
    }
    m_filter->setVisible(now.size() > longestPlainList || !m_filter->text().isEmpty());
    applyFilter(std::min(row, now.size() - 1));
}

void EmbeddedList::applyFilter(qsizetype preferredRow)
{
    m_empty->setVisible(m_list->filter(m_filter->text()) == 0);
    m_empty->setText(m_shown.isEmpty() ? tr("Nothing here yet. Create one, or drop one in.")
                                       : tr("Nothing matches the filter."));
    QTreeWidgetItem* row = m_list->rows().value(preferredRow);
    if (!row || row->isHidden())
        row =
            *QTreeWidgetItemIterator(m_list, QTreeWidgetItemIterator::NotHidden | QTreeWidgetItemIterator::Selectable);
    if (selection().isEmpty())
        m_list->setCurrentItem(row, 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    showCurrent();
}

void EmbeddedList::select(const QList<Uuid>& uuids)
{
    m_list->clearSelection();
    for (QTreeWidgetItem* item : m_list->rows()) {
        if (uuids.contains(uuidOf(item)))
            m_list->setCurrentItem(item, 0, QItemSelectionModel::Select | QItemSelectionModel::Rows);
    }
}

void EmbeddedList::showCurrent()
{
    const qsizetype count = m_list->selectedItems().size();
    const qsizetype row = count > 0 ? m_list->rows().indexOf(m_list->currentItem()) : -1;
    // A transferred effect is copied, moved and deleted on its item's sheet.
    const QList<Uuid> selected = selection();
    const bool areOwn = whyReadOnly(m_binding, {m_collection.key}).isEmpty() &&
                        std::all_of(selected.begin(), selected.end(),
                                    [this](const Uuid& uuid) { return uuid.parent() == m_binding.holder(); });
    for (QAction* action : std::as_const(m_needSelection))
        action->setEnabled(count > 0 && areOwn);
    m_open->setEnabled(count > 0);
    m_up->setEnabled(count == 1 && areOwn && m_list->neighbour(-1) >= 0);
    m_down->setEnabled(count == 1 && areOwn && m_list->neighbour(1) >= 0 && m_list->neighbour(1) < ownCount());

    m_preview->setHidden(m_shown.isEmpty() || width() < narrowestWithPreview);
    const Json source = m_shown.value(row).source;
    const SchemaPtr schema =
        row < 0 || m_preview->isHidden() ? nullptr : m_binding.world().schemaOf(m_collection.kind, source);
    const QString text = schema ? previewOf(*schema, source) : QString();
    if (std::exchange(m_previewed, text) != text)
        m_preview->preview(text);
}

void EmbeddedList::showProblems(const QList<Problem>& problems)
{
    for (QTreeWidgetItem* item : m_list->rows()) {
        const QList<Uuid::Step> steps = uuidOf(item).steps();
        QStringList lines;
        bool hasError = false;
        for (const Problem& problem : problems) {
            if (problem.uuid.steps().mid(0, steps.size()) == steps) {
                lines.append(tr("%1: %2").arg(problem.labels.join(" › "), problem.message));
                hasError = hasError || problem.severity == Severity::Error;
            }
        }
        item->setIcon(DetailColumn, hasError ? icon("error") : QIcon());
        item->setToolTip(DetailColumn, literalToolTip(lines.join('\n')));
    }
}

void EmbeddedList::reveal(qsizetype index)
{
    m_filter->clear();
    if (const QTreeWidgetItem* item = m_list->rows().value(index))
        select({uuidOf(item)});
    m_list->setFocus();
}

void EmbeddedList::report(const Result<Outcome>& outcome)
{
    if (!outcome) {
        m_binding.tell(outcome.error().text());
    } else if (!outcome->created.isEmpty()) {
        m_filter->clear();
        select(outcome->created);
    }
    if (outcome && !outcome->notices.isEmpty())
        m_binding.tell(outcome->notices.first().text());
}

void EmbeddedList::create()
{
    const QPointer self(this);
    const Uuid created = askAndCreate(window(), m_binding.world(), m_collection.kind, {.parent = m_binding.holder()});
    if (!self || created.isNull())
        return;
    m_filter->clear();
    select({created});
    m_binding.open(created);
}

void EmbeddedList::addCopy()
{
    auto* picker = new DocumentPicker(m_binding.world(), {m_collection.kind}, window());
    connect(picker, &DocumentPicker::picked, this, [this](const Uuid& uuid) {
        report(copyDocuments(m_binding.world(), {uuid}, {.parent = m_binding.holder()}));
    });
    picker->open();
}

void EmbeddedList::moveTo(qsizetype index)
{
    if (const QList<Uuid> moved = selection(); !moved.isEmpty())
        report(reorderDocument(m_binding.world(), moved.first(), index));
}

bool EmbeddedList::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    const QList<Uuid> uuids = documentsFromMime(drop->mimeData());
    const auto belongs = [this](const Uuid& uuid) { return uuid.kind() == m_collection.kind; };
    drop->setDropAction(Qt::CopyAction);
    drop->setAccepted(!uuids.isEmpty() && std::all_of(uuids.begin(), uuids.end(), belongs));
    if (!drop->isAccepted() || event->type() != QEvent::Drop)
        return true;
    if (uuids.first().parent() == m_binding.holder()) {
        QTreeWidgetItem* target = m_list->itemAt(drop->position().toPoint());
        const qsizetype row = m_list->rows().indexOf(target && target->childCount() > 0 ? target->child(0) : target);
        report(reorderDocument(m_binding.world(), uuids.first(), row < 0 || row >= ownCount() ? ownCount() - 1 : row));
    } else if (drop->source() != m_list) {
        report(copyDocuments(m_binding.world(), uuids, {.parent = m_binding.holder()}));
    }
    return true;
}

void EmbeddedList::resizeEvent(QResizeEvent*)
{
    showCurrent();
}

} // namespace sheetsmith::ui
