#include "ui/sheet/page_tabs.h"

#include "ui/editors/controls.h"

#include <QPainter>
#include <QStyleOption>

namespace sheetsmith::ui {
namespace {

constexpr int tabPadding = 12;
constexpr int tabMarkWidth = 18;

} // namespace

PageTabs::PageTabs(QWidget* parent)
    : QTabBar(parent)
{
    setExpanding(false);
    setDrawBase(false);
    setUsesScrollButtons(true);
}

QSize PageTabs::tabSizeHint(int index) const
{
    const int words = fontMetrics().horizontalAdvance(tabText(index).replace("&&", "&"));
    return {words + 2 * tabPadding + (tabIcon(index).isNull() ? 0 : tabMarkWidth), fontMetrics().height() + 16};
}

void PageTabs::paintEvent(QPaintEvent*)
{
    const QColor ground = palette().color(QPalette::Window);
    const QColor ink = palette().color(QPalette::WindowText);
    QPainter painter(this);
    painter.fillRect(0, height() - 1, width(), 1, blend(ground, ink, 0.18F));
    for (int index = 0; index < count(); ++index) {
        QRect place = tabRect(index).adjusted(tabPadding, 0, -tabPadding, 0);
        const bool isCurrent = index == currentIndex();
        if (isCurrent)
            painter.fillRect(place.x() - 4, height() - 3, place.width() + 8, 3,
                             palette().color(QPalette::Active, QPalette::Highlight));
        if (isCurrent && hasFocus()) {
            QStyleOptionFocusRect option;
            option.initFrom(this);
            option.rect = place.adjusted(-6, 4, 6, -5);
            style()->drawPrimitive(QStyle::PE_FrameFocusRect, &option, &painter, this);
        }
        if (!tabIcon(index).isNull()) {
            tabIcon(index).paint(&painter, QRect(place.x(), 0, 14, height()));
            place.setLeft(place.left() + tabMarkWidth);
        }
        painter.setPen(isCurrent ? ink : blend(ground, ink, 0.72F));
        painter.drawText(place, Qt::AlignVCenter | Qt::TextHideMnemonic | Qt::TextDontClip, tabText(index));
    }
}

} // namespace sheetsmith::ui
