#include "ui/window/preferences.h"

#include "model/package/app_language.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLocale>

namespace sheetsmith::ui::preferences {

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

WorldSettings::WorldSettings(const QString& worldPath)
{
    const QByteArray path = QFileInfo(worldPath).absoluteFilePath().toUtf8();
    beginGroup("world-" + QCryptographicHash::hash(path, QCryptographicHash::Sha1).toHex().left(16));
}

} // namespace sheetsmith::ui::preferences
