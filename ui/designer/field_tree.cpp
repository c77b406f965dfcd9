#include "ui/designer/field_tree.h"

#include "model/package/catalog.h"
#include "model/package/model_files.h"
#include "model/package/package_list.h"
#include "ui/common/chrome.h"
#include "ui/designer/design_words.h"

#include <QDropEvent>
#include <QHeaderView>
#include <QScrollBar>
#include <QTimer>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

QString trailOfRow(const QTreeWidgetItem* item)
{
    return item && item->parent() ? trailOfRow(item->parent()) + '.' + item->text(0) : QString();
}

} // namespace

FieldTree::FieldTree(const DesignDesk& desk)
    : m_desk(desk)
{
    setObjectName("fieldTree");
    setAccessibleName(tr("Fields"));
    setHeaderLabels({tr("Field"), tr("Kind")});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->resizeSection(1, fontMetrics().horizontalAdvance('x') * 16);
    setFrameShape(QFrame::NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setIndentation(14);
    setDragDropMode(DragDrop);
    setAutoExpandDelay(600);
    connect(&desk, &DesignDesk::changed, this, &FieldTree::reload);
    connect(this, &QTreeWidget::currentItemChanged, this, &FieldTree::definitionChanged);
    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) {
        m_unfolded.insert(trailOfRow(item), true);
        unfold(item);
    });
    connect(this, &QTreeWidget::itemCollapsed, this,
            [this](const QTreeWidgetItem* item) { m_unfolded.insert(trailOfRow(item), false); });
}

void FieldTree::setModelFile(const QString& file)
{
    m_file = file;
    m_unfolded.clear();
    {
        const QSignalBlocker quiet(this);
        clear();
    }
    reload();
}

void FieldTree::reload()
{
    QSignalBlocker quiet(this);
    const QString trail = trailOfRow(currentItem());
    const int position = currentItem() && currentItem()->parent() ? currentIndex().row() : 0;
    const int scrolled = verticalScrollBar()->value();
    clear();
    m_rows.clear();
    if (const Json model = m_desk.draft().json(m_file); model.isObject())
        addRow(invisibleRootItem(), {{m_file}, inLongForm(model), m_desk.draft().package.id});
    // A row that has gone, or has another name, leaves the mark at its place.
    QTreeWidgetItem* nearest = topLevelItem(0);
    QTreeWidgetItem* same = nullptr;
    for (QTreeWidgetItemIterator each(this); *each && !same; ++each) {
        const QString other = trailOfRow(*each);
        same = other == trail ? *each : nullptr;
        if (other == trail.section('.', 0, -2))
            nearest = (*each)->childCount() > 0 ? (*each)->child(std::min(position, (*each)->childCount() - 1)) : *each;
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    setCurrentItem(same ? same : nearest);
    quiet.unblock();
    emit definitionChanged();
}

DefinitionRow FieldTree::rowOf(const QTreeWidgetItem* item) const
{
    return item ? m_rows.value(item->data(0, Qt::UserRole).toInt()) : DefinitionRow();
}

QList<DefinitionRow> FieldTree::fieldsOfModel(const Package& package, const QString& file, bool borrowed) const
{
    const Json model = inLongForm(package.parsed(file));
    QList<DefinitionRow> rows;
    const auto lay = [&rows](const DefinitionRow& row) {
        const auto same = std::find_if(rows.begin(), rows.end(), [&row](const DefinitionRow& each) {
            return each.address.path == row.address.path;
        });
        if (same == rows.end())
            rows.append(row);
        else
            *same = row;
    };
    const Json& bases = model["extends"];
    for (const QString& base : bases.isString() ? QStringList{bases.toString()} : bases.toStrings()) {
        const auto [owner, baseFile] = ModelFiles(m_desk.session().catalog()->packages()).locate(base, package, file);
        for (const DefinitionRow& row : fieldsOfModel(*owner, baseFile, true))
            lay(row);
    }
    for (const auto& [key, definition] : model["fields"].members())
        lay({FieldAddress{file}.field(key), definition, package.id, borrowed});
    return rows;
}

QList<DefinitionRow> FieldTree::rowsInside(const DefinitionRow& row) const
{
    if (row.address.path.isEmpty())
        return fieldsOfModel(m_desk.draft().package, m_file, false);
    const QList<Package>& packages = m_desk.session().catalog()->packages();
    const Package* package = packageWithId(packages, row.package);
    if (package && row.definition.contains("model") && !row.definition.contains("fields")) {
        const auto [owner, file] =
            ModelFiles(packages).locate(row.definition["model"].toString(), *package, row.address.file);
        return fieldsOfModel(*owner, file, true);
    }
    QList<DefinitionRow> rows;
    for (const auto& [key, definition] : row.definition["fields"].members())
        rows.append({row.address.field(key), definition, row.package, row.borrowed});
    for (const auto& [name, definition] : row.definition["types"].members())
        rows.append({row.address.variant(name), definition, row.package, row.borrowed});
    if (row.definition.contains("element"))
        rows.append({row.address.element(), row.definition["element"], row.package, row.borrowed});
    return rows;
}

void FieldTree::addRow(QTreeWidgetItem* parent, const DefinitionRow& row)
{
    const QString slot = row.address.slot();
    const Json& definition = row.definition;
    auto* item = new QTreeWidgetItem(parent);
    item->setData(0, Qt::UserRole, int(m_rows.size()));
    m_rows.append(row);
    item->setText(0, slot.isEmpty()       ? m_desk.modelTitle(m_file)
                     : slot == u"element" ? tr("each entry")
                                          : row.address.path.last());
    item->setText(1, slot.isEmpty() ? QString()
                     : slot == u"types"
                         ? tr("Variant")
                         : definition["model"].toString(DesignWords::kind(definition["type"].toString())));
    item->setSizeHint(0, {0, fontMetrics().height() + 8});
    QFont style = font();
    style.setBold(slot.isEmpty());
    style.setItalic(slot == u"element");
    item->setFont(0, style);
    for (int column = 0; column < columnCount(); ++column) {
        const QString text = item->text(column);
        item->setToolTip(column,
                         literalToolTip(row.borrowed ? tr("%1, from %2").arg(text, stemOf(row.address.file)) : text));
        if (row.borrowed)
            item->setForeground(column, palette().placeholderText());
    }
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    flags.setFlag(Qt::ItemIsDragEnabled, !row.borrowed && slot == u"fields");
    flags.setFlag(Qt::ItemIsDropEnabled, !row.borrowed && interiorOf(row.address, definition));
    item->setFlags(flags);
    if (slot.isEmpty() || definition["fields"].size() > 0 || definition.contains("types") ||
        definition.contains("element") || definition.contains("model")) {
        item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        constexpr qsizetype fewRows = 60;
        const bool isSmall = !row.borrowed && !definition.contains("model") &&
                             m_desk.draft().package.files[m_file].count("\"type\"") < fewRows;
        if (slot.isEmpty() || m_unfolded.value(trailOfRow(item), isSmall)) {
            unfold(item);
            item->setExpanded(true);
        }
    }
}

void FieldTree::unfold(QTreeWidgetItem* item)
{
    if (item->childCount() > 0)
        return;
    for (const DefinitionRow& row : guarded([&] { return rowsInside(rowOf(item)); }).valueOr({}))
        addRow(item, row);
}

void FieldTree::select(const FieldAddress& address)
{
    QTreeWidgetItem* item = topLevelItem(0);
    for (int index = 0; item && index < item->childCount(); ++index) {
        const DefinitionRow row = rowOf(item->child(index));
        if (!row.borrowed && startsWith(address.path, row.address.path)) {
            item = item->child(index);
            index = -1;
            if (row.address != address)
                item->setExpanded(true);
        }
    }
    setCurrentItem(item);
    scrollToItem(item);
}

std::optional<FieldAddress> FieldTree::interiorOf(const FieldAddress& address, const Json& definition)
{
    if (definition.contains("element"))
        return interiorOf(address.element(), definition["element"]);
    return address.path.isEmpty() || definition.contains("fields") ? std::optional(address) : std::nullopt;
}

void FieldTree::dropEvent(QDropEvent* event)
{
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    if (event->source() && event->source() != this)
        return;
    const QTreeWidgetItem* item = itemAt(event->position().toPoint());
    const DefinitionRow target = rowOf(item ? item : topLevelItem(0));
    const bool isBeside = dropIndicatorPosition() == AboveItem || dropIndicatorPosition() == BelowItem;
    std::optional<FieldAddress> holder = interiorOf(target.address, target.definition);
    qsizetype index = -1;
    if (target.borrowed) {
        // A model's own fields come after those that it inherits.
        holder = item->parent() == topLevelItem(0) ? std::optional(FieldAddress{m_file}) : std::nullopt;
        index = 0;
    } else if (target.address.slot() == u"fields" && (isBeside || !holder)) {
        holder = target.address.holder();
        index = rowOf(item->parent()).definition["fields"].indexOf(target.address.path.last()) +
                (dropIndicatorPosition() == BelowItem ? 1 : 0);
    }
    if (!holder)
        return;
    // Not a move, or the view would take the row out itself; and not now, while the drag still holds the rows.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    QTimer::singleShot(0, this, [this, into = *holder, index] { emit dropped(into, index); });
}

} // namespace sheetsmith::ui
