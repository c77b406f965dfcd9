#include "ui/dialogs/login_dialog.h"

#include "model/document/records.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

class LoginDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(LoginDialog)

public:
    LoginDialog(QWidget* parent, World& world)
        : FormDialog(parent, tr("Log In to %1").arg(QFileInfo(world.path()).completeBaseName()), tr("Log In"))
        , m_world(world)
    {
        setObjectName("loginDialog");
        m_name->setObjectName("name");
        m_name->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 40);
        m_name->setPlaceholderText(identifyingFields().join(tr(" or ")));
        m_password->setObjectName("password");
        m_password->setEchoMode(QLineEdit::Password);
        form()->addRow(tr("&User:"), m_name);
        form()->addRow(tr("&Password:"), m_password);
        if (world.needsLogin()) {
            QPushButton* visit =
                findChild<QDialogButtonBox*>()->addButton(tr("Go On as a &Visitor"), QDialogButtonBox::ResetRole);
            visit->setObjectName("visit");
            visit->setAutoDefault(false);
            connect(visit, &QPushButton::clicked, this, [this] {
                m_world.logOut();
                QDialog::accept();
            });
        }
        m_name->setFocus();
    }

    void accept() override
    {
        const Status status = m_world.logIn(m_name->text(), m_password->text());
        m_password->clear();
        if (status)
            QDialog::accept();
        else
            complain(status.error().cause, m_name->text().isEmpty() ? m_name : m_password);
    }

private:
    QStringList identifyingFields() const
    {
        const SchemaPtr schema = m_world.schema(usersCollection, {});
        QStringList labels;
        for (const FieldNode& node : schema->children(schema->root(), Json::object())) {
            if (node.field->option("identifiable").toBool())
                labels.append(schema->label(node));
        }
        return labels;
    }

    World& m_world;
    QLineEdit* m_name = new QLineEdit;
    QLineEdit* m_password = new QLineEdit;
};

} // namespace

bool askToLogIn(QWidget* parent, World& world)
{
    return LoginDialog(parent, world).exec() == QDialog::Accepted;
}

} // namespace sheetsmith::ui
