#include "model/exchange/module_media.h"

#include "model/base/files.h"
#include "model/exchange/text_replacing.h"
#include "model/package/foundry_folders.h"
#include "model/schema/string_fields.h"

#include <QFileInfo>
#include <QUrl>

namespace sheetsmith {

ModuleMedia::ModuleMedia(const World& world, QString moduleId, QString moduleFolder)
    : m_world(world)
    , m_moduleId(std::move(moduleId))
    , m_moduleFolder(std::move(moduleFolder))
    , m_extensions(extensionsOf("TEXTURE") + extensionsOf("AUDIO") + QStringList{"pdf"})
    , m_ownFolders(world.assetFolders())
{
    QStringList embedded = world.embeddedAssets();
    for (const Package& package : world.packages()) {
        if (const QString data = foundryDataAround(package.folder); !data.isEmpty()) {
            m_ownFolders.append(data);
            embedded.removeIf([&](const QString& path) { return path.startsWith(package.assetRoot() + '/'); });
        }
    }
    m_embedded = QSet<QString>(embedded.cbegin(), embedded.cend());
    m_ownFolders.removeIf([](const QString& folder) { return foundryPublicAt(folder) == folder; });
}

Json ModuleMedia::withCopies(const Json& value)
{
    if (value.isString()) {
        static const QRegularExpression sources(R"((\s(?:src|poster)=")([^"]+))");
        const QString text = value.toString();
        if (!text.contains('<'))
            return pathInModule(text);
        return withMatchesReplaced(text, sources, [&](const QRegularExpressionMatch& match) -> QString {
            const QString written = match.captured(2).replace("&amp;", "&");
            const QString path = pathInModule(written);
            return path == written ? match.captured() : QString(match.captured(1) + path.toHtmlEscaped());
        });
    }
    Json result = value;
    for (const QString& key : value.keys()) {
        if (const Json changed = withCopies(value[key]); changed != value[key])
            result.set(key, changed);
    }
    return result;
}

bool ModuleMedia::belongsInModule(const QString& path) const
{
    if (m_embedded.contains(path) || path.startsWith(u"worlds/"))
        return true;
    return !path.startsWith(u"systems/") && !path.startsWith(u"modules/") &&
           std::any_of(m_ownFolders.cbegin(), m_ownFolders.cend(),
                       [&](const QString& folder) { return QFileInfo(pathInside(folder, path)).isFile(); });
}

QString ModuleMedia::pathInModule(const QString& written)
{
    if (!written.contains('.'))
        return written;
    const QString bare = written.section('?', 0, 0).mid(written.startsWith('/') ? 1 : 0);
    if (!m_extensions.contains(bare.mid(bare.lastIndexOf('.') + 1), Qt::CaseInsensitive))
        return written;
    if (const auto known = m_paths.constFind(written); known != m_paths.cend())
        return *known;

    const QString path = QUrl::fromPercentEncoding(bare.toUtf8());
    const QString copy = pathInside(m_moduleFolder + '/' + folderName, path);
    const QByteArray content = !copy.isEmpty() && belongsInModule(path) ? m_world.asset(written) : QByteArray();
    if (content.isEmpty())
        return *m_paths.insert(written, written);
    writeFile(copy, content).orThrow();
    m_files.insert(copy);
    return *m_paths.insert(written, "modules/" + m_moduleId + '/' + folderName + '/' + bare);
}

} // namespace sheetsmith
