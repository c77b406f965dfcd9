#pragma once

#include "model/bulk/operation.h"

class QWidget;

namespace sheetsmith::ui {

class BulkBinding;

/// Asks what to add to, take from or multiply a number by, or which member to add to or remove from a set.
std::optional<Operation> askForCalculation(QWidget* parent, const BulkBinding& binding, const Path& path);

} // namespace sheetsmith::ui
