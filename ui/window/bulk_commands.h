#pragma once

#include "model/world/world.h"

#include <QTimer>

namespace sheetsmith::ui {

class Actions;
class Browser;
class SheetTabs;
class TableSwitch;

/// Shows one sheet for several rows that are selected in the list or the table, and runs Find and Replace.
class BulkCommands : public QObject
{
    Q_OBJECT

public:
    BulkCommands(World& world, const Actions& actions, Browser* browser, TableSwitch* table, SheetTabs* tabs,
                 QWidget* parent);

signals:
    void message(const QString& text);

private:
    QList<Uuid> selection() const;
    void followSelection();
    void editTogether();
    void replace();

    World& m_world;
    Browser* m_browser;
    TableSwitch* m_table;
    SheetTabs* m_tabs;
    QTimer m_delay;
    /// A selection is followed once, so that its sheet stays away when the user leaves it.
    QList<Uuid> m_followed;
};

} // namespace sheetsmith::ui
