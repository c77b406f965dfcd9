#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// Shows a collection's form, and stores the record once it keeps to the rules. Null if the user cancels.
Uuid askAndCreateRecord(QWidget* parent, World& world, const QString& collection);

/// Whether a plain copy would be refused, since the record has values that must be unique.
bool hasUniqueValues(const World& world, const Uuid& record);
/// The same form, filled in from a record.
Uuid askAndDuplicateRecord(QWidget* parent, World& world, const Uuid& record);

/// Asks for a name, and gives that collection an empty first record, which it returns.
Uuid askAndStartCollection(QWidget* parent, World& world);

} // namespace sheetsmith::ui
