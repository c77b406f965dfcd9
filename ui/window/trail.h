#pragma once

#include "model/world/world.h"

namespace sheetsmith::ui {

/// The documents that were looked at, for Back and Forward. It steps over those that are gone.
class Trail
{
public:
    enum Direction { Back = -1, Forward = 1 };

    explicit Trail(const World& world)
        : m_world(world)
    {}

    /// Unless the trail stands there already, this drops what lay ahead.
    void visit(const Uuid& uuid);
    bool canGo(Direction direction) const { return next(direction) >= 0; }
    /// Null at the end of the trail.
    Uuid go(Direction direction);

private:
    qsizetype next(Direction direction) const;

    const World& m_world;
    QList<Uuid> m_visits;
    qsizetype m_position = -1;
};

} // namespace sheetsmith::ui
