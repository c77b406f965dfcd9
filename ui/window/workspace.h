#pragma once

#include "model/world/world.h"

#include <QSplitter>

class QStatusBar;

namespace sheetsmith::ui {

class Actions;
class BottomPanels;
class Browser;
class DocumentCommands;
class SheetTabs;
class TableSwitch;

/// All that the window shows of one world: the library, the list, the sheets and the panels, wired together.
/// The world must outlive it.
class Workspace : public QSplitter
{
    Q_OBJECT

public:
    Workspace(World& world, const Actions& actions, QStatusBar* statusBar, QWidget* parent = nullptr);
    ~Workspace() override;

    void commitPending();
    /// Asks before typing that could not be stored is lost.
    bool mayClose();
    /// Remembers the layout, and this world's tabs and place in the library.
    void saveSession() const;
    void restoreSession();
    /// So that a first look at a world shows a sheet.
    void showFirstActor();

signals:
    void message(const QString& text);

private:
    void connectBrowser();
    void connectPanels();
    void addStatusButtons(QStatusBar* statusBar);
    void connectMigrations();
    /// The list, or the table in its place.
    QWidget* rows() const;
    void focusNextPane();
    void quickOpen();

    World& m_world;
    const Actions& m_actions;
    Browser* m_browser;
    SheetTabs* m_tabs;
    TableSwitch* m_switch;
    BottomPanels* m_panels;
    QSplitter* m_columns;
    DocumentCommands* m_commands;
    /// It stands in the window's status bar, which outlives this.
    std::unique_ptr<QWidget> m_statusButtons;
};

} // namespace sheetsmith::ui
