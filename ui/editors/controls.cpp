#include "ui/editors/controls.h"

#include "ui/common/icons.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCompleter>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QStyleOption>
#include <QToolButton>

#include <limits>

namespace sheetsmith::ui {
namespace {

QBoxLayout* bareLayout(QBoxLayout::Direction direction, QWidget* parent, int spacing)
{
    auto* layout = new QBoxLayout(direction, parent);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    return layout;
}

} // namespace

LineInput::LineInput(int characters)
    : m_characters(characters)
{
    setMaxLength(std::numeric_limits<int>::max());
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

QSize LineInput::sizeHint() const
{
    return {fontMetrics().horizontalAdvance('0') * m_characters + 12, fontMetrics().height() + 10};
}

QSize LineInput::minimumSizeHint() const
{
    return {std::min(sizeHint().width(), 48), sizeHint().height()};
}

void LineInput::keyPressEvent(QKeyEvent* event)
{
    const bool asksForList = event->key() == Qt::Key_Down;
    if (m_fetch && (asksForList || (!event->text().isEmpty() && event->text().front().isPrint()))) {
        auto* suggestions = new QCompleter(std::exchange(m_fetch, {})(), this);
        suggestions->setCaseSensitivity(Qt::CaseInsensitive);
        suggestions->setFilterMode(Qt::MatchContains);
        setCompleter(suggestions);
    }
    if (asksForList && completer() && !completer()->popup()->isVisible()) {
        completer()->setCompletionPrefix({});
        completer()->complete();
        return;
    }
    QLineEdit::keyPressEvent(event);
}

GrowingInput::GrowingInput(int leastLines, int mostLines)
    : m_leastLines(leastLines)
    , m_mostLines(mostLines)
{
    setTabChangesFocus(true);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
}

QSize GrowingInput::sizeHint() const
{
    // A plain text document counts its height in lines.
    const int lines = std::clamp(int(document()->size().height()), m_leastLines, m_mostLines);
    return {120,
            lines * (fontMetrics().lineSpacing() + 1) + 2 * (frameWidth() + int(document()->documentMargin())) + 2};
}

QString GrowingInput::exactText() const
{
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n').replace(QChar::LineSeparator, '\n');
}

Heading::Heading(bool bold, QWidget* parent)
    : QAbstractButton(parent)
{
    QFont weight;
    weight.setBold(bold);
    setFont(weight);
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void Heading::setTitle(const QString& title)
{
    m_title = title;
    setText(literalCaption(title));
}

QSize Heading::sizeHint() const
{
    return {std::min(420, fontMetrics().horizontalAdvance(m_title) + 20), fontMetrics().height() + 8};
}

void Heading::paintEvent(QPaintEvent*)
{
    static const QIcon folded = ui::icon("field-folded");
    static const QIcon unfolded = ui::icon("field-unfolded");
    QPainter painter(this);
    (isChecked() ? unfolded : folded).paint(&painter, QRect(0, 0, 12, height()));
    const QRect words = rect().adjusted(16, 0, 0, 0);
    painter.drawText(words, Qt::AlignVCenter, fontMetrics().elidedText(m_title, Qt::ElideRight, words.width()));
    if (hasFocus()) {
        QStyleOptionFocusRect option;
        option.initFrom(this);
        style()->drawPrimitive(QStyle::PE_FrameFocusRect, &option, &painter, this);
    }
}

ElidedCaption::ElidedCaption(QWidget* parent)
    : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setForegroundRole(QPalette::PlaceholderText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedCaption::paintEvent(QPaintEvent*)
{
    QPainter(this).drawText(rect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, width()));
}

QToolButton* iconButton(const QString& iconName, const QString& name)
{
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setIcon(icon(iconName));
    button->setToolTip(literalToolTip(name));
    button->setAccessibleName(name);
    return button;
}

QToolButton* textButton(const QString& iconName, const QString& text)
{
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setIcon(icon(iconName));
    button->setText(literalCaption(text));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

QLabel* captionLabel(const QString& text, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setMinimumWidth(1);
    return label;
}

QFont titleFont()
{
    QFont font;
    font.setPointSizeF(font.pointSizeF() * 1.6);
    font.setBold(true);
    return font;
}

QBoxLayout* rowLayout(QWidget* parent)
{
    return bareLayout(QBoxLayout::LeftToRight, parent, 4);
}

QBoxLayout* stackLayout(QWidget* parent)
{
    return bareLayout(QBoxLayout::TopToBottom, parent, 2);
}

void setGreyed(QWidget& control, bool greyed)
{
    QPalette palette;
    if (greyed) {
        for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
            palette.setColor(role, QGuiApplication::palette().color(QPalette::PlaceholderText));
    }
    if (greyed || control.testAttribute(Qt::WA_SetPalette))
        control.setPalette(palette);
}

void paintCard(QWidget& widget)
{
    const QColor ground = widget.palette().color(QPalette::Window);
    QPainter painter(&widget);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(blend(ground, widget.palette().color(QPalette::WindowText), 0.14F));
    painter.setBrush(blend(ground, Qt::white, ground.lightness() < 128 ? 0.04F : 0.65F));
    painter.drawRoundedRect(QRectF(widget.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

void setShown(QWidget& widget, bool shown)
{
    if (!shown || widget.isHidden())
        widget.setVisible(shown);
}

bool holdsFocus(const QWidget& widget)
{
    const QWidget* focus = widget.window()->focusWidget();
    return focus && widget.isAncestorOf(focus);
}

void focusInput(QWidget& root, const QString& name)
{
    const QList<QWidget*> stops = tabStops(root);
    const auto named =
        std::find_if(stops.begin(), stops.end(), [&](const QWidget* stop) { return stop->objectName() == name; });
    if (!stops.isEmpty())
        (named != stops.end() ? *named : stops.first())->setFocus();
}

QList<QWidget*> tabStops(QWidget& root)
{
    QList<QWidget*> stops = root.findChildren<QWidget*>();
    stops.removeIf([&root](const QWidget* widget) {
        return !(widget->focusPolicy() & Qt::TabFocus) || widget->focusProxy() || !widget->isEnabled() ||
               widget->window() != root.window() || !widget->isVisibleTo(&root);
    });
    return stops;
}

} // namespace sheetsmith::ui
