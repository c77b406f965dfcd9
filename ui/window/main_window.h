#pragma once

#include "model/world/world.h"
#include "ui/window/actions.h"

#include <QMainWindow>

class QStackedWidget;

namespace sheetsmith::ui {

struct ImportRequest;
class RollingBackups;
class TroubleBanner;
class UserCommands;
class WelcomePage;
class Workspace;

/// Owns the open world, and shows either its Workspace or the WelcomePage.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// Without a language it takes the user's choice.
    explicit MainWindow(const QString& language = {});
    ~MainWindow() override;

    /// Opens this world, or else the one that was open last.
    void start(const QString& worldPath = {});
    /// If it cannot, it tells the user why and keeps the world that is open.
    bool openWorld(const QString& path);
    /// Null while none is open.
    World* world() const { return m_world.get(); }

    QString language() const { return m_language; }
    void setLanguage(const QString& code);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    bool createWorld(const QString& path);
    void recoverOpenWorld();
    void openSample();
    void closeWorld();
    void openWorkspace();
    void closeWorkspace();
    /// Nothing that was shown to one user, or worked out for them, is kept for the next.
    void changeUser(const std::function<void()>& change);
    void askAndImport(const QStringList& paths);
    void importIntoNewWorld(const ImportRequest& request);
    void openFromFoundry(const QString& folder, const QString& title);
    void askAndOpenSaplingProject();
    void addFoundryIcons();
    void showMessage(const QString& text);

    Actions m_actions;
    QString m_language;
    QStackedWidget* m_pages;
    WelcomePage* m_welcome = nullptr;
    TroubleBanner* m_trouble;
    RollingBackups* m_backups;
    UserCommands* m_users = nullptr;
    std::unique_ptr<World> m_world;
    std::unique_ptr<Workspace> m_workspace;
};

} // namespace sheetsmith::ui
