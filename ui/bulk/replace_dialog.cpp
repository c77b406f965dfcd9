#include "ui/bulk/replace_dialog.h"

#include "model/bulk/replace.h"
#include "ui/bulk/plan_dialog.h"
#include "ui/bulk/plan_view.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

QList<Uuid> documentsInScope(const World& world, const Scope& scope)
{
    const QList<Entry> entries = world.list(scope.query()).orThrow();
    QList<Uuid> uuids;
    for (const Entry& entry : entries) {
        if (scope.folder.isEmpty() || scope.folders.contains(entry.folder))
            uuids.append(entry.uuid);
    }
    return uuids;
}

class ReplaceDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(ReplaceDialog)

public:
    ReplaceDialog(QWidget* parent, World& world, Scope scope, QList<Uuid> selected)
        : FormDialog(parent, tr("Find and Replace"), tr("&Replace"))
        , m_world(world)
        , m_scope(std::move(scope))
        , m_selected(std::move(selected))
    {
        setObjectName("replaceDialog");
        m_find->setObjectName("find");
        m_replacement->setObjectName("replacement");
        form()->addRow(tr("&Find:"), m_find);
        form()->addRow(tr("Replace &with:"), m_replacement);
        addPlaceRow();
        addOptionRow();
        form()->addRow(m_view);

        connect(m_find, &QLineEdit::textChanged, this, &ReplaceDialog::forgetPlan);
        connect(m_replacement, &QLineEdit::textChanged, this, &ReplaceDialog::forgetPlan);
        connect(m_view, &PlanView::choiceChanged, this,
                [this] { actionButton()->setEnabled(m_view->chosenCount() > 0); });
        forgetPlan();
        m_find->setFocus();
        m_view->enlargeWindow();
    }

    void accept() override
    {
        if (applyOnWorker(this, m_world, windowTitle(), m_view->plan()))
            FormDialog::accept();
    }

private:
    enum Reach { Everywhere, InScope, InSelection };

    QCheckBox* addOption(QBoxLayout* row, const char* name, const QString& text, bool isChecked)
    {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(isChecked);
        connect(box, &QCheckBox::toggled, this, &ReplaceDialog::forgetPlan);
        row->addWidget(box);
        return box;
    }

    void addPlaceRow()
    {
        m_reach->setObjectName("reach");
        m_reach->setAccessibleName(tr("Where to search"));
        m_reach->addItem(tr("The world and all packs"), Everywhere);
        if (m_scope.key() != Scope().key())
            m_reach->addItem(m_scope.title, InScope);
        if (!m_selected.isEmpty())
            m_reach->addItem(tr("Selected documents: %L1").arg(m_selected.size()), InSelection);
        if (m_selected.size() > 1)
            m_reach->setCurrentIndex(m_reach->count() - 1);
        connect(m_reach, &QComboBox::currentIndexChanged, this, &ReplaceDialog::forgetPlan);
        auto* row = new QHBoxLayout;
        row->setSpacing(12);
        row->addWidget(m_reach);
        m_inNames = addOption(row, "inNames", tr("&Names"), true);
        m_inText = addOption(row, "inText", tr("&Text"), true);
        row->addStretch();
        form()->addRow(tr("In:"), row);
    }

    void addOptionRow()
    {
        auto* row = new QHBoxLayout;
        row->setSpacing(12);
        m_matchCase = addOption(row, "matchCase", tr("&Match case"), false);
        m_wholeWords = addOption(row, "wholeWords", tr("W&hole words"), false);
        m_isRegex = addOption(row, "regex", tr("Regular e&xpression"), false);
        m_isRegex->setToolTip(tr("In the replacement, $1 to $9 stand for the groups and $$ for a dollar sign."));
        m_preview->setObjectName("preview");
        connect(m_preview, &QPushButton::clicked, this, &ReplaceDialog::preview);
        row->addStretch();
        row->addWidget(m_preview);
        form()->addRow(QString(), row);
        m_preview->setDefault(true); // so that pressing Enter twice writes nothing
    }

    void forgetPlan()
    {
        const bool hasPlace = m_inNames->isChecked() || m_inText->isChecked();
        m_view->clear(hasPlace ? tr("Press Enter for a preview. Markup, links, rolls and ids are never changed.")
                               : tr("Tick Names, Text or both."));
        m_preview->setEnabled(hasPlace && !m_find->text().isEmpty());
    }

    void preview()
    {
        const Replacement wanted{
            m_find->text(),         m_replacement->text(),  m_matchCase->isChecked(), m_wholeWords->isChecked(),
            m_isRegex->isChecked(), m_inNames->isChecked(), m_inText->isChecked()};
        const int reach = m_reach->currentData().toInt();
        const Scope scope = reach == InScope ? m_scope : Scope();
        const Planning planning = [&](const World& world, const Progress& progress) {
            return guarded([&] {
                const QList<Uuid> uuids = reach == InSelection ? m_selected : documentsInScope(world, scope);
                return planReplace(world, uuids, wanted, progress).orThrow();
            });
        };
        const std::optional<Result<Plan>> plan = runWorldJob(this, windowTitle(), Cancel::Offered, m_world, planning);
        if (!plan)
            return;
        if (!*plan)
            m_view->clear(plan->error().text());
        else if ((*plan)->documents.isEmpty() && (*plan)->refusals.isEmpty() && (*plan)->notices.isEmpty())
            m_view->clear(tr("Found no “%1” to replace.").arg(wanted.find));
        else
            m_view->setPlan(**plan);
    }

    World& m_world;
    Scope m_scope;
    QList<Uuid> m_selected;
    QLineEdit* m_find = new QLineEdit;
    QLineEdit* m_replacement = new QLineEdit;
    QComboBox* m_reach = new QComboBox;
    QCheckBox* m_inNames = nullptr;
    QCheckBox* m_inText = nullptr;
    QCheckBox* m_matchCase = nullptr;
    QCheckBox* m_wholeWords = nullptr;
    QCheckBox* m_isRegex = nullptr;
    QPushButton* m_preview = new QPushButton(tr("&Preview"));
    PlanView* m_view = new PlanView;
};

} // namespace

bool askAndReplace(QWidget* parent, World& world, const Scope& scope, const QList<Uuid>& selected)
{
    return ReplaceDialog(parent, world, scope, selected).exec() == QDialog::Accepted;
}

} // namespace sheetsmith::ui
