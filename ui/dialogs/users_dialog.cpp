#include "ui/dialogs/users_dialog.h"

#include "model/access/users.h"
#include "model/document/records.h"
#include "model/world/commands.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

Uuid userAddress(const QString& id)
{
    return {{}, usersCollection, id};
}

QComboBox* roleBox(const World& world, const Json& role)
{
    auto* box = new QComboBox;
    const FieldPtr field = world.schema(usersCollection, {})->root().field->child("role");
    for (const Choice& choice : field->choices())
        box->addItem(roleLabel(choice.value.toString()), choice.value.toString());
    box->setCurrentIndex(box->findData(role.toString(field->initial().toString())));
    return box;
}

/// Asks for a password twice: that of `user` or, without one, of a new user along with all that a user needs.
class UserForm : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(UserForm)

public:
    UserForm(QWidget* parent, World& world, const Uuid& user)
        : FormDialog(parent, user.isNull() ? tr("Add User") : tr("Set Password"),
                     user.isNull() ? tr("Add") : tr("Set Password"))
        , m_world(world)
        , m_user(user)
    {
        setObjectName("userForm");
        if (user.isNull())
            addFieldsOfNewUser();
        else
            form()->addRow(tr("User:"), literalLabel(userName(world.source(user).valueOr({}))));
        addLine("password", tr("&Password:"))->setEchoMode(QLineEdit::Password);
        m_again->setObjectName("again");
        m_again->setEchoMode(QLineEdit::Password);
        form()->addRow(tr("&Once more:"), m_again);
        m_lines[user.isNull() ? "email" : "password"]->setFocus();
    }

    void accept() override
    {
        if (m_again->text() != m_lines["password"]->text()) {
            complain(tr("The two passwords differ."), m_again);
            return;
        }
        const SchemaPtr schema = m_world.schema(usersCollection, {});
        Json data = Json::object();
        for (auto line = m_lines.cbegin(); line != m_lines.cend(); ++line) {
            if (!(*line)->text().isEmpty() || line.key() == u"password")
                data.set(line.key(), schema->root().field->child(line.key())->fromText((*line)->text()));
        }
        if (m_role)
            data.set("role", m_role->currentData().toString());
        const Result<Outcome> outcome = m_user.isNull() ? createDocument(m_world, usersCollection, {}, data)
                                                        : updateDocument(m_world, m_user, data);
        if (!outcome) {
            const Error& error = outcome.error();
            const QString label = schema->labelTrail(parsePath(error.field), data).join(' ');
            complain(error.field.isEmpty() ? error.cause : tr("%1: %2").arg(label, error.cause),
                     m_lines.value(error.field, m_again));
        } else if (!m_user.isNull() && !outcome->notices.isEmpty()) {
            complain(outcome->notices.first().cause, m_again);
        } else {
            QDialog::accept();
        }
    }

private:
    void addFieldsOfNewUser()
    {
        const SchemaPtr schema = m_world.schema(usersCollection, {});
        for (const FieldNode& node : schema->children(schema->root(), Json::object())) {
            const QString key = node.path.last();
            const bool isNeeded = node.field->option("identifiable").toBool() ||
                                  (node.field->isRequired() && node.field->initial().isNothing());
            if (key == u"email" || (isNeeded && key != u"password" && key != u"role"))
                addLine(key, literalCaption(tr("%1:").arg(schema->label(node))));
        }
        m_role = roleBox(m_world, {});
        m_role->setObjectName("role");
        form()->addRow(tr("&Role:"), m_role);
    }

    QLineEdit* addLine(const QString& key, const QString& caption)
    {
        auto* line = new QLineEdit;
        line->setObjectName(key);
        line->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 36);
        auto* label = literalLabel(caption);
        label->setBuddy(line);
        form()->addRow(label, line);
        m_lines.insert(key, line);
        return line;
    }

    World& m_world;
    Uuid m_user;
    QMap<QString, QLineEdit*> m_lines;
    QLineEdit* m_again = new QLineEdit;
    QComboBox* m_role = nullptr;
};

class UsersDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(UsersDialog)

public:
    UsersDialog(QWidget* parent, World& world)
        : QDialog(parent)
        , m_world(world)
    {
        setObjectName("usersDialog");
        setWindowTitle(tr("Users"));
        m_list->setObjectName("userList");
        m_list->setAccessibleName(windowTitle());
        m_list->setHeaderLabels({tr("User"), tr("Role"), tr("Password")});
        m_list->setRootIsDecorated(false);
        m_list->setAllColumnsShowFocus(true);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_list->setColumnWidth(1, fontMetrics().horizontalAdvance('x') * 22);
        m_refusal->setObjectName("message");
        m_refusal->setWordWrap(true);
        QFont bold = font();
        bold.setBold(true);
        m_refusal->setFont(bold);
        m_refusal->hide();

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        const auto add = [&](const char* name, const QString& text, const std::function<void()>& act) {
            QPushButton* button = buttons->addButton(text, QDialogButtonBox::ResetRole);
            button->setObjectName(name);
            connect(button, &QPushButton::clicked, this, [this, act] {
                m_refusal->hide();
                act();
                fill();
            });
        };
        add("addUser", tr("&Add…"), [this] { UserForm(this, m_world, {}).exec(); });
        add("setPassword", tr("Set &Password…"), [this] { UserForm(this, m_world, current()).exec(); });
        add("deleteUser", tr("&Delete…"), [this] { remove(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(16, 16, 16, 12);
        layout->setSpacing(10);
        for (QWidget* part : QList<QWidget*>{m_list, m_hint, m_refusal, buttons})
            layout->addWidget(part);
        resize(fontMetrics().horizontalAdvance('x') * 84, fontMetrics().height() * 22);
        fill();
    }

private:
    Uuid current() const
    {
        return userAddress(m_list->currentItem() ? m_list->currentItem()->data(0, Qt::UserRole).toString()
                                                 : m_world.session().user);
    }

    void fill()
    {
        if (!m_world.access().isAdmin()) {
            reject();
            return;
        }
        const QString chosen = current().id();
        m_list->clear();
        for (const User& user : guarded([this] { return usersIn(m_world.store()); }).valueOr({})) {
            const QString name = userName(user.record);
            auto* row =
                new QTreeWidgetItem(m_list, {user.id == m_world.session().user ? tr("%1 (you)").arg(name) : name,
                                             QString(), user.hasPassword ? tr("Set") : tr("None")});
            row->setData(0, Qt::UserRole, user.id);
            QComboBox* role = roleBox(m_world, user.record["role"]);
            role->setObjectName("role:" + name);
            role->setAccessibleName(tr("Role of %1").arg(name));
            row->setSizeHint(0, {0, role->sizeHint().height() + 2});
            m_list->setItemWidget(row, 1, role);
            // Queued, because the list is filled anew.
            connect(role, &QComboBox::activated, this, [this, role, id = user.id] {
                QMetaObject::invokeMethod(
                    this,
                    [this, id, wanted = role->currentData().toString()] {
                        showOutcome(editDocument(m_world, userAddress(id), {Edit::set({"role"}, wanted)}));
                        fill();
                    },
                    Qt::QueuedConnection);
            });
            if (user.id == chosen || !m_list->currentItem())
                m_list->setCurrentItem(row);
        }
        m_hint->setText(
            m_world.needsLogin()
                ? tr("This world asks for a login, and only users with a password can log in. That guards "
                     "against mistakes, not against someone who opens the file with another program.")
                : tr("This world opens for its game master without a login, until a game master has a password."));
    }

    void remove()
    {
        const Uuid user = current();
        QMessageBox box(QMessageBox::Question, tr("Delete User"),
                        tr("Delete %1? Their documents stay.").arg(userName(m_world.source(user).valueOr({}))),
                        QMessageBox::Cancel, this);
        box.setTextFormat(Qt::PlainText);
        const QPushButton* yes = box.addButton(tr("&Delete"), QMessageBox::DestructiveRole);
        box.exec();
        if (box.clickedButton() == yes)
            showOutcome(deleteDocuments(m_world, {user}));
    }

    void showOutcome(const Result<Outcome>& outcome)
    {
        m_refusal->setText(outcome ? QString() : outcome.error().cause);
        m_refusal->setVisible(!outcome);
    }

    World& m_world;
    QTreeWidget* m_list = new QTreeWidget;
    QLabel* m_hint = hintLabel();
    QLabel* m_refusal = literalLabel();
};

} // namespace

QString userName(const Json& user)
{
    return recordName(user);
}

QString roleLabel(const QString& role)
{
    if (role == u"admin")
        return UsersDialog::tr("Game master");
    return role == u"member" ? UsersDialog::tr("Member") : labelFromKey(role);
}

QList<Json> userRecords(const World& world)
{
    QList<Json> users;
    for (const Entry& entry : world.list({{}, usersCollection}).valueOr({}))
        users.append(world.source(entry.uuid).valueOr({}));
    return users;
}

void showUsers(QWidget* parent, World& world)
{
    UsersDialog(parent, world).exec();
}

void askOwnPassword(QWidget* parent, World& world)
{
    UserForm(parent, world, userAddress(world.session().user)).exec();
}

} // namespace sheetsmith::ui
