#pragma once

#include "model/table/saved_views.h"

#include <QSplitter>

namespace sheetsmith::ui {

class Actions;
class Browser;
class SheetTabs;
class TablePane;

/// The room of the sheets, which the table takes over, along with the list's. A sheet that is opened then comes back
/// beside it.
class TableSwitch : public QSplitter
{
    Q_OBJECT

public:
    TableSwitch(World& world, const Actions& actions, Browser* browser, SheetTabs* tabs);

    TablePane* table() const { return m_table; }
    bool showsTable() const;
    void showTable(bool shown);
    /// Asks before typing in a cell that could not be stored is lost.
    bool mayClose();

signals:
    void message(const QString& text);

private:
    void showSheets(bool shown);
    void followCurrentRow();
    void openView(const SavedView& view);

    const Actions& m_actions;
    Browser* m_browser;
    SheetTabs* m_tabs;
    TablePane* m_table;
};

} // namespace sheetsmith::ui
