#include "ui/common/chrome.h"

#include <QLabel>
#include <QPainter>
#include <QTextDocument>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

class Hairline final : public QWidget
{
protected:
    void paintEvent(QPaintEvent*) override { QPainter(this).fillRect(rect(), ruleColor(palette())); }
};

} // namespace

QString literalToolTip(const QString& text)
{
    if (text.isEmpty())
        return {};
    return Qt::convertFromPlainText(text, text.size() > 80 ? Qt::WhiteSpaceNormal : Qt::WhiteSpacePre);
}

QString literalCaption(QString text)
{
    return text.replace('&', "&&").replace('\t', ' ').replace('\n', ' ');
}

QLabel* literalLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text)
{
    QLabel* label = literalLabel(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QToolButton* flatButton(QAction* action, Qt::ToolButtonStyle style)
{
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setToolButtonStyle(style);
    button->setDefaultAction(action);
    return button;
}

QWidget* hairline()
{
    auto* line = new Hairline;
    line->setFixedHeight(1);
    return line;
}

QFont scaledFont(QFont font, qreal factor)
{
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    return font;
}

QColor blend(const QColor& from, const QColor& to, float share)
{
    const auto between = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(between(from.redF(), to.redF()), between(from.greenF(), to.greenF()),
                            between(from.blueF(), to.blueF()));
}

QColor ruleColor(const QPalette& palette)
{
    return blend(palette.color(QPalette::Window), palette.color(QPalette::Active, QPalette::WindowText), 0.14F);
}

int barHeight(const QWidget* widget)
{
    return widget->fontMetrics().height() + 22;
}

void paintEmptyNotice(QWidget* viewport, const QString& text)
{
    QPainter painter(viewport);
    painter.setPen(viewport->palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace sheetsmith::ui
