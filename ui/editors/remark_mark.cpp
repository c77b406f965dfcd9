#include "ui/editors/remark_mark.h"

#include "ui/editors/controls.h"
#include "ui/editors/field_view.h"

#include <QApplication>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>
#include <QTimer>

namespace sheetsmith::ui {
namespace {

constexpr int widestRemark = 320;

/// What the words float over: the scrolling page, or else the window.
QWidget* groundOf(const QWidget& mark)
{
    for (QWidget* level = mark.parentWidget(); level; level = level->parentWidget()) {
        if (const auto* page = qobject_cast<QScrollArea*>(level))
            return page->widget();
    }
    return mark.window();
}

} // namespace

RemarkMark::RemarkMark(QWidget* view)
    : QWidget(view)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    connect(qApp, &QApplication::focusChanged, this, &RemarkMark::placeWords);
}

RemarkMark::~RemarkMark()
{
    delete m_words;
}

void RemarkMark::showRemark(QWidget* target, const QString& text, Severity severity, bool isUrgent)
{
    if (m_target)
        m_target->removeEventFilter(this);
    m_target = target;
    m_severity = severity;
    m_isUrgent = isUrgent;
    target->installEventFilter(this);
    setAccessibleName(text);
    setGeometry(target->geometry());
    setVisible(!text.isEmpty());
    raise();
    update();
    placeWords();
}

void RemarkMark::placeWords()
{
    const bool hasFocus = m_target && isVisible() && holdsFocus(*m_target);
    if (!isVisible() || !(hasFocus || m_isUrgent)) {
        if (m_words)
            m_words->hide();
        return;
    }
    QWidget* ground = groundOf(*this);
    if (!m_words) {
        m_words = captionLabel({}, ground);
        m_words->setObjectName("remarkWords");
        m_words->setAttribute(Qt::WA_TransparentForMouseEvents);
        m_words->setAutoFillBackground(true);
        m_words->setFrameShape(QFrame::Box);
        m_words->setForegroundRole(QPalette::WindowText);
        m_words->setMargin(4);
        m_words->setWordWrap(true);
    }
    const QColor ink = severityColor(m_severity, palette());
    QPalette colors;
    colors.setColor(QPalette::WindowText, ink);
    colors.setColor(QPalette::Window, blend(palette().color(QPalette::Base), ink, 0.08F));
    m_words->setPalette(colors);
    m_words->setText(accessibleName());

    const int wanted = fontMetrics().size(0, accessibleName()).width() + 16;
    const int across = std::min({wanted, widestRemark, ground->width()});
    QRect place(mapTo(ground, QPoint(0, height() + 2)), QSize(across, m_words->heightForWidth(across)));
    place.moveLeft(std::min(place.x(), ground->width() - across));
    if (place.bottom() >= ground->height())
        place.moveBottom(mapTo(ground, QPoint(0, -3)).y());
    m_words->setGeometry(place);
    m_words->raise();
    m_words->show();
}

bool RemarkMark::eventFilter(QObject*, QEvent* event)
{
    if (m_target && (event->type() == QEvent::Move || event->type() == QEvent::Resize))
        setGeometry(m_target->geometry());
    return false;
}

void RemarkMark::paintEvent(QPaintEvent*)
{
    const QColor ink = severityColor(m_severity, palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_severity == Severity::Error) {
        painter.setPen(QPen(ink, 2));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
    }
    const int side = m_severity == Severity::Error ? 11 : 7;
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawPolygon(QPolygon({{width() - side - 1, 1}, {width() - 1, 1}, {width() - 1, side + 1}}));

    // A card around it may have moved, of which it learns in no other way.
    if (m_words && m_words->isVisible()) {
        if (const QPoint at = mapTo(m_words->parentWidget(), QPoint()); std::exchange(m_paintedAt, at) != at)
            QTimer::singleShot(0, this, &RemarkMark::placeWords);
    }
}

void RemarkMark::showEvent(QShowEvent*)
{
    placeWords();
}

void RemarkMark::hideEvent(QHideEvent*)
{
    if (m_words)
        m_words->hide();
}

} // namespace sheetsmith::ui
