#include "ui/dialogs/move_dialog.h"

#include "ui/browser/library_view.h"
#include "ui/dialogs/form_dialog.h"

#include <QFormLayout>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class MoveDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(MoveDialog)

public:
    MoveDialog(QWidget* parent, const World& world, const QList<Uuid>& uuids, Transfer transfer)
        : FormDialog(parent, transfer == Transfer::Move ? tr("Move To") : tr("Copy To"),
                     transfer == Transfer::Move ? tr("Move") : tr("Copy"))
        , m_model(new LibraryModel(world, this))
        , m_view(new LibraryView(m_model))
    {
        setObjectName("moveDialog");
        m_view->setObjectName("places");
        m_view->setAccessibleName(tr("Packs and folders"));
        m_view->setExpandsOnDoubleClick(false);
        m_view->setMinimumSize(fontMetrics().horizontalAdvance('x') * 50, fontMetrics().height() * 20);
        form()->addRow(m_view);

        const auto fits = [this, &world, uuids] { return m_view->scope().accepts(uuids, world); };
        connect(m_view, &LibraryView::scopeChosen, this, [this, fits] { actionButton()->setEnabled(fits()); });
        connect(m_view, &LibraryView::doubleClicked, actionButton(), &QPushButton::click);
        const QString kind = shelvedKind(world, uuids.first());
        hideOtherKinds(kind);
        if (!m_view->chooseScope(Scope{{}, uuids.first().pack(), kind}.key()))
            m_view->chooseScope(Scope{{}, QString(), kind}.key());
        m_view->expand(m_view->currentIndex());
        actionButton()->setEnabled(fits());
        m_view->setFocus();
    }

    Place place() const { return m_view->scope().place(); }

private:
    void hideOtherKinds(const QString& kind)
    {
        bool anyBelow = false;
        for (int row = m_model->rowCount() - 1; row >= 0; --row) {
            const QModelIndex index = m_model->index(row, 0);
            const bool heading = !index.flags().testFlag(Qt::ItemIsEnabled);
            const bool shown = heading ? anyBelow : LibraryModel::scopeAt(index).kind == kind;
            anyBelow = !heading && (anyBelow || shown);
            m_view->setRowHidden(row, {}, !shown);
        }
    }

    LibraryModel* m_model;
    LibraryView* m_view;
};

} // namespace

std::optional<Place> askPlace(QWidget* parent, const World& world, const QList<Uuid>& uuids, Transfer transfer)
{
    MoveDialog dialog(parent, world, uuids, transfer);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.place()) : std::nullopt;
}

} // namespace sheetsmith::ui
