#pragma once

#include "model/world/world.h"

namespace sheetsmith {

/// Copies into a module the images and sounds that another Foundry would lack: those of a Foundry world, uploads, and
/// those that come with a package that Foundry does not have installed. Every failure calls fail().
class ModuleMedia
{
public:
    /// Its folder in the module.
    static constexpr const char* folderName = "media";

    ModuleMedia(const World& world, QString moduleId, QString moduleFolder);

    /// Copies what the value shows, and gives it with the paths of the copies.
    Json withCopies(const Json& value);
    int fileCount() const { return int(m_files.size()); }

private:
    QString pathInModule(const QString& written);
    bool belongsInModule(const QString& path) const;

    const World& m_world;
    QString m_moduleId;
    QString m_moduleFolder;
    QStringList m_extensions;
    QSet<QString> m_embedded;
    QStringList m_ownFolders;
    QHash<QString, QString> m_paths;
    QSet<QString> m_files;
};

} // namespace sheetsmith
