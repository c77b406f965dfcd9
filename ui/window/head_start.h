#pragma once

#include <QBasicTimer>
#include <QObject>

namespace sheetsmith {
class World;
}

namespace sheetsmith::ui {

/// Does in small steps, once the window stands, what the first sheet and the first search would have to wait for.
class HeadStart final : public QObject
{
public:
    HeadStart(const World& world, QObject* parent);

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    void restart();

    const World& m_world;
    QBasicTimer m_due;
    QStringList m_kindsLeft{"Actor", "Item"};
};

} // namespace sheetsmith::ui
