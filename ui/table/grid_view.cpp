#include "ui/table/grid_view.h"

#include "ui/common/chrome.h"
#include "ui/table/pinned_names.h"

#include <QAction>
#include <QKeyEvent>
#include <QScrollBar>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

constexpr int mostSheetsFromGrid = 20;
constexpr int rowsThatSetWidths = 60;
/// Qt's selections slow down with the square of their ranges.
constexpr qsizetype mostKeptRanges = 500;

/// The numbers that any of the ranges covers, in order.
QList<int> coveredBy(const QItemSelection& selection, int (QItemSelectionRange::*first)() const,
                     int (QItemSelectionRange::*last)() const)
{
    QList<std::pair<int, int>> spans;
    for (const QItemSelectionRange& range : selection) {
        if (range.isValid())
            spans.emplace_back((range.*first)(), (range.*last)());
    }
    std::sort(spans.begin(), spans.end());
    QList<int> numbers;
    for (const auto& [from, to] : std::as_const(spans)) {
        for (int number = numbers.isEmpty() ? from : std::max(from, numbers.last() + 1); number <= to; ++number)
            numbers.append(number);
    }
    return numbers;
}

} // namespace

GridView::GridView(World& world, QWidget* parent)
    : QTableView(parent)
    , m_world(world)
    , m_model(new GridModel(world, this))
    , m_header(new GridHeader(*m_model, this))
{
    setHorizontalHeader(m_header);
    QTableView::setModel(m_model);
    // A header asks of every row whether it is selected, each time that it paints. And a click on it sorts.
    m_header->setSelectionModel(new QItemSelectionModel(m_model, m_header));
    disconnect(m_header, SIGNAL(sectionPressed(int)), this, nullptr);
    disconnect(m_header, SIGNAL(sectionEntered(int)), this, nullptr);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    setFrameShape(NoFrame);
    setWordWrap(false);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollMode(ScrollPerPixel);
    setContextMenuPolicy(Qt::CustomContextMenu);
    m_names = new PinnedNames(*this);
    connect(m_header, &QHeaderView::sectionResized, this, &GridView::placeOverlays);
}

void GridView::showSnapshot(const TableSnapshot& snapshot, bool isCurrent)
{
    fitRowTitles(snapshot);
    if (snapshot.layout == m_model->snapshot().layout) {
        m_model->setSnapshot(snapshot, isCurrent);
        return;
    }
    const QList<Uuid> selected = selectedDocuments();
    const QList<int> columns = columnsOfSelection();
    const int row = currentIndex().row();
    const int column = currentIndex().column();
    const Uuid current = row >= 0 ? m_model->entryAt(row).uuid : Uuid();
    const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());

    m_model->setSnapshot(snapshot, isCurrent);
    executeDelayedItemsLayout();
    const int lastColumn = m_model->columnCount() - 1;
    if (row >= 0) {
        // Where its document is gone, the keyboard goes on from the same place.
        const int moved = m_model->rowOf(current);
        const QModelIndex index =
            m_model->index(moved >= 0 ? moved : std::min(row, m_model->rowCount() - 1), std::min(column, lastColumn));
        const bool scrolls = hasAutoScroll();
        setAutoScroll(false);
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::NoUpdate);
        setAutoScroll(scrolls);
    }
    if (!columns.isEmpty()) {
        const QItemSelection kept =
            runsOf(selected, std::min(columns.first(), lastColumn), std::min(columns.last(), lastColumn));
        if (kept.size() <= mostKeptRanges)
            selectionModel()->select(kept, QItemSelectionModel::ClearAndSelect);
        emit selectedDocumentsChanged();
    }
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
    placeOverlays();
}

void GridView::fitRowTitles(const TableSnapshot& snapshot)
{
    // Left to itself, the header measures only its first and last rows.
    const int character = fontMetrics().averageCharWidth();
    const int digits = fontMetrics().horizontalAdvance(QString::number(snapshot.table.rows().size()));
    verticalHeader()->setFixedWidth(snapshot.packLabels.isEmpty() ? digits + 14 : character * 24);
    updateGeometries();
}

void GridView::setEmptyNotice(const QString& text)
{
    m_emptyNotice = text;
    if (m_model->rowCount() == 0)
        viewport()->update();
}

int GridView::sizeHintForColumn(int column) const
{
    int widest = 0;
    const int step = std::max(1, m_model->rowCount() / rowsThatSetWidths);
    for (int row = 0; row < m_model->rowCount(); row += step)
        widest = std::max(widest, fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString()));
    return std::max(m_header->sectionSizeHint(column), std::min(widest + 16, width() * 2 / 3));
}

QList<int> GridView::fittingWidths() const
{
    QList<int> wanted;
    QList<int> widths;
    int spare = width() - verticalHeader()->width() - verticalScrollBar()->sizeHint().width();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        wanted.append(sizeHintForColumn(column));
        const int usual = std::max(m_header->sectionSizeHint(column), fontMetrics().averageCharWidth() * 32);
        widths.append(std::min(wanted.last(), usual));
        spare -= widths.last();
    }
    for (qsizetype column = 0; column < widths.size() && spare > 0; ++column) {
        const int more = std::min(spare, wanted[column] - widths[column]);
        widths[column] += more;
        spare -= more;
    }
    return widths;
}

QList<int> GridView::rowsOfSelection() const
{
    return coveredBy(selectionModel()->selection(), &QItemSelectionRange::top, &QItemSelectionRange::bottom);
}

QList<int> GridView::columnsOfSelection() const
{
    return coveredBy(selectionModel()->selection(), &QItemSelectionRange::left, &QItemSelectionRange::right);
}

QList<Uuid> GridView::selectedDocuments() const
{
    QList<Uuid> uuids;
    for (const int row : rowsOfSelection())
        uuids.append(m_model->entryAt(row).uuid);
    return uuids;
}

QItemSelection GridView::runsOf(const QList<Uuid>& uuids, int left, int right) const
{
    QList<int> rows;
    for (const Uuid& uuid : uuids)
        rows.append(m_model->rowOf(uuid));
    rows.removeAll(-1);
    std::sort(rows.begin(), rows.end());
    QItemSelection runs;
    for (qsizetype first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows.at(last + 1) <= rows.at(last) + 1)
            ++last;
        runs.select(m_model->index(rows.at(first), left), m_model->index(rows.at(last), right));
    }
    return runs;
}

bool GridView::selectDocuments(const QList<Uuid>& uuids)
{
    const QItemSelection runs = runsOf(uuids, 0, m_model->columnCount() - 1);
    if (runs.isEmpty())
        return false;
    selectionModel()->setCurrentIndex(runs.first().topLeft(), QItemSelectionModel::NoUpdate);
    selectionModel()->select(runs, QItemSelectionModel::ClearAndSelect);
    scrollTo(runs.first().topLeft());
    return true;
}

void GridView::openSelected()
{
    if (!selectionModel()->hasSelection())
        setCurrentIndex(currentIndex().isValid() ? currentIndex() : m_model->index(0, 0));
    for (const Uuid& uuid : selectedDocuments().mid(0, mostSheetsFromGrid))
        emit openRequested(uuid);
}

void GridView::scrollTo(const QModelIndex& index, ScrollHint hint)
{
    QTableView::scrollTo(index, hint);
    const int covered = index.column() > 0 ? m_names->pinnedWidth() - columnViewportPosition(index.column()) : 0;
    if (covered > 0)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - covered);
}

void GridView::editCurrent(const QKeyEvent* typed)
{
    const QModelIndex index = currentIndex();
    if (!index.isValid() || !finishEditing())
        return;
    const ColumnOffer& offer = m_model->offerAt(index.column());
    const Uuid uuid = m_model->entryAt(index.row()).uuid;
    if (isWorkedOut(offer)) {
        emit message(tr("Scripts and effects give this value. It cannot be edited."));
        return;
    }
    const Result<CellEditor*> editor = CellEditor::create(m_world, uuid, offer.column.path, viewport());
    if (!editor) {
        emit message(editor.error().cause);
        return;
    }
    if (const Json value = m_model->cellAt(index.row(), index.column()).value; value.isBool()) {
        delete *editor;
        if (typed)
            return;
        const Result<Outcome> outcome = editDocument(m_world, uuid, {Edit::set(offer.column.path, !value.toBool())});
        if (!outcome)
            emit message(outcome.error().text());
        return;
    }
    scrollTo(index);
    m_editor = *editor;
    connect(m_editor, &CellEditor::done, this, &GridView::closeCellEditor);
    connect(m_editor, &CellEditor::openRequested, this, &GridView::openRequested);
    connect(m_editor, &CellEditor::message, this, &GridView::message);
    placeOverlays();
    m_editor->begin(typed);
}

bool GridView::finishEditing()
{
    if (m_editor && !m_editor->commit()) {
        if (QWidget* input = m_editor->focusWidget())
            input->setFocus();
        return false;
    }
    closeCellEditor(CellEditor::Step::None);
    return true;
}

void GridView::closeCellEditor(CellEditor::Step step)
{
    CellEditor* editor = std::exchange(m_editor, nullptr);
    if (!editor)
        return;
    editor->disconnect(this);
    editor->dismiss();
    if (editor->isAncestorOf(window()->focusWidget()))
        setFocus();
    editor->hide();
    editor->setObjectName({});
    editor->deleteLater();
    placeOverlays();
    if (step == CellEditor::Step::None)
        return;
    const CursorAction sideways = step == CellEditor::Step::Next ? MoveNext : MovePrevious;
    if (const QModelIndex next = moveCursor(step == CellEditor::Step::Down ? MoveDown : sideways, {}); next.isValid())
        selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
}

void GridView::placeOverlays()
{
    if (m_editor) {
        // If its cell is gone it stays where it is, with its typing.
        const QModelIndex index =
            m_model->index(m_model->rowOf(m_editor->uuid()), m_model->columnOf({m_editor->path()}));
        if (index.isValid())
            m_editor->placeAt(visualRect(index));
    }
    if (m_names)
        m_names->place(m_editor);
}

bool GridView::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && hasFocus()) {
        // In a grid these keys are a spreadsheet's, whatever the window does with them elsewhere.
        const QKeySequence keys(static_cast<QKeyEvent*>(event)->keyCombination());
        const QList<QAction*> own = actions();
        if (std::any_of(own.begin(), own.end(), [&](const QAction* each) { return each->shortcuts().contains(keys); }))
            event->accept();
    }
    return QTableView::event(event);
}

void GridView::keyPressEvent(QKeyEvent* event)
{
    for (QAction* action : actions()) {
        if (action->shortcuts().contains(
                QKeySequence(QKeyCombination(event->modifiers() & ~Qt::KeypadModifier, Qt::Key(event->key()))))) {
            action->trigger();
            return;
        }
    }
    const bool isCommand =
        event->modifiers().testFlag(Qt::ControlModifier) != event->modifiers().testFlag(Qt::AltModifier);
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier)
        selectColumn(currentIndex().column());
    else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ShiftModifier)
        selectRow(currentIndex().row());
    else if (event->key() == Qt::Key_Space)
        editCurrent();
    else if (!isCommand && !event->text().isEmpty() && event->text().front().isPrint())
        editCurrent(event);
    else
        QTableView::keyPressEvent(event);
}

bool GridView::isOnCheckBox(const QPoint& point) const
{
    const QModelIndex index = indexAt(point);
    return index.data(Qt::CheckStateRole).isValid() &&
           point.x() - visualRect(index).left() < style()->pixelMetric(QStyle::PM_IndicatorWidth) + 8;
}

void GridView::mousePressEvent(QMouseEvent* event)
{
    if (!finishEditing())
        return;
    QTableView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier && isOnCheckBox(event->pos()))
        editCurrent();
}

void GridView::mouseDoubleClickEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    if (!index.isValid() || event->button() != Qt::LeftButton || isOnCheckBox(event->pos()) || !finishEditing())
        return;
    setCurrentIndex(index);
    if (m_model->offerAt(index.column()).column.path == Path{"name"})
        emit openRequested(m_model->entryAt(index.row()).uuid);
    else
        editCurrent();
}

void GridView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_model->rowCount() == 0)
        paintEmptyNotice(viewport(), m_emptyNotice);
}

void GridView::scrollContentsBy(int dx, int dy)
{
    QTableView::scrollContentsBy(dx, dy);
    placeOverlays();
}

void GridView::updateGeometries()
{
    QTableView::updateGeometries();
    placeOverlays();
}

void GridView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    emit selectedDocumentsChanged();
}

} // namespace sheetsmith::ui
