#include "ui/designer/apply_dialog.h"

#include "model/package/doubts.h"
#include "ui/common/chrome.h"
#include "ui/designer/design_words.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/migration_view.h"

#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

class ApplyDraftDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(ApplyDraftDialog)

public:
    ApplyDraftDialog(QWidget* parent, const Draft& draft, const MigrationReport& preview)
        : FormDialog(parent, tr("Apply the Draft"), tr("Apply"))
    {
        setObjectName("applyDialog");
        const QStringList sentences = DesignWords::steps(draft.steps);
        const int line = fontMetrics().height();
        if (sentences.isEmpty()) {
            form()->addRow(literalLabel(tr("No stored value has to move, so this needs no migration.")));
        } else {
            auto* steps = new QListWidget;
            steps->setObjectName("steps");
            steps->addItems(sentences);
            steps->setFixedHeight(std::min(steps->count(), 6) * steps->sizeHintForRow(0) + 6);
            steps->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
            form()->addRow(tr("&Steps:"), steps);
        }
        if (!sentences.isEmpty() || !preview.newErrors.isEmpty() || !preview.notices.isEmpty()) {
            auto* view = new MigrationView(this);
            view->setReport(preview);
            view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
            form()->addRow(view);
            resize(line * 60, line * 38);
        } else {
            form()->addRow(literalLabel(tr("No document turns invalid.")));
        }
        if (!sentences.isEmpty()) {
            m_description = new QLineEdit(sentences.first().section(" (", 0, -2));
            m_description->setObjectName("description");
            m_description->selectAll();
            form()->addRow(tr("&Description:"), m_description);
            m_description->setFocus();
        }
        const QString& folder = draft.package.folder;
        form()->addRow(hintLabel(folder.isEmpty()
                                     ? tr("The package is kept in the world only.")
                                     : tr("The package is written to %1").arg(QDir::toNativeSeparators(folder))));
        setMinimumWidth(line * 28);
    }

    QString description() const { return m_description ? m_description->text().trimmed() : QString(); }

private:
    QLineEdit* m_description = nullptr;
};

} // namespace

QString askAndApply(QWidget* parent, DesignDesk& desk)
{
    Package package = desk.session().finished({});
    const auto preview = runWorldJob(
        parent, ApplyDraftDialog::tr("Trying the draft on the documents"), Cancel::Offered, desk.world(),
        [&](const World& own, const Progress& progress) { return previewMigration(own, {{package}}, progress); });
    if (preview && !*preview)
        showError(parent, ApplyDraftDialog::tr("The draft cannot be applied."), preview->error());
    if (!preview || !*preview)
        return {};
    MigrationReport expected = **preview;
    expected.notices += outdatedScriptLines(*desk.session().catalog(), desk.draft().package, desk.draft().steps);
    ApplyDraftDialog dialog(parent, desk.draft(), expected);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    package = desk.session().finished(dialog.description());
    const auto applied =
        runWorldJob(parent, ApplyDraftDialog::tr("Applying the draft"), Cancel::Offered, desk.world(),
                    [&](World& own, const Progress& progress) { return applyDraft(own, package, progress); });
    if (applied && !*applied)
        showError(parent, ApplyDraftDialog::tr("The draft was not applied, and nothing has changed."),
                  applied->error());
    if (!applied || !*applied)
        return {};
    const MigrationReport& report = **applied;
    if (!report.failures.isEmpty() || report.notices.size() > (*preview)->notices.size())
        showReport(parent, ApplyDraftDialog::tr("Apply the Draft"), report.summary().join('\n'), report.failures,
                   report.notices);
    if (report.changed == 0)
        return ApplyDraftDialog::tr(
            "Applied. Make documents in the main window; its File menu also exports the package to Foundry.");
    return ApplyDraftDialog::tr("Applied. Documents changed: %1").arg(QLocale().toString(report.changed));
}

} // namespace sheetsmith::ui
