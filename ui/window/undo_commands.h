#pragma once

#include "model/world/world.h"

namespace sheetsmith::ui {

class Actions;
class SheetTabs;

/// Undo and Redo, named after what they would do.
class UndoCommands : public QObject
{
    Q_OBJECT

public:
    UndoCommands(World& world, const Actions& actions, SheetTabs* tabs, QWidget* parent);

    /// Negative to undo that many steps, positive to redo them.
    void travel(int steps);

signals:
    void message(const QString& text);

private:
    bool isLong(int steps) const;
    void updateActions();

    World& m_world;
    const Actions& m_actions;
    SheetTabs* m_tabs;
};

} // namespace sheetsmith::ui
