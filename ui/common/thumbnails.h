#pragma once

#include "model/world/world.h"

#include <QPixmap>

namespace sheetsmith::ui {

/// An image's bytes, scaled to fit a square of `side` logical pixels. Null if they are none, or not safe to decode.
QPixmap pictureOf(const QByteArray& bytes, int side, qreal devicePixelRatio);

/// The image at an asset path, scaled to fit a square of `side` logical pixels, and cached. Null if there is none.
QPixmap thumbnail(const World& world, const QString& assetPath, int side, qreal devicePixelRatio);

/// A document's image, or else a tile with its initials, in a colour that comes from its name.
QPixmap portrait(const World& world, const QString& assetPath, const QString& name, int side, qreal devicePixelRatio);

} // namespace sheetsmith::ui
