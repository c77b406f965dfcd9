#pragma once

#include "ui/browser/shelves.h"
#include "ui/dialogs/move_dialog.h"

#include <QObject>

namespace sheetsmith::ui {

class Actions;
class Browser;
class GridView;
class SheetTabs;

/// Carries out the Document menu on what the user chose last: a folder, rows of the list or the table, or the open
/// sheet.
class DocumentCommands : public QObject
{
    Q_OBJECT

public:
    DocumentCommands(World& world, const Actions& actions, Browser* browser, GridView* grid, SheetTabs* tabs,
                     QWidget* parent);

signals:
    void message(const QString& text);

private:
    enum class Pane { Library, List, Table, Sheet };
    using Command = std::function<Result<Outcome>(World&)>;

    void offerMenu(QWidget* view, Pane pane);
    void connectGrid();
    void setPane(Pane pane);
    QList<Uuid> targets() const;
    QString kindToCreate();

    void create();
    void showCreated(const Uuid& created);
    void createFolder();
    void duplicate();
    void askAndTransfer(Transfer how);
    void transfer(const QList<Uuid>& uuids, const Place& place, Transfer how);
    void remove();
    std::optional<FolderContents> askAboutContents(const QList<Uuid>& uuids);
    void copyUuids();
    /// On a worker if it may be long. Tells the user how it went, and gives nothing if it was refused.
    std::optional<Outcome> run(const QList<Uuid>& uuids, const Command& command);

    World& m_world;
    const Actions& m_actions;
    Browser* m_browser;
    GridView* m_grid;
    SheetTabs* m_tabs;
    QWidget* m_window;
    Pane m_pane = Pane::List;
};

} // namespace sheetsmith::ui
