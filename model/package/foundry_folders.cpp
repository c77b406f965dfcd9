#include "model/package/foundry_folders.h"

#include "model/base/files.h"

#include <QDir>
#include <QStandardPaths>

namespace sheetsmith {
namespace {

constexpr std::pair<Package::Kind, const char*> foldersOfKinds[] = {
    {Package::Kind::World, "worlds"},
    {Package::Kind::System, "systems"},
    {Package::Kind::Module, "modules"},
};

bool isFoundryData(const QString& folder)
{
    return folder.endsWith("/Data") &&
           std::any_of(std::begin(foldersOfKinds), std::end(foldersOfKinds),
                       [&](const auto& part) { return QFileInfo(folder + '/' + part.second).isDir(); });
}

QStringList systemsNamedBy(const Json& manifest)
{
    QStringList ids = manifest["system"].isString() ? QStringList{manifest["system"].toString()}
                                                    : manifest["system"].toStrings() + manifest["systems"].toStrings();
    for (const Json& system : manifest["relationships"]["systems"].items())
        ids.append(system["id"].toString());
    ids.removeAll(QString());
    ids.removeDuplicates();
    return ids;
}

} // namespace

QStringList usualFoundryFolders()
{
    QStringList folders{QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/FoundryVTT"};
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
    folders << QDir::home().filePath(".local/share/FoundryVTT") << QDir::home().filePath("FoundryVTT")
            << "/local/FoundryVTT";
    folders.removeDuplicates();
#endif
    return folders;
}

QString foundryDataAt(const QString& folder)
{
    if (folder.isEmpty())
        return {};
    const QDir root(QDir(folder).absolutePath());
    const QString moved = readJsonFile(root.filePath("Config/options.json")).valueOr({})["dataPath"].toString();
    for (const QString& place : {QString(moved).replace('\\', '/'), root.path()}) {
        const QString data = QDir::cleanPath(root.absoluteFilePath(place) + "/Data");
        if (!place.isEmpty() && isFoundryData(data))
            return data;
    }
    return foundryDataAround(root.path());
}

QString foundryDataAround(const QString& path)
{
    if (path.isEmpty())
        return {};
    QString folder = QDir::cleanPath(QDir(path).absolutePath());
    while (!folder.isEmpty() && !isFoundryData(folder))
        folder.truncate(std::max<qsizetype>(0, folder.lastIndexOf('/')));
    return folder;
}

QString foundryPublicAt(const QString& folder)
{
    if (folder.isEmpty() || !QFileInfo(folder).isDir())
        return {};
    for (const char* below : {"/public", "/resources/app/public", "/App/resources/app/public",
                              "/Contents/Resources/app/public", "/app/public", ""}) {
        if (QFileInfo(folder + below + "/icons/svg").isDir())
            return QDir::cleanPath(folder + below);
    }
    return {};
}

QString findFoundryPublic(const QString& dataFolder)
{
    const QString userData = QFileInfo(dataFolder).path();
    QStringList places{userData};
    for (const QString& parent : {QFileInfo(userData).path(), QDir::homePath()}) {
        for (const char* name : {"/foundryvtt", "/FoundryVTT", "/foundry"})
            places.append(parent + name);
    }
#if defined(Q_OS_WIN)
    places << qEnvironmentVariable("ProgramFiles") + "/Foundry Virtual Tabletop"
           << qEnvironmentVariable("LOCALAPPDATA") + "/Programs/Foundry Virtual Tabletop";
#elif defined(Q_OS_MACOS)
    places << "/Applications/Foundry Virtual Tabletop.app";
#else
    places << "/opt/foundryvtt";
#endif
    for (const QString& place : std::as_const(places)) {
        if (QString found = foundryPublicAt(place); !found.isEmpty())
            return found;
    }
    return {};
}

QList<InstalledPackage> installedPackages(const QString& dataFolder)
{
    QList<InstalledPackage> found;
    QHash<QString, QString> systemTitles;
    for (const auto& [kind, part] : foldersOfKinds) {
        const qsizetype first = found.size();
        for (const QFileInfo& folder : QDir(dataFolder + '/' + part).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            const QString file = folder.filePath() + '/' + manifestName(kind);
            if (!QFileInfo::exists(file))
                continue;
            const Result<Json> manifest = readJsonFile(file);
            const Package package{folder.fileName(), kind, true, folder.filePath(), manifest.valueOr({}), {}};
            found.append({kind, package.folder, package.title(), package.version(), systemsNamedBy(package.manifest),
                          package.manifest["packs"].size(), manifest ? QString() : manifest.error().text()});
            if (kind == Package::Kind::System)
                systemTitles.insert(package.id, package.title());
        }
        std::sort(found.begin() + first, found.end(), [](const InstalledPackage& a, const InstalledPackage& b) {
            if (a.kind == Package::Kind::Module && (a.packs > 0) != (b.packs > 0))
                return a.packs > 0;
            return a.title.toCaseFolded().localeAwareCompare(b.title.toCaseFolded()) < 0;
        });
    }
    for (InstalledPackage& package : found) {
        for (QString& system : package.systems)
            system = systemTitles.value(system, system);
    }
    return found;
}

} // namespace sheetsmith
