#pragma once

#include "model/store/trouble.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sheetsmith {
class World;
}

namespace sheetsmith::ui {

/// Says across the window that the world is read-only, its disk full or its file damaged, for as long as that lasts.
class TroubleBanner : public QWidget
{
    Q_OBJECT

public:
    TroubleBanner();

    /// Null while none is open.
    void setWorld(World* world);

signals:
    void recoveryRequested();

private:
    void notice(const QString& path, Trouble trouble);
    void showTrouble(Trouble trouble);
    /// Forgets a failure that may have passed.
    void lookAgain();
    void tryAgain();

    World* m_world = nullptr;
    Trouble m_trouble = Trouble::None;
    QLabel* m_text;
    QPushButton* m_button;
};

} // namespace sheetsmith::ui
