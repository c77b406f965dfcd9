#pragma once

#include "ui/editors/binding.h"

/// What a form may show its user, and let them change. The model enforces it; this keeps the form from offering more.
namespace sheetsmith::ui {

class Editor;

Access::Level levelOf(const World& world, const Uuid& uuid);
bool mayRead(const Binding& binding, const Path& path);
/// Empty if the user may change the field or, with an empty path, the document.
QString whyReadOnly(const Binding& binding, const Path& path);
/// Leaves an editor's texts to be read and copied, and turns off its other controls, but for those whose
/// property "onlyReads" is set.
void lockInputs(Editor& editor);

/// Preparing fills in initial values for hidden fields, which would be taken for the true ones. This removes them.
Preparation readablePart(const World& world, Preparation preparation);

} // namespace sheetsmith::ui
