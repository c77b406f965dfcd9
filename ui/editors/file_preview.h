#pragma once

#include "model/world/world.h"

#include <QPixmap>

class QWidget;

/// Showing and saving the value of a File field. `holder` is the document that has it.
namespace sheetsmith::ui {

/// "image/png · 12 kB · 640 × 480".
QString fileDetails(const Json& file);

/// Cached. Null unless the file is an image that can be shown.
QPixmap fileThumbnail(const World& world, const Uuid& holder, const Json& file, int side, qreal devicePixelRatio);

/// Shows an image or a text in a window of its own, from which any file can be saved. Nothing is handed to another
/// program.
void showFilePreview(QWidget* parent, const Json& file, const QByteArray& content);

/// Asks where to, and says so if it fails.
void saveFileAs(QWidget* parent, const Json& file, const QByteArray& content);

} // namespace sheetsmith::ui
