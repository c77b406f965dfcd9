#include "ui/panels/bottom_panels.h"

#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/common/retranslation.h"

#include <QAction>
#include <QBoxLayout>
#include <QTabBar>
#include <QToolButton>

namespace sheetsmith::ui {

BottomPanels::BottomPanels(const World& world, QWidget* parent)
    : QWidget(parent)
    , m_tabs(new QTabBar)
    , m_problems(new ProblemsPanel(world))
    , m_history(new HistoryPanel(world))
{
    m_tabs->setDrawBase(false);
    m_tabs->addTab({});
    m_tabs->addTab({});
    auto* close = new QAction(icon("close"), {}, this);

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(4, 0, 4, 0);
    bar->setSpacing(8);
    bar->addWidget(m_tabs);
    bar->addStretch(1);
    bar->addWidget(m_problems->tools());
    bar->addWidget(m_history->tools());
    bar->addWidget(flatButton(close));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(m_problems);
    layout->addWidget(m_history);

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) { showPanel(Panel(index)); });
    connect(close, &QAction::triggered, this, [this] { showPanel(None); });
    keepTranslated(this, [this, close] {
        m_tabs->setAccessibleName(tr("Panels"));
        m_tabs->setTabText(Problems, tr("Problems"));
        m_tabs->setTabText(History, tr("History"));
        close->setText(tr("Hide the Panel"));
    });
    hide();
}

BottomPanels::Panel BottomPanels::shownPanel() const
{
    return isHidden() ? None : Panel(m_tabs->currentIndex());
}

void BottomPanels::showPanel(Panel panel)
{
    m_tabs->setCurrentIndex(panel);
    m_problems->setVisible(panel == Problems);
    m_problems->tools()->setVisible(panel == Problems);
    m_history->setVisible(panel == History);
    m_history->tools()->setVisible(panel == History);
    setVisible(panel != None);
    emit shownPanelChanged();
}

void BottomPanels::togglePanel(Panel panel)
{
    showPanel(shownPanel() == panel ? None : panel);
    focusPanel();
}

void BottomPanels::focusPanel()
{
    if (shownPanel() == Problems)
        m_problems->setFocus();
    else if (shownPanel() == History)
        m_history->setFocus();
}

} // namespace sheetsmith::ui
