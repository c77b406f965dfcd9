#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Whether the document has an ownership that counts: one of the world itself, or a page of such a journal.
bool hasOwnership(const World& world, const Uuid& uuid);
/// Starts from the first document, and gives all of them the levels that are shown.
void askOwnership(QWidget* parent, World& world, const QList<Uuid>& uuids);

} // namespace sheetsmith::ui
