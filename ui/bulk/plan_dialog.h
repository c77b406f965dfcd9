#pragma once

#include "model/bulk/plan.h"

#include <functional>

class QWidget;

namespace sheetsmith::ui {

/// Runs on a worker, with a world of its own.
using Planning = std::function<Result<Plan>(const World&, const Progress&)>;

/// Plans on a worker, shows the preview, and applies what the user leaves ticked. True if it was applied.
bool runPlan(QWidget* parent, World& world, const QString& title, const Planning& planning);

/// The steps of runPlan(), for a dialog with a PlanView of its own. Each shows its errors.
/// There is no plan if planning failed or was cancelled.
std::optional<Plan> planOnWorker(QWidget* parent, World& world, const QString& title, const Planning& planning);
bool previewAndApply(QWidget* parent, World& world, const QString& title, const Plan& plan);
bool applyOnWorker(QWidget* parent, World& world, const QString& title, const Plan& plan);

} // namespace sheetsmith::ui
