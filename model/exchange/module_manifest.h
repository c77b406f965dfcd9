#pragma once

#include "model/exchange/module_export.h"

#include <QVersionNumber>

namespace sheetsmith {

/// Works out a module's manifest from what goes into the module.
class ModuleManifest
{
public:
    explicit ModuleManifest(const World& world);

    /// Whether an export wrote this manifest, for the module of this id.
    static bool isOfExport(const Json& manifest, const QString& id);

    void addPack(const Pack& pack) { m_packs.append(pack); }
    void addDocument(const Uuid& uuid, const Json& source);

    /// Whether there are packs that Foundry takes only with a system, and none is known.
    bool lacksSystem() const;
    /// Laid over the manifest of an earlier export. Calls fail() if the module would require itself.
    Json written(const ModuleOptions& options, const Json& earlier) const;

private:
    Json packEntries(const Json& earlier) const;
    bool needsSystem() const;

    QString m_system;
    QString m_systemVersion;
    /// What the system or the Foundry world says of Foundry's version, for documents that say nothing.
    QVersionNumber m_packagesCore;
    QVersionNumber m_documentsCore;
    QList<Pack> m_packs;
    QStringList m_modules;
};

} // namespace sheetsmith
