#include "ui/history/prune_dialog.h"

#include "model/history/pruning.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"

#include <QFormLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QRadioButton>
#include <QSpinBox>

namespace sheetsmith::ui {
namespace {

class PruneDialog final : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(PruneDialog)

public:
    PruneDialog(QWidget* parent, World& world)
        : FormDialog(parent, tr("Prune the History"), tr("&Prune…"))
        , m_world(world)
    {
        setObjectName("pruneDialog");
        auto* older = new QRadioButton(tr("Forget changes &older than"));
        older->setChecked(true);
        m_all->setObjectName("pruneAll");
        m_days->setObjectName("pruneDays");
        m_days->setAccessibleName(tr("Days"));
        m_days->setRange(1, 9999);
        m_days->setValue(30);
        m_days->setSuffix(tr(" days"));
        connect(older, &QRadioButton::toggled, m_days, &QWidget::setEnabled);
        QLabel* hint = hintLabel(tr("Pruning makes the world's file smaller, and changes no document. The changes "
                                    "that it forgets can no longer be undone, their revisions go, and what they "
                                    "deleted leaves the trash for good."));
        hint->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 60);
        form()->addRow(hint);
        form()->addRow(older, m_days);
        form()->addRow(m_all);
    }

    QDateTime before() const { return m_before; }

    void accept() override
    {
        m_before = m_all->isChecked() ? QDateTime() : QDateTime::currentDateTimeUtc().addDays(-m_days->value());
        const auto planned = runWorldJob(
            this, windowTitle(), Cancel::Offered, m_world,
            [this](const World& own, const Progress& progress) { return planPruning(own, m_before, progress); });
        if (!planned)
            return;
        const Result<Pruning>& plan = *planned;
        if (!plan)
            complain(plan.error().text(), m_days);
        else if (plan->steps == 0 && m_before.isValid())
            complain(tr("No change is that old."), m_days);
        else if (confirm(*plan))
            FormDialog::accept();
    }

private:
    bool confirm(const Pruning& plan)
    {
        QMessageBox box(QMessageBox::Warning, windowTitle(), tr("Forget these for good? This cannot be undone."),
                        QMessageBox::Cancel, this);
        box.setInformativeText(tr("Changes: %L1\nDocuments in the trash: %L2").arg(plan.steps).arg(plan.trashed));
        QPushButton* prune = box.addButton(tr("&Prune"), QMessageBox::DestructiveRole);
        prune->setObjectName("confirm");
        box.setDefaultButton(QMessageBox::Cancel);
        box.exec();
        return box.clickedButton() == prune;
    }

    World& m_world;
    QDateTime m_before;
    QSpinBox* m_days = new QSpinBox;
    QRadioButton* m_all = new QRadioButton(tr("Forget &all changes"));
};

} // namespace

QString askAndPrune(QWidget* parent, World& world)
{
    PruneDialog dialog(parent, world);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const auto pruned = runWorldJob(parent, dialog.windowTitle(), Cancel::Offered, world,
                                    [before = dialog.before()](World& own, const Progress& progress) {
                                        return pruneHistory(own, before, progress);
                                    });
    if (!pruned)
        return {};
    const Result<Pruning>& pruning = *pruned;
    if (!pruning) {
        showError(parent, PruneDialog::tr("The history was not pruned."), pruning.error());
        return {};
    }
    const QString done = PruneDialog::tr("The history was pruned, which gave back %1.")
                             .arg(QLocale().formattedDataSize(pruning->bytesFreed));
    if (!pruning->notices.isEmpty())
        showReport(parent, dialog.windowTitle(), done, {}, pruning->notices);
    return done;
}

} // namespace sheetsmith::ui
