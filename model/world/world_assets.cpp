#include "model/base/files.h"
#include "model/package/foundry_folders.h"
#include "model/world/world_state.h"

#include <QDir>
#include <QUrl>

namespace sheetsmith {
namespace {

/// A folder, and the start of the asset paths that lead into it.
struct AssetRoot {
    QString prefix;
    QString folder;
};

QList<AssetRoot> assetRootsOf(const World& world)
{
    QList<AssetRoot> roots;
    QStringList folders = world.assetFolders();
    for (const Package& package : world.packages()) {
        if (!package.folder.isEmpty())
            roots.append({package.assetRoot() + '/', package.folder});
        if (const QString data = foundryDataAround(package.folder); !data.isEmpty() && !folders.contains(data))
            folders.append(data);
    }
    for (const QString& folder : std::as_const(folders))
        roots.append({{}, folder});
    for (const QString& folder : std::as_const(folders)) {
        if (const QString core = foundryDataAround(folder) == folder ? findFoundryPublic(folder) : QString();
            !core.isEmpty())
            roots.append({{}, core});
    }
    return roots;
}

QByteArray findAsset(const World& world, const QString& path)
{
    if (const auto embedded = guarded([&] { return world.store().packages().asset(path); });
        embedded && !embedded->isEmpty())
        return *embedded;
    for (const auto& [prefix, folder] : assetRootsOf(world)) {
        const QString file = path.startsWith(prefix) ? pathInside(folder, path.mid(prefix.size())) : QString();
        // Closing any file of the open world would drop SQLite's locks on it.
        const QFileInfo info(file);
        if (info.isFile() && !info.canonicalFilePath().startsWith(QFileInfo(world.path()).canonicalFilePath()))
            return readFile(file).valueOr({});
    }
    return {};
}

} // namespace

QByteArray World::asset(const QString& path) const
{
    if (path.startsWith(u"data:image/"))
        return QByteArray::fromBase64(path.section(";base64,", 1).toLatin1());
    const QString written = path.startsWith('/') ? path.mid(1) : path;
    const QString decoded = QUrl::fromPercentEncoding(written.section('?', 0, 0).toUtf8());
    const QByteArray content = findAsset(*this, decoded);
    return content.isEmpty() && decoded != written ? findAsset(*this, written) : content;
}

QString World::assetPathOf(const QString& file) const
{
    for (const auto& [prefix, folder] : assetRootsOf(*this)) {
        const QString relative = QDir(folder).relativeFilePath(file);
        if (!pathInside(folder, relative).isEmpty())
            return prefix + QString::fromLatin1(QUrl::toPercentEncoding(relative, "/"));
    }
    return {};
}

QStringList World::embeddedAssets() const
{
    return guarded([&] { return store().packages().assetPaths(); }).valueOr({});
}

QStringList World::assetFolders() const
{
    return m_state->assetFolders;
}

Status World::setAssetFolders(const QStringList& folders)
{
    return statusOf(write({}, [&](Writer&) {
        access().requireAdmin();
        store().setSetting("assetFolders", Json::strings(folders));
        m_state->packagesChanged();
    }));
}

} // namespace sheetsmith
