#include "ui/window/trail.h"

namespace sheetsmith::ui {

void Trail::visit(const Uuid& uuid)
{
    if (uuid == m_visits.value(m_position))
        return;
    m_visits.resize(++m_position);
    m_visits.append(uuid);
}

Uuid Trail::go(Direction direction)
{
    const qsizetype position = next(direction);
    if (position >= 0)
        m_position = position;
    return m_visits.value(position);
}

qsizetype Trail::next(Direction direction) const
{
    for (qsizetype at = m_position + direction; at >= 0 && at < m_visits.size(); at += direction) {
        if (m_visits.at(at) != m_visits.at(m_position) && m_world.resolve(m_visits.at(at).toString()))
            return at;
    }
    return -1;
}

} // namespace sheetsmith::ui
