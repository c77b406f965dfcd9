#include "ui/dialogs/rename_dialog.h"

#include "model/world/commands.h"
#include "ui/dialogs/form_dialog.h"

#include <QFormLayout>
#include <QLineEdit>

namespace sheetsmith::ui {
namespace {

class RenameDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(RenameDialog)

public:
    RenameDialog(QWidget* parent, World& world, const Uuid& uuid)
        : FormDialog(parent, tr("Rename"), tr("Rename"))
        , m_world(world)
        , m_uuid(uuid)
    {
        setObjectName("renameDialog");
        m_name->setObjectName("name");
        m_name->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 40);
        m_name->setText(world.resolve(uuid.toString()).valueOr({}).name);
        m_name->selectAll();
        form()->addRow(tr("&Name:"), m_name);
        m_name->setFocus();
    }

    void accept() override
    {
        const Result<Outcome> renamed =
            m_name->isModified() ? editDocument(m_world, m_uuid, {Edit::set({"name"}, m_name->text())}) : Outcome();
        if (renamed)
            QDialog::accept();
        else
            complain(renamed.error().cause, m_name);
    }

private:
    World& m_world;
    Uuid m_uuid;
    QLineEdit* m_name = new QLineEdit;
};

} // namespace

void askAndRename(QWidget* parent, World& world, const Uuid& uuid)
{
    RenameDialog(parent, world, uuid).exec();
}

} // namespace sheetsmith::ui
