#pragma once

#include "ui/browser/shelves.h"

class QWidget;

namespace sheetsmith::ui {

/// Finds and replaces words in the whole world, in `scope` or in the selected documents, after a preview.
/// True if something was replaced.
bool askAndReplace(QWidget* parent, World& world, const Scope& scope, const QList<Uuid>& selected);

} // namespace sheetsmith::ui
