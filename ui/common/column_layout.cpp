#include "ui/common/column_layout.h"

#include <QWidget>

namespace sheetsmith::ui {

ColumnLayout::ColumnLayout(QWidget* parent, int columnWidth)
    : WrappingLayout(parent)
    , m_columnWidth(columnWidth)
{
    setSpacing(10);
}

void ColumnLayout::addCard(QWidget* card, int span)
{
    m_spans.insert(card, span);
    m_chosen.clear();
    addWidget(card);
}

bool ColumnLayout::fills(QSize area) const
{
    const int columns = std::max(1, columnsThatFit(area.width()));
    if (count() < std::max(2, columns))
        return false;
    const QList<QRect> places = arrange(area.width());
    for (int column = 0; column < columns; ++column) {
        const int middle = area.width() * (2 * column + 1) / (2 * columns);
        const auto reachesDown = [&](const QRect& place) {
            return place.left() <= middle && middle <= place.right() && place.bottom() + spacing() >= area.height();
        };
        if (std::none_of(places.begin(), places.end(), reachesDown))
            return false;
    }
    return true;
}

QList<QRect> ColumnLayout::arrange(int width) const
{
    const int gap = spacing();
    const int columns = std::clamp(columnsThatFit(width), 1, std::max(3, count()));
    const int pitch = std::max(1, (width + gap) / columns);
    const auto spanOf = [&](const QLayoutItem& item) {
        const int needed = std::max(item.minimumSize().width(), item.sizeHint().width() * 9 / 10);
        const int asked = m_spans.value(item.widget(), 1);
        const int span = asked == everyColumn || count() == 1 ? asked : std::min(asked, columns - 1);
        return std::clamp(std::max(span, (needed + gap + pitch - 1) / pitch), 1, columns);
    };
    QList<int>& chosen = m_chosen[columns];
    QList<int> bottoms(columns, 0);
    QList<QRect> places;
    for (int index = 0; index < count(); ++index) {
        const QLayoutItem& item = *itemAt(index);
        // A narrow first card above one that takes every column would leave a hole beside it.
        const int span = index == 0 && count() > 1 && spanOf(*itemAt(1)) == columns ? columns : spanOf(item);
        const auto topAt = [&](int column) {
            return *std::max_element(bottoms.cbegin() + column, bottoms.cbegin() + column + span);
        };
        if (index == chosen.size()) {
            int best = 0;
            for (int column = 1; column + span <= columns; ++column)
                best = topAt(column) < topAt(best) ? column : best;
            chosen.append(best);
        }
        const int column = std::min(chosen[index], columns - span);
        const int cardWidth = span * pitch - gap;
        places.append(QRect(column * pitch, topAt(column), cardWidth, heightOf(item, cardWidth)));
        std::fill_n(bottoms.begin() + column, span, places.last().y() + places.last().height() + gap);
    }
    return places;
}

} // namespace sheetsmith::ui
