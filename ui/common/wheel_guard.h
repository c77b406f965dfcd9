#pragma once

#include <QWheelEvent>
#include <QWidget>

namespace sheetsmith::ui {

/// A combo box, spin box or slider that leaves the wheel to the page around it.
template <typename Control>
class WheelGuarded : public Control
{
public:
    WheelGuarded() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace sheetsmith::ui
