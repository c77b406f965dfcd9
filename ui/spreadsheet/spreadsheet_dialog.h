#pragma once

#include "model/bulk/plan.h"

class QWidget;

namespace sheetsmith::ui {

/// Shows which field each column of a file fills and what that changes. Returns the plan if the user applied it.
std::optional<Plan> askAndApplySpreadsheet(QWidget* parent, World& world, const QString& file,
                                           const std::optional<QString>& pack);

} // namespace sheetsmith::ui
