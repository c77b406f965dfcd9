#include "ui/window/appearance.h"

#include "ui/common/chrome.h"
#include "ui/common/icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleHints>
#include <QStyleOption>
#include <QToolTip>

namespace sheetsmith::ui {
namespace {

/// Fusion, which follows a palette on every platform, with flat tabs, and thin splitters and scroll bars.
class FlatStyle final : public QProxyStyle
{
public:
    FlatStyle()
        : QProxyStyle("Fusion")
    {}

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override
    {
        switch (metric) {
        case PM_SplitterWidth:
            return 1;
        case PM_TabBarTabShiftVertical:
        case PM_TabBarTabOverlap:
            return 0;
        case PM_ScrollBarExtent:
            return 12;
        case PM_TabBarTabVSpace:
            return 16;
        default:
            return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override
    {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override
    {
        const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
        // Views size all rows by the first, which may lack the icon of the others.
        return type == CT_ItemViewItem ? size.expandedTo({0, option->fontMetrics.height() + 5}) : size;
    }

    QIcon standardIcon(StandardPixmap standard, const QStyleOption* option, const QWidget* widget) const override
    {
        return standard == SP_LineEditClearButton ? icon("close") : QProxyStyle::standardIcon(standard, option, widget);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override
    {
        const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        if (element == CE_MenuItem && item && item->menuItemType == QStyleOptionMenuItem::Separator &&
            item->text.isEmpty()) {
            painter->fillRect(item->rect.left() + 5, item->rect.center().y(), item->rect.width() - 10, 1,
                              ruleColor(item->palette));
        } else if (element == CE_Splitter) {
            painter->fillRect(option->rect, ruleColor(option->palette));
        } else if (element == CE_TabBarTabShape) {
            const QRect underline(option->rect.left() + 4, option->rect.bottom() - 1, option->rect.width() - 8, 2);
            if (option->state.testFlag(State_Selected))
                painter->fillRect(underline, option->palette.color(QPalette::Active, QPalette::Highlight));
            else if (option->state.testFlag(State_MouseOver))
                painter->fillRect(underline, ruleColor(option->palette));
        } else {
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override
    {
        if (control != CC_ScrollBar) {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
            return;
        }
        const QColor ground = option->palette.color(QPalette::Window);
        const bool lively = option->state.testAnyFlags(State_MouseOver | State_Sunken);
        painter->save();
        painter->fillRect(option->rect, ground);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(blend(ground, option->palette.color(QPalette::WindowText), lively ? 0.5F : 0.3F));
        painter->drawRoundedRect(subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(3, 3, -3, -3), 3,
                                 3);
        painter->restore();
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        const QRect& rect = option->rect;
        if (element == PE_FrameTabBarBase) {
            painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, ruleColor(option->palette));
        } else if (element == PE_IndicatorTabClose) {
            const bool lively = option->state.testAnyFlags(State_Raised | State_Selected);
            icon("close").paint(painter, alignedRect(option->direction, Qt::AlignCenter, {12, 12}, rect),
                                Qt::AlignCenter, lively ? QIcon::Normal : QIcon::Disabled);
        } else if (element == PE_IndicatorCheckBox) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            // Fusion's frame is darker than the window, and so lost in a dark one.
            if (option->palette.color(QPalette::Window).lightness() < 128 && !option->state.testFlag(State_HasFocus)) {
                painter->save();
                painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
                painter->setBrush(Qt::NoBrush);
                painter->drawRect(rect.adjusted(0, 0, -1, -1));
                painter->restore();
            }
        } else if (element == PE_PanelMenu || (element == PE_Frame && widget && widget->isWindow())) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            // In the dark, Fusion's pop-ups run into the lists below them.
            painter->save();
            painter->setPen(option->palette.color(QPalette::Mid));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(rect.adjusted(0, 0, -1, -1));
            painter->restore();
        } else if (element != PE_FrameStatusBarItem) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }
};

struct Colors {
    QColor window;
    QColor base;
    QColor button;
    QColor text;
    QColor accent;
    QColor onAccent;
};

QPalette paletteOf(const Colors& colors)
{
    QPalette palette(colors.button, colors.window);
    palette.setColor(QPalette::Base, colors.base);
    palette.setColor(QPalette::AlternateBase, blend(colors.base, colors.text, 0.035F));
    palette.setColor(QPalette::Mid, blend(colors.window, colors.text, 0.25F));
    palette.setColor(QPalette::PlaceholderText, blend(colors.window, colors.text, 0.64F));
    palette.setColor(QPalette::ToolTipBase, colors.base);
    palette.setColor(QPalette::HighlightedText, colors.onAccent);
    for (const auto role : {QPalette::Highlight, QPalette::Link, QPalette::LinkVisited})
        palette.setColor(role, colors.accent);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, blend(colors.window, colors.text, 0.38F));
    }
    palette.setColor(QPalette::Disabled, QPalette::Base, colors.window);
    return palette;
}

bool systemIsDark()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark;
#else
    // Known only until the application has a palette of its own.
    static const bool dark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    return dark;
#endif
}

} // namespace

void setAppearance(Appearance appearance)
{
    const bool systemDark = systemIsDark();
    if (!dynamic_cast<FlatStyle*>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    const Colors light{0xf4f3f0, 0xffffff, 0xf8f7f5, 0x22252a, 0x2c68b8, 0xffffff};
    const Colors dark{0x2b2e34, 0x202227, 0x3a3e46, 0xe4e5e8, 0x74a9f0, 0x14161a};
    const bool isDark = appearance == Appearance::System ? systemDark : appearance == Appearance::Dark;
    const QPalette palette = paletteOf(isDark ? dark : light);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace sheetsmith::ui
