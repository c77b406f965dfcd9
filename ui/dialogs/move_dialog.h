#pragma once

#include "model/world/commands.h"

class QWidget;

namespace sheetsmith::ui {

enum class Transfer { Move, Copy };

/// Asks for a pack or folder that can hold these documents.
std::optional<Place> askPlace(QWidget* parent, const World& world, const QList<Uuid>& uuids, Transfer transfer);

} // namespace sheetsmith::ui
