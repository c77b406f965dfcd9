#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// The name of the command for a document: an item outside an actor is the source, not the copy.
QString refreshCaption(const Uuid& target);

/// Compares copies with their sources, asks which values to take, and refreshes them. `targets` are as for
/// planRefresh(). Returns a line for the status bar, which is empty if the user cancelled.
QString askAndRefresh(QWidget* parent, World& world, const QList<Uuid>& targets);

} // namespace sheetsmith::ui
