#include "ui/bulk/plan_dialog.h"

#include "ui/bulk/plan_view.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"

#include <QCoreApplication>
#include <QFormLayout>
#include <QPushButton>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

bool hasLongValues(const PlannedDocument& document)
{
    return std::any_of(document.changes.begin(), document.changes.end(), [](const FieldChange& change) {
        return change.beforeText.size() + change.afterText.size() > 48;
    });
}

class PlanDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(PlanDialog)

public:
    PlanDialog(QWidget* parent, World& world, const QString& title, const Plan& plan)
        : FormDialog(parent, title, tr("&Apply"))
        , m_world(world)
    {
        setObjectName("planDialog");
        form()->addRow(m_view);
        connect(m_view, &PlanView::choiceChanged, this,
                [this] { actionButton()->setEnabled(m_view->chosenCount() > 0); });
        m_view->setPlan(plan);
        m_view->setFocus();
        if (plan.documents.size() > 8 || std::any_of(plan.documents.begin(), plan.documents.end(), hasLongValues))
            m_view->enlargeWindow();
    }

    void accept() override
    {
        if (applyOnWorker(this, m_world, windowTitle(), m_view->plan()))
            FormDialog::accept();
    }

private:
    World& m_world;
    PlanView* m_view = new PlanView;
};

} // namespace

std::optional<Plan> planOnWorker(QWidget* parent, World& world, const QString& title, const Planning& planning)
{
    const std::optional<Result<Plan>> plan = runWorldJob(parent, title, Cancel::Offered, world, planning);
    if (!plan)
        return {};
    if (*plan)
        return **plan;
    showError(parent, PlanDialog::tr("Nothing was changed."), plan->error());
    return {};
}

bool applyOnWorker(QWidget* parent, World& world, const QString& title, const Plan& plan)
{
    const auto outcome = runWorldJob(parent, title, Cancel::Offered, world, [&](World& own, const Progress& progress) {
        return applyPlan(own, plan, progress);
    });
    if (outcome && !*outcome)
        showError(parent, PlanDialog::tr("Nothing was changed."), outcome->error());
    return outcome && *outcome;
}

bool previewAndApply(QWidget* parent, World& world, const QString& title, const Plan& plan)
{
    return PlanDialog(parent, world, title, plan).exec() == QDialog::Accepted;
}

bool runPlan(QWidget* parent, World& world, const QString& title, const Planning& planning)
{
    const std::optional<Plan> plan = planOnWorker(parent, world, title, planning);
    return plan && previewAndApply(parent, world, title, *plan);
}

} // namespace sheetsmith::ui
