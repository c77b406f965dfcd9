#include "ui/table/pinned_names.h"

#include "ui/common/chrome.h"
#include "ui/table/grid_view.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>

namespace sheetsmith::ui {

PinnedNames::PinnedNames(GridView& view)
    : QWidget(&view)
    , m_view(view)
{
    setObjectName("pinnedNames");
    setAttribute(Qt::WA_OpaquePaintEvent);
    hide();
    connect(&view, &GridView::selectedDocumentsChanged, this, qOverload<>(&QWidget::update));
    connect(&view.grid(), &QAbstractItemModel::dataChanged, this, qOverload<>(&QWidget::update));
}

int PinnedNames::pinnedWidth() const
{
    const GridModel& grid = m_view.grid();
    if (grid.columnCount() < 2 || grid.offerAt(0).column.path != Path{"name"})
        return 0;
    return std::min(m_view.columnWidth(0), m_view.viewport()->width() * 2 / 5);
}

void PinnedNames::place(const QWidget* editor)
{
    const QRect cells = m_view.viewport()->geometry();
    const int pinned = pinnedWidth();
    setGeometry(cells.left(), cells.top() - titleHeight(), pinned, cells.height() + titleHeight());
    setVisible(pinned > 0 && m_view.horizontalScrollBar()->value() > 0 && !(editor && editor->x() < pinned));
    update();
}

int PinnedNames::titleHeight() const
{
    return m_view.header().height();
}

int PinnedNames::rowAt(const QPoint& point) const
{
    return point.y() < titleHeight() ? -1 : m_view.rowAt(point.y() - titleHeight());
}

void PinnedNames::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_view.grid().columnCount() == 0)
        return;
    for (int row = m_view.rowAt(0); row >= 0 && row < m_view.grid().rowCount(); ++row) {
        const QRect cell(0, titleHeight() + m_view.rowViewportPosition(row), width(), m_view.rowHeight(row) - 1);
        if (cell.top() > height())
            break;
        const QModelIndex index = m_view.grid().index(row, 0);
        const bool isSelected = m_view.selectionModel()->isSelected(index);
        if (isSelected)
            painter.fillRect(cell, palette().highlight());
        // Of the row that is being worked on, though its name is not selected.
        else if (row == m_view.currentIndex().row())
            painter.fillRect(cell, blend(palette().color(QPalette::Base), palette().color(QPalette::Highlight), 0.2F));
        const QRect words = cell.adjusted(3, 0, -3, 0);
        painter.setPen(palette().color(isSelected ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(words, Qt::AlignVCenter | Qt::TextSingleLine,
                         fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, words.width()));
    }
    m_view.header().paintSection(&painter, {0, 0, width(), titleHeight()}, 0);
    painter.fillRect(width() - 1, 0, 1, height(), palette().mid());
}

void PinnedNames::passToRowTitles(const QMouseEvent& event)
{
    QMouseEvent passed(event.type(), QPointF(1, event.position().y() - titleHeight()), event.globalPosition(),
                       event.button(), event.buttons(), event.modifiers());
    QCoreApplication::sendEvent(m_view.verticalHeader()->viewport(), &passed);
}

void PinnedNames::mousePressEvent(QMouseEvent* event)
{
    if (!m_view.finishEditing())
        return;
    m_view.setFocus();
    const int row = rowAt(event->pos());
    if (event->pos().y() < titleHeight() && event->button() == Qt::LeftButton)
        emit m_view.header().sectionClicked(0);
    else if (row >= 0 && event->button() == Qt::LeftButton)
        passToRowTitles(*event);
    else if (row >= 0 && !m_view.selectionModel()->rowIntersectsSelection(row))
        m_view.selectRow(row);
}

void PinnedNames::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const int row = rowAt(event->pos()); row < 0)
        mousePressEvent(event);
    else if (event->button() == Qt::LeftButton)
        emit m_view.openRequested(m_view.grid().entryAt(row).uuid);
}

void PinnedNames::contextMenuEvent(QContextMenuEvent* event)
{
    if (rowAt(event->pos()) >= 0)
        emit m_view.customContextMenuRequested(event->pos() - QPoint(0, titleHeight()));
}

void PinnedNames::wheelEvent(QWheelEvent* event)
{
    QCoreApplication::sendEvent(m_view.viewport(), event);
}

} // namespace sheetsmith::ui
