#include "ui/history/revisions_dialog.h"

#include "model/document/levels.h"
#include "model/history/versions.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/history/difference_view.h"
#include "ui/history/time_text.h"
#include "ui/panels/panel_table.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTabBar>

namespace sheetsmith::ui {
namespace {

class RevisionsDialog final : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(RevisionsDialog)

public:
    RevisionsDialog(QWidget* parent, const World& world, const Uuid& uuid, const QList<DocumentRevision>& revisions)
        : QDialog(parent)
        , m_uuid(uuid)
        , m_revisions(revisions)
        , m_present(world.source(uuid).valueOr({}))
        , m_list(new PanelTable(createModel(), {40, 19}))
        , m_differences(new DifferenceView(world))
    {
        setObjectName("revisionsDialog");
        setWindowTitle(tr("Revisions of %1").arg(shownName(displayName(uuid, m_present))));
        const Access access = world.access();
        m_mayEdit = !world.session().isViewing &&
                    access.mayEdit(uuid, access.levelOf(uuid, world.source(uuid.top()).valueOr({})));
        m_list->setObjectName("revisionList");
        m_list->setAccessibleName(tr("Revisions"));
        m_list->setFrameShape(QFrame::StyledPanel);
        m_mode->setObjectName("comparison");
        m_mode->setAccessibleName(tr("Comparison"));
        m_mode->addTab(tr("What It &Changed"));
        m_mode->addTab(tr("What Restoring &Would Change"));
        m_mode->setExpanding(false);
        m_mode->setDrawBase(false);
        arrange();
        connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RevisionsDialog::showChosen);
        connect(m_mode, &QTabBar::currentChanged, this, &RevisionsDialog::showChosen);
        m_list->setCurrentIndex(m_list->model()->index(0, 0));
        m_list->setFocus();
    }

    DocumentRevision chosen() const { return m_revisions.value(m_list->currentIndex().row()); }

private:
    QStandardItemModel* createModel()
    {
        auto* model = new QStandardItemModel(this);
        model->setHorizontalHeaderLabels({tr("Change"), tr("Time"), tr("By")});
        for (const DocumentRevision& revision : std::as_const(m_revisions)) {
            auto* label = new QStandardItem(revision.label);
            label->setToolTip(literalToolTip(revision.label));
            model->appendRow({label, new QStandardItem(timeText(revision.time)), new QStandardItem(revision.author)});
        }
        return model;
    }

    void arrange()
    {
        auto* right = new QWidget;
        auto* stack = new QVBoxLayout(right);
        stack->setContentsMargins({});
        stack->setSpacing(0);
        stack->addWidget(m_mode);
        stack->addWidget(m_differences, 1);
        auto* columns = new QSplitter;
        columns->addWidget(m_list);
        columns->addWidget(right);
        columns->setChildrenCollapsible(false);
        const int character = fontMetrics().horizontalAdvance('x');
        columns->setSizes({character * 78, character * 92});

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        buttons->addButton(m_restore, QDialogButtonBox::AcceptRole);
        m_restore->setObjectName("restoreRevision");
        m_restore->setAutoDefault(false);
        buttons->button(QDialogButtonBox::Close)->setDefault(true);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* foot = new QHBoxLayout;
        foot->addWidget(m_hint, 1);
        foot->addWidget(buttons);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(columns, 1);
        layout->addLayout(foot);
        resize(character * 172, fontMetrics().height() * 32);
    }

    void showChosen()
    {
        const DocumentRevision revision = chosen();
        const bool isAgainstPresent = m_mode->currentIndex() == 1;
        m_differences->setHeadings(isAgainstPresent ? tr("Now") : tr("Before"),
                                   isAgainstPresent ? tr("Restored") : tr("After"));
        if (revision.source.isAbsent())
            m_differences->showNotice(tr("This change removed the document."));
        else
            m_differences->compare(m_uuid, isAgainstPresent ? m_present : revision.before, revision.source);
        const bool isPresent = revision.source == m_present;
        m_restore->setEnabled(m_mayEdit && !isPresent && !revision.source.isAbsent());
        if (isPresent)
            m_hint->setText(tr("This is the document as it is now."));
        else if (!m_mayEdit)
            m_hint->setText(tr("You may not change this document."));
        else if (revision.isOlderThanMigration)
            m_hint->setText(olderThanMigrationWarning());
        else
            m_hint->setText(tr("Restoring returns the document to how it was after this change. It can be undone."));
    }

    Uuid m_uuid;
    QList<DocumentRevision> m_revisions;
    Json m_present;
    bool m_mayEdit = false;
    PanelTable* m_list;
    DifferenceView* m_differences;
    QTabBar* m_mode = new QTabBar;
    QLabel* m_hint = hintLabel();
    QPushButton* m_restore = new QPushButton(tr("&Restore This Revision"));
};

} // namespace

QString showRevisions(QWidget* parent, World& world, const Uuid& uuid)
{
    const auto revisions = runWorldJob(parent, RevisionsDialog::tr("Reading the history"), Cancel::NotOffered, world,
                                       [&](const World& own, const Progress&) { return revisionsOf(own, uuid); });
    if (!revisions)
        return {};
    if (!*revisions) {
        showError(parent, RevisionsDialog::tr("The history could not be read."), revisions->error());
        return {};
    }
    RevisionsDialog dialog(parent, world, uuid, **revisions);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const Result<Outcome> outcome = restoreRevision(world, uuid, dialog.chosen().number);
    if (!outcome) {
        showError(parent, RevisionsDialog::tr("The revision was not restored."), outcome.error());
        return {};
    }
    const QString done = RevisionsDialog::tr("The revision was restored.");
    if (!outcome->notices.isEmpty())
        showReport(parent, dialog.windowTitle(), done, {}, outcome->notices);
    return done;
}

} // namespace sheetsmith::ui
