#pragma once

#include "ui/editors/binding.h"

namespace sheetsmith::ui {

/// A field's label; for an entry that is known only by an index or an id, its name or its type if it has one.
QString titleOf(const Binding& binding, const FieldNode& node);
/// The label of the variant that a value has, unless its title says so already.
QString variantOf(const Binding& binding, const FieldNode& node);
/// A few words on a field that is folded away.
QString summaryOf(const Binding& binding, const FieldNode& node);

} // namespace sheetsmith::ui
