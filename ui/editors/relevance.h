#pragma once

#include "ui/editors/binding.h"

/// How much a field matters, judged from what the world's documents hold. Where a sheet file arranges the form, or
/// there are few documents, nothing is judged and all fields rank alike.
namespace sheetsmith::ui {

/// Whether the documents decide the arrangement.
bool isArrangedByUse(const DocumentSchema& schema);
/// Hardly any document sets it, and neither does this one.
bool isSeldom(const Binding& binding, const FieldNode& node, const Json& value);
/// From 0 to 1: how much the documents differ in the best of the fields that it shows.
double interestOf(Binding& binding, const FieldNode& node);
/// Whether it is empty here, and not among the fields that most documents fill in.
bool isIdle(Binding& binding, const FieldNode& node);
Weights weightsOf(const Binding& binding, const FieldNode& node, const Json& value);
/// What the system's tokens show on their first bar, which is usually the hit points. May be empty.
Path vitalPath(const Binding& binding);
/// Whether it is that bar's value, or a group around it. Those are always shown.
bool isVital(const Binding& binding, const FieldNode& node);

} // namespace sheetsmith::ui
