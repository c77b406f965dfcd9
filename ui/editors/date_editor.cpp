#include "model/base/dates.h"
#include "ui/common/icons.h"
#include "ui/editors/controls.h"
#include "ui/editors/registry.h"
#include "ui/editors/typing_editor.h"

#include <QBoxLayout>
#include <QCalendarWidget>
#include <QKeyEvent>
#include <QMenu>
#include <QTextCharFormat>
#include <QToolButton>
#include <QWidgetAction>

namespace sheetsmith::ui {
namespace {

/// A date to type in any spelling, and a button that opens a calendar.
class DateEditor final : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(DateEditor)

public:
    DateEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
        , m_line(new LineInput(17))
        , m_button(iconButton("field-date", tr("Choose Date")))
    {
        auto* frame = new QWidget;
        QBoxLayout* row = rowLayout(frame);
        row->addWidget(m_line);
        row->addWidget(m_button);
        setInput(m_line, frame);
        m_button->setObjectName("calendar:" + pathText(path()));
        connect(m_button, &QToolButton::clicked, this, [this] { openCalendar(); });
    }

protected:
    QString format(const Json& value) const override
    {
        const QString words = dateInWords(value);
        return words.isEmpty() ? value.toString(value.numberText()) : words;
    }

    void showPreview(const Json& value) override
    {
        const int padding = m_line->fontMetrics().horizontalAdvance("000");
        m_line->setMinimumWidth(m_line->fontMetrics().horizontalAdvance(dateInWords(value)) + padding);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
        if (!key || key->key() != Qt::Key_Down || !key->modifiers().testFlag(Qt::AltModifier) || isRetired())
            return TypingEditor::eventFilter(watched, event);
        m_button->click();
        return true;
    }

private:
    void openCalendar()
    {
        commitPending();
        auto* popup = new QMenu(widget());
        popup->setAttribute(Qt::WA_DeleteOnClose);
        popup->setContentsMargins(2, 2, 2, 2);
        auto* calendar = new QCalendarWidget;
        calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
        calendar->setDateRange(QDate(1, 1, 1), QDate(9999, 12, 31));
        for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday})
            calendar->setWeekdayTextFormat(day, {});
        for (const auto& [name, arrow] :
             {std::pair{"qt_calendar_prevmonth", "back"}, {"qt_calendar_nextmonth", "forward"}}) {
            if (auto* button = calendar->findChild<QToolButton*>(name))
                button->setIcon(icon(arrow));
        }
        if (auto* bar = calendar->findChild<QWidget*>("qt_calendar_navigationbar")) {
            // Qt writes the month and year in the colour of selected text.
            QPalette plain = bar->palette();
            plain.setColor(QPalette::HighlightedText, plain.color(QPalette::WindowText));
            bar->setBackgroundRole(QPalette::Window);
            for (QToolButton* button : bar->findChildren<QToolButton*>())
                button->setPalette(plain);
        }
        if (const QDateTime shown = momentOf(effective()); shown.isValid())
            calendar->setSelectedDate(shown.date());
        auto* holder = new QWidgetAction(popup);
        holder->setDefaultWidget(calendar);
        popup->addAction(holder);
        popup->addAction(tr("Today"), this, [this] { choose(QDate::currentDate()); });
        for (const auto signal : {&QCalendarWidget::clicked, &QCalendarWidget::activated}) {
            connect(calendar, signal, this, [this, popup](QDate day) {
                popup->close();
                choose(day);
            });
        }
        popup->popup(widget()->mapToGlobal(QPoint(0, widget()->height())));
        calendar->setFocus();
    }

    /// The time of day stays, if there is one.
    void choose(QDate day)
    {
        const QString old = readDate(effective()).valueOr({});
        dropTyping();
        store(day.toString(Qt::ISODate) + (old.contains('T') ? old.mid(old.indexOf('T')) : QString()));
    }

    LineInput* m_line;
    QToolButton* m_button;
};

} // namespace

Editor* createDateEditor(Binding& binding, const FieldNode& node)
{
    return new DateEditor(binding, node);
}

} // namespace sheetsmith::ui
