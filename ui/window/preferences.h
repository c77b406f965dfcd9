#pragma once

#include "ui/window/appearance.h"

#include <QSettings>

/// What the window remembers between runs. None of it is in the world file.
namespace sheetsmith::ui::preferences {

/// Those whose files are there, newest first.
QStringList recentWorlds();
void addRecentWorld(const QString& path);

/// The world that was open when the program ended; empty if none was.
QString lastWorld();
void setLastWorld(const QString& path);

/// The one that was chosen, or else the system's.
QString language();
void setLanguage(const QString& code);

Appearance appearance();
void setAppearance(Appearance appearance);

/// Foundry's Data folder: the one that was chosen, or else one in a usual place. Empty if it is not there.
QString foundryData();
void setFoundryFolder(const QString& folder);
/// The folder with Foundry's own icons, if one was chosen and is still there.
QString foundryPublic();
void setFoundryPublic(const QString& folder);

/// The world that was made by importing this folder; empty if none was, or its file is gone.
QString worldMadeFrom(const QString& folder);
void setWorldMadeFrom(const QString& folder, const QString& worldPath);

/// The settings that belong to one world: its tabs, its export folder.
class WorldSettings : public QSettings
{
public:
    explicit WorldSettings(const QString& worldPath);
};

} // namespace sheetsmith::ui::preferences
