#pragma once

#include "ui/panels/history_panel.h"
#include "ui/panels/problems_panel.h"

class QTabBar;

namespace sheetsmith::ui {

/// Problems and History, one at a time, under a bar of tabs and tools.
class BottomPanels : public QWidget
{
    Q_OBJECT

public:
    enum Panel { None = -1, Problems, History };

    explicit BottomPanels(const World& world, QWidget* parent = nullptr);

    ProblemsPanel* problems() const { return m_problems; }
    HistoryPanel* history() const { return m_history; }

    Panel shownPanel() const;
    void showPanel(Panel panel);
    /// Shows it and gives it the keyboard, or hides it if it is shown.
    void togglePanel(Panel panel);
    void focusPanel();

signals:
    void shownPanelChanged();

private:
    QTabBar* m_tabs;
    ProblemsPanel* m_problems;
    HistoryPanel* m_history;
};

} // namespace sheetsmith::ui
