#include "ui/window/preferences.h"

#include "model/package/app_language.h"
#include "model/package/foundry_folders.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLocale>

namespace sheetsmith::ui::preferences {
namespace {

QString settingsKeyOf(const QString& path)
{
    const QByteArray absolute = QFileInfo(path).absoluteFilePath().toUtf8();
    return QCryptographicHash::hash(absolute, QCryptographicHash::Sha1).toHex().left(16);
}

} // namespace

QStringList recentWorlds()
{
    QStringList paths = QSettings().value("recentWorlds").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentWorld(const QString& path)
{
    QSettings settings;
    QStringList paths = QStringList{path} + settings.value("recentWorlds").toStringList();
    paths.removeDuplicates();
    settings.setValue("recentWorlds", paths.mid(0, 9));
}

QString lastWorld()
{
    return QSettings().value("lastWorld").toString();
}

void setLastWorld(const QString& path)
{
    QSettings().setValue("lastWorld", path);
}

QString language()
{
    const QString chosen = QSettings().value("language").toString();
    if (!chosen.isEmpty())
        return chosen;
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (const QString code = wanted.section('-', 0, 0); applicationLanguages().contains(code))
            return code;
    }
    return "en";
}

void setLanguage(const QString& code)
{
    QSettings().setValue("language", code);
}

Appearance appearance()
{
    return Appearance(std::clamp(QSettings().value("appearance").toInt(), 0, int(Appearance::Dark)));
}

void setAppearance(Appearance appearance)
{
    QSettings().setValue("appearance", int(appearance));
}

QString foundryData()
{
    const QString chosen = QSettings().value("foundryFolder").toString();
    for (const QString& folder : chosen.isEmpty() ? usualFoundryFolders() : QStringList{chosen}) {
        if (QString data = foundryDataAt(folder); !data.isEmpty())
            return data;
    }
    return {};
}

void setFoundryFolder(const QString& folder)
{
    QSettings().setValue("foundryFolder", folder);
}

QString foundryPublic()
{
    return foundryPublicAt(QSettings().value("foundryPublic").toString());
}

void setFoundryPublic(const QString& folder)
{
    QSettings().setValue("foundryPublic", folder);
}

QString worldMadeFrom(const QString& folder)
{
    const QString world = QSettings().value("madeFrom/" + settingsKeyOf(folder)).toString();
    // The file may have been deleted since, and its name given to another world.
    const bool isSame = !world.isEmpty() && WorldSettings(world).value("madeFrom") == settingsKeyOf(folder);
    return isSame && QFileInfo::exists(world) ? world : QString();
}

void setWorldMadeFrom(const QString& folder, const QString& worldPath)
{
    QSettings().setValue("madeFrom/" + settingsKeyOf(folder), worldPath);
    WorldSettings(worldPath).setValue("madeFrom", settingsKeyOf(folder));
}

WorldSettings::WorldSettings(const QString& worldPath)
{
    beginGroup("world-" + settingsKeyOf(worldPath));
}

} // namespace sheetsmith::ui::preferences
