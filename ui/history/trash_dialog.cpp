#include "ui/history/trash_dialog.h"

#include "model/document/levels.h"
#include "model/history/trash.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/job.h"
#include "ui/dialogs/messages.h"
#include "ui/history/difference_view.h"
#include "ui/history/time_text.h"
#include "ui/panels/panel_table.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QStandardItemModel>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

class TrashDialog final : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(TrashDialog)

public:
    TrashDialog(QWidget* parent, World& world, const QList<TrashedDocument>& documents)
        : QDialog(parent)
        , m_world(world)
        , m_documents(documents)
        , m_contents(new DifferenceView(world))
    {
        setObjectName("trashDialog");
        setWindowTitle(tr("Trash"));
        fill();
        m_list = new PanelTable(m_filter, {28, 18, 22, 17});
        m_list->setObjectName("trashList");
        m_list->setAccessibleName(tr("Deleted documents"));
        m_list->setFrameShape(QFrame::StyledPanel);
        m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_list->setEmptyNotice(documents.isEmpty() ? tr("The trash is empty.") : tr("Nothing matches the filter."));
        arrange();
        connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TrashDialog::showChosen);
        m_list->setCurrentIndex(m_filter->index(0, 0));
        m_list->setFocus();
        showChosen();
    }

    QList<TrashedDocument> chosen() const
    {
        QList<TrashedDocument> documents;
        for (const QModelIndex& index : m_list->selectionModel()->selectedRows())
            documents.append(m_documents.at(m_filter->mapToSource(index).row()));
        return documents;
    }

private:
    void fill()
    {
        auto* model = new QStandardItemModel(this);
        model->setHorizontalHeaderLabels({tr("Name"), tr("Type"), tr("Was in"), tr("Deleted"), tr("By")});
        const QHash<QString, QString> packs = packLabels(m_world);
        for (const TrashedDocument& document : std::as_const(m_documents)) {
            const Uuid& uuid = document.uuid;
            model->appendRow(
                {new QStandardItem(kindIcon(uuid.kind()), shownName(displayName(uuid, document.source))),
                 new QStandardItem(documentTypeLabel(m_world, uuid.kind(), subtypeOf(uuid.kind(), document.source))),
                 new QStandardItem(uuid.isEmbedded() ? document.holderName : packs.value(uuid.pack(), uuid.pack())),
                 new QStandardItem(timeText(document.time)), new QStandardItem(document.author)});
        }
        m_filter->setSourceModel(model);
        m_filter->setFilterKeyColumn(-1);
        m_filter->setFilterCaseSensitivity(Qt::CaseInsensitive);
    }

    void arrange()
    {
        auto* words = new QLineEdit;
        words->setObjectName("trashFilter");
        words->setPlaceholderText(tr("Filter"));
        words->setAccessibleName(tr("Filter the trash"));
        words->setClearButtonEnabled(true);
        connect(words, &QLineEdit::textChanged, m_filter, &QSortFilterProxyModel::setFilterFixedString);
        auto* left = new QWidget;
        auto* stack = new QVBoxLayout(left);
        stack->setContentsMargins({});
        stack->addWidget(words);
        stack->addWidget(m_list);
        auto* columns = new QSplitter;
        columns->addWidget(left);
        columns->addWidget(m_contents);
        columns->setChildrenCollapsible(false);
        const int character = fontMetrics().horizontalAdvance('x');
        columns->setSizes({character * 104, character * 66});

        auto* empty = new QPushButton(tr("&Empty the Trash…"));
        empty->setObjectName("emptyTrash");
        empty->setAutoDefault(false);
        empty->setEnabled(!m_documents.isEmpty() && m_world.access().isAdmin());
        connect(empty, &QPushButton::clicked, this, &TrashDialog::askAndEmpty);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        buttons->addButton(m_restore, QDialogButtonBox::AcceptRole);
        m_restore->setObjectName("restoreFromTrash");
        m_restore->setAutoDefault(false);
        buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* foot = new QHBoxLayout;
        foot->addWidget(empty);
        foot->addWidget(m_hint, 1);
        foot->addWidget(buttons);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(columns, 1);
        layout->addLayout(foot);
        resize(character * 172, fontMetrics().height() * 32);
    }

    void showChosen()
    {
        const QList<TrashedDocument> documents = chosen();
        if (documents.size() == 1)
            m_contents->compare(documents.first().uuid, {}, documents.first().source);
        else
            m_contents->showNotice(documents.isEmpty() ? QString() : tr("Selected: %L1").arg(documents.size()));
        const bool mayRestore =
            std::all_of(documents.begin(), documents.end(), [](const auto& each) { return each.mayRestore; });
        m_restore->setEnabled(!documents.isEmpty() && mayRestore && !m_world.session().isViewing);
        m_hint->setText(mayRestore ? tr("What is deleted stays here until the trash is emptied or the history pruned.")
                                   : tr("Only a game master, or whoever deleted it, may restore it."));
    }

    void askAndEmpty()
    {
        QMessageBox box(QMessageBox::Question, windowTitle(),
                        tr("Empty the trash? Documents in it: %L1").arg(m_documents.size()), QMessageBox::Cancel, this);
        box.setInformativeText(tr("Only Undo can then bring them back. They leave the world's file when the history "
                                  "is pruned."));
        QPushButton* empty = box.addButton(tr("&Empty the Trash"), QMessageBox::DestructiveRole);
        empty->setObjectName("confirm");
        box.exec();
        if (box.clickedButton() != empty)
            return;
        if (const Status emptied = emptyTrash(m_world); emptied)
            reject();
        else
            showError(this, tr("The trash was not emptied."), emptied.error());
    }

    World& m_world;
    QList<TrashedDocument> m_documents;
    DifferenceView* m_contents;
    QSortFilterProxyModel* m_filter = new QSortFilterProxyModel(this);
    PanelTable* m_list = nullptr;
    QLabel* m_hint = hintLabel();
    QPushButton* m_restore = new QPushButton(tr("&Restore"));
};

} // namespace

Uuid showTrash(QWidget* parent, World& world)
{
    const auto trash = runWorldJob(parent, TrashDialog::tr("Reading the history"), Cancel::Offered, world,
                                   [](const World& own, const Progress& progress) { return trashOf(own, progress); });
    if (!trash)
        return {};
    if (!*trash) {
        showError(parent, TrashDialog::tr("The trash could not be read."), trash->error());
        return {};
    }
    TrashDialog dialog(parent, world, **trash);
    while (dialog.exec() == QDialog::Accepted) {
        const auto restore = [chosen = dialog.chosen()](World& own, const Progress& progress) {
            return restoreFromTrash(own, chosen, progress);
        };
        const auto restored = runWorldJob(parent, TrashDialog::tr("Restoring"), Cancel::Offered, world, restore);
        if (!restored)
            continue;
        const Result<Outcome>& outcome = *restored;
        if (!outcome) {
            showError(parent, TrashDialog::tr("Nothing was restored."), outcome.error());
            continue;
        }
        if (!outcome->notices.isEmpty())
            showReport(parent, dialog.windowTitle(), TrashDialog::tr("Restored: %L1").arg(outcome->created.size()), {},
                       outcome->notices);
        return outcome->created.value(0);
    }
    return {};
}

} // namespace sheetsmith::ui
