#include "ui/common/flow_layout.h"

#include <QWidget>

namespace sheetsmith::ui {

WrappingLayout::WrappingLayout(QWidget* parent)
    : QLayout(parent)
{
    setContentsMargins(0, 0, 0, 0);
}

WrappingLayout::~WrappingLayout()
{
    qDeleteAll(m_items);
}

void WrappingLayout::addItem(QLayoutItem* item)
{
    m_items.append(item);
    invalidate();
}

QLayoutItem* WrappingLayout::takeAt(int index)
{
    m_placesWidth = -1;
    return index >= 0 && index < m_items.size() ? m_items.takeAt(index) : nullptr;
}

int WrappingLayout::heightForWidth(int width) const
{
    int height = 0;
    for (const QRect& place : placesFor(width))
        height = std::max(height, place.y() + place.height());
    return height + contentsMargins().top() + contentsMargins().bottom();
}

QSize WrappingLayout::minimumSize() const
{
    QSize size(0, 0);
    for (const QLayoutItem* item : m_items)
        size = size.expandedTo(item->minimumSize());
    return size.grownBy(contentsMargins());
}

void WrappingLayout::setGeometry(const QRect& rect)
{
    QLayout::setGeometry(rect);
    const QList<QRect> places = placesFor(rect.width());
    const QPoint corner = rect.marginsRemoved(contentsMargins()).topLeft();
    for (qsizetype index = 0; index < places.size(); ++index)
        m_items[index]->setGeometry(places[index].translated(corner));
}

void WrappingLayout::invalidate()
{
    m_placesWidth = -1;
    QLayout::invalidate();
}

int WrappingLayout::heightOf(const QLayoutItem& item, int width)
{
    return item.hasHeightForWidth() ? item.heightForWidth(width) : item.sizeHint().height();
}

const QList<QRect>& WrappingLayout::placesFor(int outerWidth) const
{
    if (outerWidth != m_placesWidth || m_placesWidth < 0) {
        m_places = arrange(std::max(1, outerWidth - contentsMargins().left() - contentsMargins().right()));
        m_placesWidth = outerWidth;
    }
    return m_places;
}

FlowLayout::FlowLayout(QWidget* parent, int cell)
    : WrappingLayout(parent)
    , m_cell(cell)
{
    setSpacing(6);
}

QList<QRect> FlowLayout::arrange(int width) const
{
    const int gap = spacing();
    const int pitch = m_cell > 0 ? (width + gap) / std::max(1, (width + gap) / (m_cell + gap)) : 1;
    QList<QRect> places;
    QPoint next(0, 0);
    int lineHeight = 0;
    int lineStart = 0;
    const auto endLine = [&] {
        for (; lineStart < places.size(); ++lineStart) {
            if (itemAt(lineStart)->alignment() & Qt::AlignBottom)
                places[lineStart].setHeight(lineHeight);
        }
        next = QPoint(0, next.y() + lineHeight + gap);
        lineHeight = 0;
    };
    for (int index = 0; index < count(); ++index) {
        const QLayoutItem& item = *itemAt(index);
        if (item.isEmpty()) {
            places.append(QRect());
            continue;
        }
        const bool wholeLine =
            item.widget() && item.widget()->sizePolicy().horizontalPolicy() == QSizePolicy::Expanding;
        const int wanted = wholeLine ? width : (item.sizeHint().width() + gap + pitch - 1) / pitch * pitch - gap;
        const int given = std::min(width, wanted);
        if (next.x() > 0 && next.x() + given > width)
            endLine();
        places.append(QRect(next, QSize(given, heightOf(item, given))));
        lineHeight = std::max(lineHeight, places.last().height());
        next.rx() += given + gap;
    }
    endLine();
    return places;
}

} // namespace sheetsmith::ui
