#include "ui/table/table_pane.h"

#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/editors/controls.h"
#include "ui/editors/prompt.h"
#include "ui/spreadsheet/spreadsheet_jobs.h"
#include "ui/table/columns_dialog.h"
#include "ui/table/field_list.h"
#include "ui/table/filter_bar.h"
#include "ui/table/range_commands.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>

#include <algorithm>

namespace sheetsmith::ui {

TablePane::TablePane(World& world, QWidget* parent)
    : QWidget(parent)
    , m_world(world)
    , m_reader(new TableReader(world, this))
    , m_view(new GridView(world))
    , m_filter(new FilterBar(world, [this] { return askFilterField(); }))
    , m_title(literalLabel())
    , m_count(new ElidedCaption(this))
    , m_bar(new QHBoxLayout)
{
    setObjectName("tablePane");
    m_view->setObjectName("grid");
    setFocusProxy(m_view);
    buildBar();
    auto* top = new QWidget;
    top->setLayout(m_bar);
    top->setFixedHeight(barHeight(this));
    // Else the captions, which go in a narrow pane, would keep it from getting narrow.
    top->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 44);
    QBoxLayout* layout = stackLayout(this);
    layout->setSpacing(0);
    for (QWidget* part : {top, hairline(), static_cast<QWidget*>(m_filter), hairline()})
        layout->addWidget(part);
    layout->addWidget(m_view, 1);

    connectHeader();
    connect(new RangeCommands(world, m_view), &RangeCommands::message, this, &TablePane::message);
    connect(m_view, &GridView::message, this, &TablePane::message);
    connect(m_view, &GridView::selectedDocumentsChanged, this, &TablePane::showCount);
    connect(m_reader, &TableReader::arrived, this, &TablePane::showSnapshot);
    connect(m_reader, &TableReader::progressed, this, [this](int percent) {
        // A quick read shows nothing, so that the bar does not flicker with each edit.
        if (isReading() && percent > 0 && percent < 100)
            m_count->setText(tr("Reading… %1%").arg(percent));
    });
    connect(m_reader, &TableReader::failed, this, [this](const Error& error) {
        m_count->setText(tr("The table could not be read."));
        m_view->setEmptyNotice(error.text());
        emit message(error.text());
    });
    connect(m_filter, &FilterBar::filterChanged, this, [this](const Filter& filter) {
        m_arrangement.filter = filter;
        rearrange();
    });
}

void TablePane::buildBar()
{
    m_title->setObjectName("tableTitle");
    QFont bold = m_title->font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setMinimumWidth(1);
    m_count->setObjectName("rowCount");
    QToolButton* views = textButton("view", {});
    views->setObjectName("tableViews");
    views->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(views);
    menu->setObjectName("viewsMenu");
    views->setMenu(menu);
    QToolButton* columns = textButton("columns", {});
    columns->setObjectName("tableColumns");
    QToolButton* exporter = textButton("export", {});
    exporter->setObjectName("tableExport");
    keepTranslated(this, [this, views, columns, exporter] {
        m_view->setAccessibleName(tr("Table of documents"));
        views->setText(tr("Views"));
        columns->setText(tr("Columns…"));
        exporter->setText(tr("Export…"));
        views->setToolTip(views->text());
        columns->setToolTip(columns->text());
        exporter->setToolTip(tr("Save these rows and columns as CSV or TSV"));
    });
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillViewsMenu(menu); });
    connect(columns, &QToolButton::clicked, this, &TablePane::chooseColumns);
    connect(exporter, &QToolButton::clicked, this, &TablePane::exportShown);

    m_bar->setContentsMargins(12, 0, 4, 0);
    m_bar->setSpacing(2);
    m_bar->addWidget(m_title);
    m_bar->addSpacing(8);
    m_bar->addWidget(m_count, 1);
    for (QToolButton* button : {views, columns, exporter})
        m_bar->addWidget(button);
}

/// The buttons give up their captions before the title and the count lose their room.
void TablePane::fitBar()
{
    const int unit = fontMetrics().horizontalAdvance('x');
    int needed = m_title->sizeHint().width() + unit * 32;
    QList<QToolButton*> captioned;
    for (int at = 0; at < m_bar->count(); ++at) {
        auto* button = qobject_cast<QToolButton*>(m_bar->itemAt(at)->widget());
        if (!button)
            continue;
        if (button->toolButtonStyle() == Qt::ToolButtonTextBesideIcon)
            button->setProperty("captioned", true);
        const bool hasCaption = button->property("captioned").toBool();
        if (hasCaption)
            captioned.append(button);
        if (button->isVisibleTo(this))
            needed += unit * 4 + (hasCaption ? fontMetrics().horizontalAdvance(button->text()) : 0);
    }
    for (QToolButton* button : std::as_const(captioned))
        button->setToolButtonStyle(width() < needed ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
}

void TablePane::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    fitBar();
}

void TablePane::connectHeader()
{
    GridHeader* header = &m_view->header();
    connect(header, &QHeaderView::sectionClicked, this, [this](int section) {
        sortBy(m_view->grid().offerAt(section).column,
               QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier));
    });
    connect(header, &QHeaderView::sectionResized, this, [this](int section, int, int width) {
        if (m_isPlacingColumns || section >= m_view->grid().columnCount())
            return;
        m_arrangement.widths.insert(m_view->grid().offerAt(section).column.text(), width);
        m_isRearranged = true;
    });
    connect(header, &QHeaderView::sectionMoved, this, [this](int, int from, int to) { moveColumn(from, to); });
    connect(header, &QWidget::customContextMenuRequested, this, &TablePane::showHeaderMenu);
}

void TablePane::showSource(const TableSource& source)
{
    m_title->setText(source.words.isEmpty() ? source.scope.title : tr("Search: %1").arg(source.words));
    fitBar();
    const bool isSame = m_source && m_source->isSameAs(source);
    if (isSame && m_source->scope.folders == source.scope.folders)
        return;
    if (!m_source || m_source->place() != source.place()) {
        remember();
        m_viewName.clear();
        m_arrangement = lastArrangement(m_world, source.place());
        m_filter->setFilter(m_arrangement.filter);
        m_view->header().showOrder(m_arrangement.order);
    } else if (!isSame && !m_isRearranged) {
        // Other words find other types, with other default columns.
        m_arrangement.columns = lastArrangement(m_world, source.place()).columns;
    }
    m_source = source;
    if (!isSame) {
        m_view->finishEditing();
        m_fittedWidths.clear();
        m_view->showSnapshot({}, true);
        m_view->setEmptyNotice(tr("Reading…"));
        m_count->setText({});
    }
    m_reader->read(source, m_arrangement);
}

void TablePane::stop()
{
    remember();
    m_source.reset();
    m_view->showSnapshot({}, true);
    m_reader->stop();
}

void TablePane::remember()
{
    const Session session = m_world.session();
    if (!std::exchange(m_isRearranged, false) || !m_source || session.isViewing || session.user.isEmpty())
        return;
    if (const Status kept = rememberArrangement(m_world, m_source->place(), m_arrangement); !kept)
        emit message(kept.error().text());
}

void TablePane::reveal(const QList<Uuid>& uuids)
{
    m_toReveal = isReading() ? uuids : QList<Uuid>();
    m_view->selectDocuments(uuids);
}

void TablePane::setArrangement(const Arrangement& arrangement)
{
    m_arrangement = arrangement;
    m_filter->setFilter(arrangement.filter);
    rearrange();
}

void TablePane::rearrange()
{
    m_isRearranged = true;
    m_view->header().showOrder(m_arrangement.order);
    if (m_source)
        m_reader->read(*m_source, m_arrangement);
}

void TablePane::showSnapshot(const TableSnapshot& snapshot)
{
    const QScopedValueRollback placing(m_isPlacingColumns, true);
    m_view->showSnapshot(snapshot, !isReading());
    const GridModel& grid = m_view->grid();
    if (m_arrangement.columns.isEmpty())
        m_arrangement.columns = grid.columns();
    QList<int> fitting;
    for (int column = 0; column < grid.columnCount(); ++column) {
        const QString key = grid.offerAt(column).column.text();
        if (fitting.isEmpty() && !m_fittedWidths.contains(key))
            fitting = m_view->fittingWidths();
        const int fitted = m_fittedWidths.value(key, fitting.value(column));
        if (grid.rowCount() > 0)
            m_fittedWidths.insert(key, fitted);
        m_view->setColumnWidth(column, m_arrangement.widths.value(key, fitted));
    }
    m_filter->describe(snapshot.schemas, snapshot.unknown);
    m_view->setEmptyNotice(snapshot.table.rows().isEmpty() ? tr("There are no documents here.")
                                                           : tr("No document passes the filter."));
    if (!isReading() && !m_toReveal.isEmpty())
        m_view->selectDocuments(std::exchange(m_toReveal, {}));
    showCount();
}

void TablePane::showCount()
{
    const TableSnapshot& snapshot = m_view->grid().snapshot();
    const qsizetype all = snapshot.table.rows().size();
    const qsizetype selected = m_view->rowsOfSelection().size();
    const QString rows = snapshot.shown.size() == all ? tr("Rows: %L1").arg(all)
                                                      : tr("Rows: %L1 of %L2").arg(snapshot.shown.size()).arg(all);
    m_count->setText(selected > 1 ? tr("%1 · Selected: %L2").arg(rows).arg(selected) : rows);
}

void TablePane::sortBy(const Column& column, bool isFurtherKey)
{
    QList<SortKey>& order = m_arrangement.order;
    if (!isFurtherKey)
        order.removeIf([&](const SortKey& key) { return key.column != column; });
    const auto key =
        std::find_if(order.begin(), order.end(), [&](const SortKey& each) { return each.column == column; });
    if (key == order.end())
        order.append(SortKey{column});
    else if (std::exchange(key->descending, true))
        order.erase(key);
    rearrange();
}

void TablePane::moveColumn(int from, int to)
{
    if (m_isPlacingColumns)
        return;
    // The columns themselves change places, so that a range on screen is a range of the model.
    const QScopedValueRollback placing(m_isPlacingColumns, true);
    m_view->header().moveSection(to, from);
    m_arrangement.columns = m_view->grid().columns();
    m_arrangement.columns.move(from, to);
    rearrange();
}

std::optional<QList<ColumnOffer>> TablePane::offers()
{
    const QList<SchemaPtr> schemas = m_view->grid().snapshot().schemas;
    if (schemas.isEmpty()) {
        emit message(tr("Without documents there are no fields to choose from."));
        return std::nullopt;
    }
    const auto found =
        runWorldJob(this, tr("Looking for fields"), Cancel::NotOffered, m_world,
                    [&](const World& own, const Progress&) { return Result(columnOffers(own, schemas)); });
    if (!found)
        return std::nullopt;
    if (!*found) {
        showError(this, tr("The fields could not be listed."), found->error());
        return std::nullopt;
    }
    return **found;
}

std::optional<Column> TablePane::askFilterField()
{
    const std::optional<QList<ColumnOffer>> all = offers();
    std::optional<Column> column = all ? askField(this, *all) : std::nullopt;
    // One wants to see what one filters by.
    if (column && !m_arrangement.columns.isEmpty() && !m_arrangement.columns.contains(*column)) {
        m_arrangement.columns.insert(1, *column);
        rearrange();
    }
    return column;
}

void TablePane::chooseColumns()
{
    const QList<SchemaPtr> schemas = m_view->grid().snapshot().schemas;
    const std::optional<QList<ColumnOffer>> all = offers();
    if (const auto columns = all ? askColumns(this, schemas, *all, m_arrangement.columns) : std::nullopt) {
        m_arrangement.columns = *columns;
        m_arrangement.order.removeIf([&](const SortKey& key) { return !columns->contains(key.column); });
        rearrange();
    }
}

void TablePane::exportShown()
{
    m_view->finishEditing();
    const GridModel& grid = m_view->grid();
    if (grid.rowCount() == 0) {
        emit message(tr("There are no rows to export."));
        return;
    }
    QList<Entry> entries;
    for (int row = 0; row < grid.rowCount(); ++row)
        entries.append(grid.entryAt(row));
    QList<Column> columns;
    for (int column = 0; column < grid.columnCount(); ++column)
        columns.append({grid.offerAt(column).column.path, isWorkedOut(grid.offerAt(column))});
    emit message(exportRows(this, m_world, entries, columns));
}

void TablePane::showHeaderMenu(const QPoint& point)
{
    QMenu menu(this);
    menu.setObjectName("headerMenu");
    if (const int section = m_view->header().logicalIndexAt(point); section >= 0) {
        const Column column = m_view->grid().offerAt(section).column;
        for (const bool descending : {false, true}) {
            menu.addAction(icon(descending ? "down" : "up"),
                           descending ? tr("Sort &Descending") : tr("Sort &Ascending"), this, [=, this] {
                               m_arrangement.order = {SortKey{column, descending}};
                               rearrange();
                           });
        }
        menu.addAction(icon("filter"), tr("&Filter by This Column"), this,
                       [=, this] { m_filter->addCondition({column}); });
        menu.addAction(tr("&Select This Column"), this, [=, this] {
            m_view->selectColumn(section);
            m_view->setFocus();
        });
        menu.addSeparator();
        menu.addAction(tr("&Remove This Column"), this,
                       [=, this] {
                           m_arrangement.columns.removeAll(column);
                           m_arrangement.order.removeIf([&](const SortKey& key) { return key.column == column; });
                           rearrange();
                       })
            ->setEnabled(m_arrangement.columns.size() > 1);
    }
    menu.addAction(icon("columns"), tr("&Columns…"), this, &TablePane::chooseColumns);
    menu.exec(m_view->header().viewport()->mapToGlobal(point));
}

void TablePane::fillViewsMenu(QMenu* menu)
{
    menu->clear();
    const QList<SavedView> views = savedViews(m_world);
    QStringList names;
    for (const SavedView& view : views) {
        names.append(view.name);
        menu->addAction(literalCaption(view.name), this, [this, view] {
            emit viewChosen(view);
            m_viewName = view.name;
        });
    }
    menu->addSeparator();
    menu->addAction(tr("&Save This View…"), this, [this, names] {
        askText(
            this,
            {tr("Save This View"), tr("A name for these rows, columns, order and filter:"), m_viewName, false, names},
            [this](const QString& name) {
                const TableSource source = m_source.value_or(TableSource());
                m_viewName = name.simplified();
                const Status saved = saveView(m_world, {m_viewName, source.scope.key(), source.words, m_arrangement});
                return saved ? QString() : saved.error().cause;
            });
    });
    if (!views.isEmpty()) {
        QMenu* removal = menu->addMenu(tr("&Delete a View"));
        connect(menu, &QMenu::aboutToShow, removal, &QObject::deleteLater);
        for (const QString& name : std::as_const(names)) {
            removal->addAction(literalCaption(name), this, [this, name] {
                const Status removed = removeView(m_world, name);
                emit message(removed ? tr("The view “%1” was deleted.").arg(name) : removed.error().cause);
            });
        }
    }
    menu->addAction(tr("&Reset Columns, Order and Filter"), this, [this] {
        m_viewName.clear();
        setArrangement({});
    });
}

} // namespace sheetsmith::ui
