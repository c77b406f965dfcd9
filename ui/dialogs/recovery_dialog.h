#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace sheetsmith::ui {

/// Says that a world is damaged, offers its newest sound backup, and puts that in its place. `letGo` closes the world
/// once the user has agreed, and may still refuse. True if the world was replaced.
bool offerRecovery(QWidget* parent, const QString& worldPath, const std::function<bool()>& letGo = {});

} // namespace sheetsmith::ui
