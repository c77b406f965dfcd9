#pragma once

#include "ui/editors/binding.h"

#include <functional>

class QWidget;

namespace sheetsmith::ui {

/// Opens the picker for a reference field, and hands `take` the value to store unless `owner` has gone by then.
void pickReference(QWidget* owner, Binding& binding, const Field& field, const std::function<void(const Json&)>& take);

} // namespace sheetsmith::ui
