#pragma once

#include "ui/table/fillings.h"
#include "ui/table/grid_view.h"

namespace sheetsmith::ui {

/// What is done to a grid's selected cells. A change to more than one shows a preview first, and is one undo step.
/// It gives the grid its actions, whose keys the grid then takes.
class RangeCommands : public QObject
{
    Q_OBJECT

public:
    RangeCommands(World& world, GridView* view);

signals:
    void message(const QString& text);

private:
    void copy(bool withTitles);
    void paste();
    void fillDown();
    void clear();
    void forEachSelected(const std::function<void(int row, int column)>& visit) const;
    void write(const QString& label, const Fillings& fillings, const QList<Error>& refusals = {});

    World& m_world;
    GridView* m_view;
    const GridModel& m_grid;
};

} // namespace sheetsmith::ui
