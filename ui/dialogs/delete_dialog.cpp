#include "ui/dialogs/delete_dialog.h"

#include "model/document/records.h"
#include "model/world/constraints.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/messages.h"
#include "ui/panels/uses_table.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeView>

namespace sheetsmith::ui {
namespace {

class DeleteDialog final : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(DeleteDialog)

public:
    DeleteDialog(QWidget* parent, const World& world, const QList<Uuid>& uuids, const QList<Use>& uses, bool isRefused)
        : FormDialog(parent, tr("Delete"), tr("&Delete Anyway"))
    {
        setObjectName("deleteDialog");
        const Uuid subject = uuids.size() == 1 ? uuids.first() : Uuid();
        const Result<Entry> entry = world.resolve(subject.toString());
        QLabel* question = literalLabel(entry && subject.kind() != u"Folder"
                                            ? tr("Other documents refer to %1.").arg(shownName(entry->name))
                                            : tr("Other documents refer to what you are deleting."));
        question->setObjectName("question");
        if (isRefused) {
            question->setText(
                entry ? tr("%1 cannot be deleted while a required field points at it.").arg(shownName(entry->name))
                      : tr("These records cannot be deleted while a required field points at one of them."));
            findChild<QDialogButtonBox*>()->setStandardButtons(QDialogButtonBox::Close);
        }
        question->setWordWrap(true);
        QTreeView* table = usesTable(world, uses, subject);
        table->setSelectionMode(QAbstractItemView::NoSelection);
        form()->addRow(question);
        form()->addRow(hintLabel(isRefused ? tr("First make these point elsewhere, or delete them.")
                                           : tr("These references will lead nowhere. Undo mends them.")));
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
    QList<Use> required = *uses;
    required.removeIf([&](const Use& use) {
        const auto isRequired = [&] { return isRequiredReference(world, use.user.uuid, use.path, use.target.uuid); };
        return !isRecord(use.target.uuid) || !guarded(isRequired).valueOr(false);
    });
    const bool isRefused = !required.isEmpty();
    return uses->isEmpty() ||
           DeleteDialog(parent, world, uuids, isRefused ? required : *uses, isRefused).exec() == QDialog::Accepted;
}

} // namespace sheetsmith::ui
