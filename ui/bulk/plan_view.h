#pragma once

#include "model/bulk/plan.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QTabWidget;

namespace sheetsmith::ui {

class PanelTable;
class PlanChangesModel;
class PlanRemarksModel;

/// Shows what a plan would change, what it refuses and what it has to tell, and lets the user leave documents out.
class PlanView : public QWidget
{
    Q_OBJECT

public:
    explicit PlanView(QWidget* parent = nullptr);

    void setPlan(const Plan& plan);
    /// Shows no plan, and says why.
    void clear(const QString& notice = {});
    /// With the user's ticks.
    const Plan& plan() const;
    qsizetype chosenCount() const;

    QSize sizeHint() const override;
    /// Gives its dialog most of a small screen, of which Qt would take only two thirds.
    void enlargeWindow();

signals:
    /// Also when the plan is replaced.
    void choiceChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeChangesPage();
    void chooseListed(bool isChosen);
    void fitColumns();
    void summarize();

    PlanChangesModel* m_changes;
    PlanRemarksModel* m_refusals;
    PlanRemarksModel* m_notices;
    QLabel* m_summary;
    QTabWidget* m_tabs;
    PanelTable* m_table;
    QWidget* m_tools;
    QLineEdit* m_filter;
};

} // namespace sheetsmith::ui
