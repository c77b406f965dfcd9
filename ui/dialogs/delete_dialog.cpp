#include "ui/dialogs/delete_dialog.h"

#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/messages.h"
#include "ui/panels/uses_table.h"

#include <QFormLayout>
#include <QLabel>
#include <QTreeView>

namespace sheetsmith::ui {
namespace {

class DeleteDialog final : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(DeleteDialog)

public:
    DeleteDialog(QWidget* parent, const World& world, const QList<Uuid>& uuids, const QList<Use>& uses)
        : FormDialog(parent, tr("Delete"), tr("&Delete Anyway"))
    {
        setObjectName("deleteDialog");
        const Uuid subject = uuids.size() == 1 ? uuids.first() : Uuid();
        const Result<Entry> entry = world.resolve(subject.toString());
        QLabel* question = literalLabel(entry && subject.kind() != u"Folder"
                                            ? tr("Other documents refer to %1.").arg(shownName(entry->name))
                                            : tr("Other documents refer to what you are deleting."));
        question->setWordWrap(true);
        QTreeView* table = usesTable(world, uses, subject);
        table->setSelectionMode(QAbstractItemView::NoSelection);
        form()->addRow(question);
        form()->addRow(hintLabel(tr("These references will lead nowhere. Undo mends them.")));
        form()->addRow(table);
    }
};

} // namespace

bool mayDelete(QWidget* parent, const World& world, const QList<Uuid>& uuids, FolderContents contents)
{
    const Result<QList<Use>> uses = usesOf(world, uuids, contents);
    if (!uses) {
        showError(parent, DeleteDialog::tr("Nothing was deleted."), uses.error());
        return false;
    }
    return uses->isEmpty() || DeleteDialog(parent, world, uuids, *uses).exec() == QDialog::Accepted;
}

} // namespace sheetsmith::ui
