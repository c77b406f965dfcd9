#pragma once

#include <QString>

class QWidget;

namespace sheetsmith::ui {

/// Where new worlds go: Documents/Sheetsmith, or the setting "worldsFolder". It need not exist.
QString worldsFolder();
/// A path in that folder that no file has yet: "Name.sheetsmith", or else "Name 2.sheetsmith".
QString unusedWorldPath(const QString& name);
QString withWorldSuffix(const QString& path);
/// By its name, or by starting as an SQLite file does.
bool looksLikeWorld(const QString& path);

/// Empty if the user cancels.
QString askWorldToOpen(QWidget* parent, const QString& startFolder);
QString askNewWorldPath(QWidget* parent, const QString& suggestion);

} // namespace sheetsmith::ui
