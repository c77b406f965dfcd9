#include "ui/editors/clash_card.h"

#include "ui/common/chrome.h"
#include "ui/editors/field_view.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

QString excerptOfClash(const QString& text, const QString& other)
{
    constexpr qsizetype longest = 200;
    constexpr qsizetype lead = 40;
    if (text.isEmpty())
        return ClashCard::tr("(empty)");
    const qsizetype same = std::mismatch(text.begin(), text.end(), other.begin(), other.end()).first - text.begin();
    const bool bothFit = std::max(text.size(), other.size()) <= longest;
    const qsizetype early = bothFit ? 0 : std::max<qsizetype>(0, same - lead);
    const qsizetype space = text.left(same).indexOf(' ', early);
    const qsizetype from = early > 0 && space >= 0 ? space + 1 : early;
    const QString dots(QChar(0x2026));
    return (from > 0 ? dots : QString()) + text.mid(from, longest).replace('\n', ' ') +
           (from + longest < text.size() ? dots : QString());
}

} // namespace

ClashCard::ClashCard(QWidget* field, const QString& label, const QList<Choice>& choices)
    : QFrame(field->window())
    , m_field(field)
    , m_mine(literalLabel())
    , m_theirs(literalLabel())
{
    setObjectName("clashCard");
    setFrameShape(Box);
    setAutoFillBackground(true);
    const QColor ink = severityColor(Severity::Error, palette());
    const QColor text = palette().color(QPalette::WindowText);
    QPalette colors;
    colors.setColor(QPalette::WindowText, ink);
    colors.setColor(QPalette::Window, blend(palette().color(QPalette::Base), ink, 0.08F));
    setPalette(colors);
    colors.setColor(QPalette::WindowText, text);

    QLabel* heading = literalLabel(tr("“%1” was changed elsewhere while you typed.").arg(label));
    heading->setWordWrap(true);
    setAccessibleName(heading->text());
    auto* grid = new QGridLayout(this);
    grid->addWidget(heading, 0, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    const auto addValue = [&](int row, const QString& caption, QLabel* value, const char* name) {
        QLabel* title = hintLabel(caption);
        title->setWordWrap(false);
        value->setObjectName(name);
        value->setWordWrap(true);
        value->setPalette(colors);
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid->addWidget(title, row, 0, Qt::AlignTop);
        grid->addWidget(value, row, 1);
    };
    addValue(1, tr("Yours:"), m_mine, "clashMine");
    addValue(2, tr("Theirs:"), m_theirs, "clashTheirs");

    const QStringList names{"keepMine", "takeTheirs", "keepBoth"};
    const QStringList captions{tr("Keep &Mine"), tr("Take &Theirs"), tr("Keep &Both")};
    auto* buttons = new QHBoxLayout;
    for (const Choice choice : choices) {
        auto* button = new QPushButton(captions[int(choice)]);
        button->setObjectName(names[int(choice)]);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QPushButton::clicked, this, [this, choice] { emit chosen(choice); });
        buttons->addWidget(button);
    }
    buttons->addStretch();
    grid->addLayout(buttons, 3, 0, 1, 2);

    connect(field, &QObject::destroyed, this, &QObject::deleteLater);
    // The field moves with every page, card and splitter around it, and learns of none of that.
    startTimer(40);
}

void ClashCard::showValues(const QString& mine, const QString& theirs)
{
    m_mine->setText(excerptOfClash(mine, theirs));
    m_theirs->setText(excerptOfClash(theirs, mine));
    followField();
}

void ClashCard::dismiss(QPointer<ClashCard>& card)
{
    if (!card)
        return;
    card->m_field.clear();
    card->hide();
    card->deleteLater();
    card.clear();
}

void ClashCard::timerEvent(QTimerEvent*)
{
    followField();
}

void ClashCard::followField()
{
    const QRect seen = m_field && m_field->window() == window() ? m_field->visibleRegion().boundingRect() : QRect();
    if (seen.isEmpty()) {
        hide();
        return;
    }
    const QRect field(m_field->mapTo(window(), seen.topLeft()), seen.size());
    const QRect room = window()->rect();
    const int line = fontMetrics().height();
    const int wanted = std::max(minimumSizeHint().width(), std::clamp(field.width(), line * 24, line * 44));
    const int across = std::min(room.width(), wanted);
    QRect place(field.left(), field.bottom() + 3, across, std::max(heightForWidth(across), minimumSizeHint().height()));
    place.moveRight(std::min(place.right(), room.right() - 4));
    if (place.bottom() > room.bottom())
        place.moveTop(std::max(0, field.top() - place.height() - 2));
    setGeometry(place);
    if (isHidden()) {
        raise();
        show();
    }
}

} // namespace sheetsmith::ui
