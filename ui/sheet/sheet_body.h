#pragma once

#include "model/world/problems.h"
#include "ui/sheet/tab_plan.h"

#include <QWidget>

class QStackedLayout;
class QTabBar;

namespace sheetsmith::ui {

class CardPage;

/// The tabs of a sheet, each built when it is first shown, or in their place the fields that the filter finds.
class SheetBody final : public QWidget
{
    Q_OBJECT

public:
    /// `room` is for the first tab's CardPage.
    SheetBody(Binding& binding, int firstTab, QWidget* parent, QSize room = {});

    int currentTab() const;
    void refresh();
    void setFilter(const QString& words);
    void focusFirstField();
    /// False if no tab shows the field.
    bool reveal(const Path& path);
    /// Puts each problem beside its field and marks its tab. Returns the document's own that have no place.
    QList<Problem> showProblems(const QList<Problem>& problems);

private:
    void buildPage(int tab, QSize room);
    void showTab();
    void showPage(QSize room);
    void refreshPage(qsizetype tab);
    void refreshFound();
    qsizetype tabOf(const TabPlan::Contents& contents, const Problem& problem) const;

    Binding& m_binding;
    TabPlan m_plan;
    QTabBar* m_tabs;
    QStackedLayout* m_stack;
    /// One for each tab; null until it is shown.
    QList<QWidget*> m_pages;
    CardPage* m_found = nullptr;
    QString m_filter;
};

/// Sets the problems of the views below `root`. Returns those that no view there can show.
QList<Problem> markViews(const QWidget& root, const QList<Problem>& problems);

} // namespace sheetsmith::ui
