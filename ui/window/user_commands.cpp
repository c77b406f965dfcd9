#include "ui/window/user_commands.h"

#include "model/document/records.h"
#include "ui/common/chrome.h"
#include "ui/common/retranslation.h"
#include "ui/dialogs/login_dialog.h"
#include "ui/dialogs/messages.h"
#include "ui/dialogs/ownership_dialog.h"
#include "ui/dialogs/safe_copy_dialog.h"
#include "ui/dialogs/users_dialog.h"
#include "ui/editors/permissions.h"
#include "ui/window/actions.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QMenu>
#include <QStatusBar>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

void disableUnless(bool allowed, const QList<QAction*>& actions)
{
    for (QAction* action : actions)
        action->setEnabled(allowed && action->isEnabled());
}

bool isMaster(const World& world)
{
    return world.access().isAdmin() && !world.session().isViewing;
}

} // namespace

UserCommands::UserCommands(const Actions& actions, QMainWindow* window, ChangeUser changeUser)
    : QObject(window)
    , m_actions(actions)
    , m_window(window)
    , m_changeUser(std::move(changeUser))
    , m_banner(new QWidget)
    , m_bannerText(literalLabel())
    , m_who(new QToolButton)
    , m_viewAs(new QMenu(window))
{
    buildBanner();
    m_who->setObjectName("currentUser");
    m_who->setAutoRaise(true);
    window->statusBar()->addPermanentWidget(m_who);
    connect(m_who, &QToolButton::clicked, this,
            [this] { m_window->findChild<QMenu*>("usersMenu")->popup(m_who->mapToGlobal(QPoint())); });
    m_viewAs->setObjectName("viewAsMenu");
    actions.viewAs->setMenu(m_viewAs);
    connect(m_viewAs, &QMenu::aboutToShow, this, &UserCommands::fillViewAs);

    const auto on = [this](QAction* action, const auto& act) { connect(action, &QAction::triggered, this, act); };
    const auto onChange = [&](QAction* action, const std::function<void(World&)>& change) {
        on(action, [this, change] { m_changeUser([world = m_world, change] { change(*world); }); });
    };
    on(actions.users, [this] {
        showUsers(m_window, *m_world);
        showUser(); // a password is no document, so the world does not announce it
    });
    on(actions.changePassword, [this] {
        askOwnPassword(m_window, *m_world);
        showUser();
    });
    on(actions.exportSafeCopy, [this] { emit message(askAndExportSafeCopy(m_window, *m_world, name())); });
    onChange(actions.stopViewing, [](World& world) { world.stopViewing(); });
    onChange(actions.switchUser, [this](World& world) { askToLogIn(m_window, world); });
    onChange(actions.logOut, [](World& world) { world.logOut(); });
    keepTranslated(m_banner, [this] { showUser(); });
}

void UserCommands::buildBanner()
{
    m_banner->setObjectName("viewAsBanner");
    // The same in light and dark, so that it cannot be taken for part of the window.
    m_banner->setAttribute(Qt::WA_StyledBackground);
    m_banner->setStyleSheet("#viewAsBanner { background: #f5d67b } QLabel { color: #2b2000; font-weight: bold }"
                            "QToolButton { color: #2b2000; background: #fff3cd; border: 1px solid #a8862a;"
                            " border-radius: 3px; padding: 3px 8px } QToolButton:hover { background: white }");
    m_bannerText->setWordWrap(true);
    auto* row = new QHBoxLayout(m_banner);
    row->setContentsMargins(12, 5, 8, 5);
    row->addWidget(m_bannerText, 1);
    for (QAction* action : {m_actions.exportSafeCopy, m_actions.stopViewing}) {
        QToolButton* button = flatButton(action, Qt::ToolButtonTextOnly);
        button->setObjectName(action->objectName() + "Button");
        row->addWidget(button);
    }
}

void UserCommands::setWorld(World* world)
{
    if (m_world)
        m_world->disconnect(this);
    m_world = world;
    showUser();
    m_actions.importFiles->setEnabled(!world || !world->session().isViewing);
    if (!world)
        return;
    m_role = world->access().role();
    connect(world, &World::changed, this, &UserCommands::followRole, Qt::QueuedConnection);
    const bool isViewing = world->session().isViewing;
    disableUnless(isMaster(*world), {m_actions.users, m_actions.packages, m_actions.writeBack, m_actions.designer,
                                     m_actions.translations, m_actions.migrations, m_actions.backups});
    disableUnless(isMaster(*world) || isViewing, {m_actions.viewAs});
    disableUnless(isViewing, {m_actions.stopViewing});
    disableUnless(!world->access().isAdmin(), {m_actions.exportSafeCopy});
    disableUnless(!isViewing,
                  {m_actions.create, m_actions.refreshAll, m_actions.exportWorld, m_actions.importSpreadsheet});
    disableUnless(!isViewing && !world->access().user().isEmpty(), {m_actions.changePassword});
}

/// A role can change under the user: by their own hand, by an undo, or in another program.
void UserCommands::followRole()
{
    showUser();
    if (!m_world || m_world->access().role() == m_role)
        return;
    // An open dialog may belong to what is about to be taken down.
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget())
        QTimer::singleShot(200, this, &UserCommands::followRole);
    else
        m_changeUser([] {});
}

QString UserCommands::name() const
{
    const QString id = m_world->access().user();
    return id.isEmpty() ? tr("a visitor") : userName(m_world->source({{}, usersCollection, id}).valueOr({}));
}

void UserCommands::showUser()
{
    const bool isViewing = m_world && m_world->session().isViewing;
    const bool needsLogin = m_world && m_world->needsLogin();
    m_banner->setVisible(isViewing);
    m_who->setVisible(m_world && !isViewing && (needsLogin || !m_world->access().isAdmin()));
    if (!m_world)
        return;
    const Access access = m_world->access();
    m_bannerText->setText(tr("You are viewing this world as %1. Nothing can be changed.").arg(name()));
    m_who->setText(access.user().isEmpty() ? tr("Not logged in")
                                           : literalCaption(tr("%1 (%2)").arg(name(), roleLabel(access.role()))));
    m_actions.logOut->setEnabled(needsLogin ? isViewing || !access.user().isEmpty() : !access.isAdmin());
}

void UserCommands::fillViewAs()
{
    m_viewAs->clear();
    const auto offer = [this](const QString& text, const QString& id) {
        QAction* action = m_viewAs->addAction(literalCaption(text), this, [this, id] {
            m_changeUser([this, world = m_world, id] {
                if (const Status status = world->viewAs(id); !status)
                    showError(m_window, tr("The world cannot be viewed as that user."), status.error());
            });
        });
        action->setCheckable(true);
        action->setChecked(m_world->session() == Session{id, true});
    };
    for (const Json& user : userRecords(*m_world)) {
        if (user["role"] != Json("admin"))
            offer(userName(user), user["_id"].toString());
    }
    m_viewAs->addSeparator();
    offer(tr("A Visitor"), {});
}

void restrictDocumentActions(const Actions& actions, const World& world, const QList<Uuid>& uuids)
{
    const Access access = world.access();
    const bool mayWrite = !world.session().isViewing;
    // Each costs a look into the world, and a table may have all its rows selected. The write checks the others.
    const QList<Uuid> judged = uuids.mid(0, 200);
    const auto all = [&judged](const auto& holds) { return std::all_of(judged.begin(), judged.end(), holds); };
    actions.ownership->setEnabled(isMaster(world) && !uuids.isEmpty() &&
                                  all([&](const Uuid& uuid) { return hasOwnership(world, uuid); }));
    const auto isEditable = [&](const Uuid& uuid) { return access.mayEdit(uuid, levelOf(world, uuid)); };
    const auto isCreatable = [&](const Uuid& uuid) {
        return uuid.isEmbedded() ? isEditable(uuid.parent()) : access.mayCreateIn(uuid.pack(), uuid.kind());
    };
    disableUnless(isMaster(world), {actions.changeType, actions.createFolder});
    disableUnless(mayWrite && all(isEditable), {actions.rename, actions.moveTo, actions.remove, actions.refresh});
    disableUnless(mayWrite && all(isCreatable), {actions.duplicate});
    disableUnless(mayWrite && !access.user().isEmpty(), {actions.copyTo});
}

} // namespace sheetsmith::ui
