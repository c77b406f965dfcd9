#pragma once

#include "model/world/commands.h"

class QWidget;

namespace sheetsmith::ui {

/// Lists what refers to the documents, and asks whether to delete them all the same. True at once if nothing does.
bool mayDelete(QWidget* parent, const World& world, const QList<Uuid>& uuids,
               FolderContents contents = FolderContents::MoveUp);

} // namespace sheetsmith::ui
