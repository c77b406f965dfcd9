#include "ui/editors/entry_grid.h"

#include "ui/editors/controls.h"
#include "ui/editors/derived_values.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/field_flow.h"
#include "ui/editors/permissions.h"
#include "ui/editors/relevance.h"
#include "ui/editors/shape.h"

#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

constexpr int mostColumns = 6;
constexpr int heaviestRow = 12;
/// A column with longer texts takes the room that is left.
constexpr int shortText = 12;

/// Below the header, each entry has a line for its cells and one for the rest.
int lineOf(qsizetype row)
{
    return 1 + 2 * int(row);
}

bool isListItem(const FieldNode& entry)
{
    return entry.container && entry.container->fits(Json::array());
}

/// Adds the derived values that all entries have, each where the model has it.
QStringList withDerivedColumns(Binding& binding, const QList<FieldNode>& entries, const FieldNode& model,
                               const QStringList& stored)
{
    constexpr int mostDerivedColumns = 4;
    QStringList columns;
    int room = mostDerivedColumns;
    for (const FieldNode& child : binding.schema().children(model, shownValue(binding, model.path))) {
        const QString& key = child.path.last();
        const auto isDerived = [&](const FieldNode& entry) {
            return !isGroup(*entry.field) || binding.derived().isDerived(childPath(entry.path, key));
        };
        if (stored.contains(key)) {
            columns.append(key);
        } else if (room > 0 && suitsCell(*child.field) && isShown(binding, child) &&
                   std::all_of(entries.begin(), entries.end(), isDerived)) {
            columns.append(key);
            --room;
        }
    }
    return columns;
}

} // namespace

EntryGrid::EntryGrid(Binding& binding, const QList<FieldNode>& entries, QStringList columns, Submit submit,
                     QWidget* parent)
    : QWidget(parent)
    , m_binding(binding)
    , m_columns(std::move(columns))
    , m_submit(std::move(submit))
    , m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins(0, 0, 0, 0);
    m_grid->setHorizontalSpacing(6);
    m_grid->setVerticalSpacing(3);
    for (const FieldNode& entry : entries)
        addRow(entry);

    const auto model =
        std::find_if(entries.begin(), entries.end(), [this](const FieldNode& entry) { return hasCells(entry); });
    bool stretches = m_columns.isEmpty();
    m_grid->setColumnStretch(1, stretches ? 1 : 0);
    int column = 1;
    for (const FieldNode& cell : model == entries.end() ? QList<FieldNode>() : cellsOf(*model)) {
        const QString ofChange = changeColumnOf(binding, cell.path);
        QLabel* head = captionLabel(ofChange.isEmpty() ? binding.schema().label(cell) : changeColumnLabel(ofChange));
        head->setMinimumWidth(std::min(head->sizeHint().width(), 80));
        m_grid->addWidget(head, 0, column);
        const auto isLong = [&](const FieldNode& entry) {
            return binding.value(entry.path)[cell.path.last()].toString().size() > shortText;
        };
        const bool isText = cell.field->typeName() == u"StringField" && binding.schema().choices(cell).isEmpty() &&
                            std::any_of(entries.begin(), entries.end(), isLong);
        const bool wantsRoom =
            ofChange.isEmpty() ? isText || isTagList(*cell.field) : ofChange == u"key" || ofChange == u"value";
        m_grid->setColumnStretch(column++, ofChange == u"key" ? 2 : int(wantsRoom));
        stretches = stretches || wantsRoom;
    }
    m_grid->setColumnStretch(int(std::max<qsizetype>(1, m_columns.size())) + 2, stretches ? 0 : 1);
    refresh(entries);
}

QStringList EntryGrid::columnsFor(Binding& binding, const QList<FieldNode>& entries, const QStringList& kept)
{
    const auto model =
        std::find_if(entries.begin(), entries.end(), [](const FieldNode& entry) { return isGroup(*entry.field); });
    if (model == entries.end() || model->field->typeName() == u"TypedSchemaField")
        return {};
    if (const Path list = parentPath(model->path); isChangeList(binding, list))
        return changeColumns(binding, list);
    QStringList columns;
    QStringList used;
    for (const FieldNode& child : binding.schema().children(*model, Json::object())) {
        const QString& key = child.path.last();
        const bool hasListedTags = isTagList(*child.field) && binding.schema().listOf(child);
        if (!(suitsCell(*child.field) || hasListedTags) || !isShown(binding.schema(), child, {}) ||
            !mayRead(binding, child.path))
            continue;
        columns.append(key);
        const auto isUsed = [&](const FieldNode& entry) {
            const Json value = binding.value(entry.path);
            return !isSeldom(binding, binding.schema().child(entry, value, key), value[key]);
        };
        if (kept.contains(key) || std::any_of(entries.begin(), entries.end(), isUsed))
            used.append(key);
    }
    columns = used.isEmpty() ? columns : used;
    const auto isLight = [&](const FieldNode& entry) {
        return weightsOf(binding, entry, binding.value(entry.path)).usual <= heaviestRow;
    };
    if (columns.size() > mostColumns || !std::all_of(entries.begin(), entries.end(), isLight))
        return {};
    return withDerivedColumns(binding, entries, *model, columns);
}

bool EntryGrid::hasCells(const FieldNode& entry) const
{
    const Json value = m_binding.value(entry.path);
    return !m_columns.isEmpty() && isGroup(*entry.field) && (value.isObject() || value.isAbsent());
}

QList<FieldNode> EntryGrid::cellsOf(const FieldNode& entry) const
{
    if (!hasCells(entry))
        return {entry};
    QList<FieldNode> cells;
    for (const QString& key : m_columns)
        cells.append(m_binding.schema().child(entry, m_binding.derived().withSource(entry.path), key));
    return cells;
}

QList<FieldNode> EntryGrid::restOf(const FieldNode& entry) const
{
    QList<FieldNode> rest = hasCells(entry) ? shownChildren(m_binding, entry) : QList<FieldNode>();
    rest.removeIf([this](const FieldNode& child) { return m_columns.contains(child.path.last()); });
    return rest;
}

QWidget* EntryGrid::createTitle(Row& row)
{
    const QString title = m_binding.schema().label(row.node);
    if (restOf(row.node).isEmpty()) {
        QLabel* label = captionLabel(title, this);
        if (!isListItem(row.node))
            label->setForegroundRole(QPalette::WindowText);
        label->setMinimumSize(std::min(label->sizeHint().width(), 110), fontMetrics().height() + 10);
        return label;
    }
    row.heading = new Heading(false, this);
    row.heading->setTitle(title);
    row.heading->setMinimumHeight(fontMetrics().height() + 10);
    connect(row.heading, &Heading::toggled, this,
            [this, index = m_rows.size()](bool unfolded) { showRest(index, unfolded); });
    return row.heading;
}

void EntryGrid::addRow(const FieldNode& entry)
{
    const qsizetype index = m_rows.size();
    const int width = std::max(1, int(m_columns.size()));
    Row row{entry};
    QWidget* title = createTitle(row);
    title->setToolTip(literalToolTip((m_binding.schema().hint(entry) + '\n' + pathText(entry.path)).trimmed()));
    m_grid->addWidget(title, lineOf(index), 0, Qt::AlignTop);
    for (const FieldNode& cell : cellsOf(entry)) {
        row.cells.append(new FieldView(m_binding, cell, FieldView::Style::Bare, this));
        m_grid->addWidget(row.cells.last(), lineOf(index), int(row.cells.size()), 1, hasCells(entry) ? 1 : width,
                          Qt::AlignTop);
    }

    const auto createMenu = [this, index] {
        QMenu* menu = passingMenu(this);
        FieldCommands{m_binding, m_rows[index].node, this, m_submit}.addTo(*menu);
        return menu;
    };
    title->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(title, &QWidget::customContextMenuRequested, this, [=] { popUpBelow(createMenu(), *title); });
    if (entry.role != FieldNode::Role::Declared) {
        QToolButton* more = iconButton("more", tr("Commands for %1").arg(m_binding.schema().label(entry)));
        more->setObjectName("more:" + pathText(entry.path));
        m_grid->addWidget(more, lineOf(index), width + 1, Qt::AlignTop);
        connect(more, &QToolButton::clicked, this, [=] { popUpBelow(createMenu(), *more); });
    }
    m_rows.append(row);
}

bool EntryGrid::refresh(const QList<FieldNode>& entries)
{
    const auto suits = [this](const FieldNode& entry, const Row& row) {
        return entry.path == row.node.path && hasCells(entry) == (row.cells.first()->path() != entry.path) &&
               restOf(entry).isEmpty() == !row.heading;
    };
    if (!std::equal(entries.begin(), entries.end(), m_rows.cbegin(), m_rows.cend(), suits))
        return false;
    for (qsizetype index = 0; index < entries.size(); ++index) {
        Row& row = m_rows[index];
        row.node = entries[index];
        const QList<FieldNode> cells = cellsOf(row.node);
        for (qsizetype column = 0; column < cells.size(); ++column)
            row.cells[column]->refresh(cells[column]);
        if (row.rest)
            row.rest->showFields(restOf(row.node));
        else if (row.heading)
            row.heading->setChecked(m_binding.state().unfolded.value(pathText(row.node.path)));
    }
    return true;
}

void EntryGrid::showRest(qsizetype index, bool unfolded)
{
    Row& row = m_rows[index];
    m_binding.state().unfolded.insert(pathText(row.node.path), unfolded);
    if (!row.rest) {
        row.rest = new FieldFlow(m_binding, this);
        row.rest->showEverything();
        row.rest->setContentsMargins(16, 0, 0, 4);
        row.rest->showFields(restOf(row.node));
        m_grid->addWidget(row.rest, lineOf(index) + 1, 0, 1, int(m_columns.size()) + 3);
        if (index + 1 < m_rows.size())
            row.rest->stackUnder(m_grid->itemAtPosition(lineOf(index + 1), 0)->widget()); // for the order of Tab
    }
    row.rest->setVisible(unfolded);
    m_binding.viewsChanged();
}

void EntryGrid::unfoldTowards(const Path& path)
{
    for (const Row& row : QList(m_rows)) {
        const qsizetype depth = row.node.path.size();
        if (row.heading && startsWith(path, row.node.path) && path.size() > depth && !m_columns.contains(path[depth]))
            row.heading->setChecked(true);
    }
}

} // namespace sheetsmith::ui
