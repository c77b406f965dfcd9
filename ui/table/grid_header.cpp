#include "ui/table/grid_header.h"

#include "ui/common/chrome.h"
#include "ui/common/icons.h"

#include <QPainter>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

constexpr int headerPadding = 5;
constexpr int sortArrowSide = 14;
constexpr qreal groupFontShare = 0.85;

} // namespace

GridHeader::GridHeader(const GridModel& model, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent)
    , m_model(model)
{
    setSectionsClickable(true);
    setSectionsMovable(true);
    setContextMenuPolicy(Qt::CustomContextMenu);
}

void GridHeader::showOrder(const QList<SortKey>& order)
{
    m_order = order;
    viewport()->update();
}

std::pair<QString, QString> GridHeader::linesOf(int section) const
{
    const QString separator = QStringLiteral(" › ");
    const ColumnOffer& offer = m_model.offerAt(section);
    const QString mark = isWorkedOut(offer) ? QStringLiteral("ƒ ") : QString();
    // The nearest groups that fit. The tooltip has all.
    constexpr qsizetype longestGroups = 24;
    QStringList groups = offer.title.split(separator);
    const QString field = groups.takeLast();
    while (groups.size() > 1 && groups.join(separator).size() > longestGroups)
        groups.removeFirst();
    return {groups.join(separator), mark + field};
}

QFont GridHeader::fieldFont(int section) const
{
    QFont bold = font();
    bold.setBold(true);
    bold.setItalic(isWorkedOut(m_model.offerAt(section)));
    return bold;
}

QSize GridHeader::sectionSizeFromContents(int section) const
{
    const auto [group, field] = linesOf(section);
    const QFontMetrics small(scaledFont(font(), groupFontShare));
    const int groupWidth = std::min(small.horizontalAdvance(group), small.averageCharWidth() * 28);
    const int fieldWidth = QFontMetrics(fieldFont(section)).horizontalAdvance(field) + sortArrowSide;
    return {std::max(groupWidth, fieldWidth) + (2 * headerPadding) + 2, small.height() + fontMetrics().height() + 6};
}

void GridHeader::paintSection(QPainter* painter, const QRect& rect, int section) const
{
    if (section >= m_model.columnCount())
        return;
    painter->fillRect(rect, palette().window());
    painter->setPen(ruleColor(palette()));
    painter->drawLine(rect.topRight(), rect.bottomRight());
    painter->drawLine(rect.bottomLeft(), rect.bottomRight());

    const auto [group, field] = linesOf(section);
    QRect room = rect.adjusted(headerPadding, 2, -headerPadding, -4);
    painter->setFont(scaledFont(font(), groupFontShare));
    painter->setPen(palette().color(QPalette::PlaceholderText));
    painter->drawText(room, Qt::AlignTop | Qt::TextSingleLine,
                      painter->fontMetrics().elidedText(group, Qt::ElideLeft, room.width()));

    const Column& column = m_model.offerAt(section).column;
    const auto key =
        std::find_if(m_order.begin(), m_order.end(), [&](const SortKey& each) { return each.column == column; });
    if (key != m_order.end()) {
        const QRect arrow(room.right() - sortArrowSide + 2, room.bottom() - sortArrowSide, sortArrowSide,
                          sortArrowSide);
        icon(key->descending ? "down" : "up")
            .paint(painter, arrow, Qt::AlignCenter, key == m_order.begin() ? QIcon::Normal : QIcon::Disabled);
        room.setRight(arrow.left());
    }
    painter->setFont(fieldFont(section));
    painter->setPen(palette().color(QPalette::WindowText));
    painter->drawText(room, Qt::AlignBottom | Qt::TextSingleLine,
                      painter->fontMetrics().elidedText(field, Qt::ElideRight, room.width()));
}

} // namespace sheetsmith::ui
