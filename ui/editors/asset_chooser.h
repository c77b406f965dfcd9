#pragma once

#include "model/world/world.h"

class QWidget;

namespace sheetsmith::ui {

/// These return an asset path, or nothing if the user cancels.
/// Offers the images that the world embeds, and a file.
QString chooseImage(QWidget* parent, World& world, const QString& current);
/// For a file outside the asset folders, it offers to add the file's folder to them.
QString chooseAssetFile(QWidget* parent, World& world, const QString& nameFilter = {});

} // namespace sheetsmith::ui
