#pragma once

#include "model/world/world.h"

class QLabel;
class QMainWindow;
class QMenu;
class QToolButton;

namespace sheetsmith::ui {

class Actions;

/// The Users menu, the name in the status bar, and the banner that shows while a game master views as another.
class UserCommands : public QObject
{
    Q_OBJECT

public:
    /// Takes down all that shows the world, runs the change of user, and builds it up again.
    using ChangeUser = std::function<void(const std::function<void()>&)>;

    UserCommands(const Actions& actions, QMainWindow* window, ChangeUser changeUser);

    QWidget* banner() const { return m_banner; }
    /// Disables the commands that the world's user may not use. Null while no world is shown.
    void setWorld(World* world);

signals:
    void message(const QString& text);

private:
    void buildBanner();
    void fillViewAs();
    void showUser();
    void followRole();
    QString name() const;

    const Actions& m_actions;
    QMainWindow* m_window;
    ChangeUser m_changeUser;
    QWidget* m_banner;
    QLabel* m_bannerText;
    QToolButton* m_who;
    QMenu* m_viewAs;
    World* m_world = nullptr;
    /// The role that the window was built for.
    QString m_role;
};

/// Of the Document menu's commands, disables those that the user may not use on these documents.
void restrictDocumentActions(const Actions& actions, const World& world, const QList<Uuid>& uuids);

} // namespace sheetsmith::ui
