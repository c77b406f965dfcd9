#include "ui/window/welcome_page.h"

#include "ui/browser/row_delegates.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/common/retranslation.h"
#include "ui/window/actions.h"
#include "ui/window/foundry_panel.h"
#include "ui/window/preferences.h"

#include <QAbstractButton>
#include <QDir>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

/// A large button with an icon, a title and a line that explains it.
class StartCard final : public QAbstractButton
{
public:
    StartCard(QAction* action, const char* description)
    {
        setObjectName(action->objectName() + "Card");
        setIcon(action->icon());
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        connect(this, &QAbstractButton::clicked, action, &QAction::trigger);
        connect(action, &QAction::changed, this, [this, action] { setText(action->iconText()); });
        setText(action->iconText());
        keepTranslated(this, [this, description] { setAccessibleDescription(WelcomePage::tr(description)); });
    }

    QSize sizeHint() const override { return {fontMetrics().horizontalAdvance('x') * 40, fontMetrics().height() * 6}; }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(hasFocus() || underMouse() ? palette().color(QPalette::Highlight) : ruleColor(palette()));
        painter.setBrush(isDown() ? palette().alternateBase() : palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);

        const int line = fontMetrics().height();
        icon().paint(&painter, {16, line + 2, 26, 26});
        const QRect words = rect().adjusted(56, line, -14, 0);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(words.adjusted(0, line + 6, 0, 0), Qt::TextWordWrap, accessibleDescription());
        QFont title = scaledFont(font(), 1.1);
        title.setBold(true);
        painter.setFont(title);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(words, Qt::AlignTop, text());
    }
};

/// A recent world: its name, then its folder.
class RecentDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        paintRowMark(painter, option);
        const QRect rect = option.rect.adjusted(12, 0, -12, 0);
        const QString name = option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, rect.width() / 2);
        const QString folder = QDir::toNativeSeparators(QFileInfo(index.data(Qt::UserRole).toString()).path());
        const QRect rest = rect.adjusted(option.fontMetrics.horizontalAdvance(name) + 14, 0, 0, 0);
        painter->setPen(option.palette.color(QPalette::Link));
        painter->drawText(rect, Qt::AlignVCenter, name);
        painter->setPen(option.palette.color(QPalette::PlaceholderText));
        painter->drawText(rest, Qt::AlignVCenter, option.fontMetrics.elidedText(folder, Qt::ElideMiddle, rest.width()));
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return {0, option.fontMetrics.height() + 10};
    }
};

} // namespace

WelcomePage::WelcomePage(const Actions& actions, QWidget* parent)
    : QWidget(parent)
    , m_recentTitle(hintLabel())
    , m_recent(new QListWidget)
{
    setObjectName("welcome");
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/sheetsmith.svg").pixmap(64));
    QLabel* name = literalLabel("Sheetsmith");
    name->setFont(scaledFont(font(), 2.4));
    QLabel* purpose = hintLabel();
    auto* title = new QGridLayout;
    title->setVerticalSpacing(0);
    title->addWidget(logo, 0, 0, 2, 1);
    title->addWidget(name, 0, 1, Qt::AlignBottom);
    title->addWidget(purpose, 1, 1, Qt::AlignTop);
    title->setColumnStretch(1, 1);

    m_recent->setObjectName("recentWorlds");
    m_recent->setItemDelegate(new RecentDelegate(this));
    m_recent->setFrameShape(QFrame::NoFrame);
    m_recent->viewport()->setAutoFillBackground(false);
    m_recent->viewport()->setAttribute(Qt::WA_Hover);
    const auto choose = [this](const QModelIndex& index) {
        if (isVisible())
            emit worldChosen(index.data(Qt::UserRole).toString());
    };
    connect(m_recent, &QListWidget::clicked, this, choose);
    connect(m_recent, &QListWidget::activated, this, choose);

    auto* sample = new StartCard(actions.openSample, QT_TR_NOOP("Look around Lantern, a small fantasy game."));
    auto* grid = new QGridLayout(this);
    grid->setSpacing(14);
    grid->addLayout(title, 1, 1, 1, 3);
    grid->setRowMinimumHeight(2, 4);
    grid->addWidget(sample, 3, 1);
    grid->addWidget(
        new StartCard(actions.importFiles, QT_TR_NOOP("Make a world from a Foundry folder, pack or exported files.")),
        3, 2, 1, 2);
    grid->addWidget(new StartCard(actions.openWorld, QT_TR_NOOP("Open an existing world file.")), 4, 1);
    grid->addWidget(new StartCard(actions.newWorld, QT_TR_NOOP("Start with an empty world.")), 4, 2);
    grid->addWidget(new StartCard(actions.newSystem, QT_TR_NOOP("Design a game of your own, in a new world.")), 4, 3);
    auto* sapling = new QPushButton(actions.openSapling->icon(), {});
    sapling->setObjectName("openSaplingButton");
    sapling->setFlat(true);
    connect(sapling, &QPushButton::clicked, actions.openSapling, &QAction::trigger);
    grid->addWidget(sapling, 5, 1, 1, 3, Qt::AlignLeft);
    grid->addWidget(m_recentTitle, 6, 1, 1, 3);
    grid->addWidget(m_recent, 7, 1, 1, 3);
    auto* foundry = new FoundryPanel;
    connect(foundry, &FoundryPanel::packageChosen, this, &WelcomePage::packageChosen);
    grid->addWidget(foundry, 8, 1, 1, 3);
    grid->setRowStretch(0, 2);
    grid->setRowStretch(9, 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(4, 1);
    setFocusProxy(sample);

    keepTranslated(this, [this, purpose, sapling] {
        sapling->setText(tr("Open a Sapling Project…"));
        purpose->setText(tr("Edit the actors, items and spells of your tabletop game."));
        m_recentTitle->setText(tr("Recent worlds"));
        m_recent->setAccessibleName(m_recentTitle->text());
    });
}

void WelcomePage::showEvent(QShowEvent*)
{
    m_recent->clear();
    for (const QString& path : preferences::recentWorlds().mid(0, 5))
        (new QListWidgetItem(QFileInfo(path).completeBaseName(), m_recent))->setData(Qt::UserRole, path);
    const int row = std::max(0, m_recent->sizeHintForRow(0));
    m_recent->setMinimumHeight(std::min(m_recent->count(), 2) * row + 2);
    m_recent->setMaximumHeight(m_recent->count() * row + 2);
    m_recent->setVisible(m_recent->count() > 0);
    m_recentTitle->setVisible(m_recent->count() > 0);
}

} // namespace sheetsmith::ui
