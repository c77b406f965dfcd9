#include "model/exchange/module_manifest.h"

#include "model/document/levels.h"
#include "model/package/catalog.h"

namespace sheetsmith {
namespace {

bool isSystemSpecific(const Pack& pack)
{
    return QStringList{"Actor", "Item", "ActiveEffect", "Adventure"}.contains(pack.kind);
}

QVersionNumber versionIn(const Json& value)
{
    return QVersionNumber::fromString(value.isNumber() ? value.numberText() : value.toString());
}

Json entryWith(const Json& list, const char* key, const Json& value)
{
    const auto found =
        std::find_if(list.items().begin(), list.items().end(), [&](const Json& entry) { return entry[key] == value; });
    return found == list.items().end() ? Json::object() : *found;
}

void addRelationship(Json& manifest, const QString& list, const Json& entry)
{
    Json entries = manifest["relationships"][list];
    if (entryWith(entries, "id", entry["id"]).size() == 0)
        entries.append(entry);
    manifest.setAt({"relationships", list}, entries);
}

} // namespace

ModuleManifest::ModuleManifest(const World& world)
{
    for (const Package& package : world.packages()) {
        if (package.kind == Package::Kind::World) {
            m_system = package.manifest["system"].toString();
            m_packagesCore = versionIn(package.manifest["coreVersion"]);
        }
    }
    if (const Package* system = world.catalog()->system()) {
        m_system = system->id;
        m_systemVersion = system->version();
        if (m_packagesCore.isNull())
            m_packagesCore = versionIn(system->manifest["compatibility"]["verified"]);
    }
}

bool ModuleManifest::isOfExport(const Json& manifest, const QString& id)
{
    return manifest["id"] == Json(id) && manifest["flags"]["sheetsmith"]["exported"].toBool();
}

void ModuleManifest::addDocument(const Uuid& uuid, const Json& source)
{
    if (m_system.isEmpty())
        m_system = source["_stats"]["systemId"].toString();
    for (const Level& level : levelsOf(uuid, source)) {
        m_documentsCore = std::max(m_documentsCore, versionIn(level.source["_stats"]["coreVersion"]));
        const QString type = subtypeOf(level.uuid.kind(), level.source);
        if (type.contains('.') && !m_modules.contains(type.section('.', 0, 0)))
            m_modules.append(type.section('.', 0, 0));
    }
}

bool ModuleManifest::needsSystem() const
{
    return std::any_of(m_packs.begin(), m_packs.end(), isSystemSpecific);
}

bool ModuleManifest::lacksSystem() const
{
    return m_system.isEmpty() && needsSystem();
}

Json ModuleManifest::packEntries(const Json& earlier) const
{
    Json entries = Json::array();
    for (const Pack& pack : m_packs) {
        Json entry = entryWith(earlier, "name", pack.name());
        entry.set("name", pack.name());
        entry.set("label", pack.label);
        entry.set("path", QString("packs/" + pack.name()));
        entry.set("type", pack.kind);
        if (isSystemSpecific(pack) && !m_system.isEmpty())
            entry.set("system", m_system);
        entries.append(entry);
    }
    return entries;
}

Json ModuleManifest::written(const ModuleOptions& options, const Json& earlier) const
{
    if (m_modules.contains(options.id))
        fail(QObject::tr("The documents need the module %1 for their types. Choose another id.").arg(options.id));
    Json manifest = earlier;
    manifest.set("id", options.id);
    manifest.set("title", options.title.isEmpty() ? earlier["title"].toString(options.id) : options.title);
    manifest.set("version", options.version.isEmpty() ? earlier["version"].toString("1.0.0") : options.version);

    // Foundry migrates older documents, but not newer ones.
    constexpr int firstWithLevelDb = 11;
    const int minimum = std::max(firstWithLevelDb, m_documentsCore.majorVersion());
    manifest.setAt({"compatibility", "minimum"}, QString::number(minimum));
    const int verified = std::max(minimum, m_packagesCore.majorVersion());
    if (versionIn(earlier["compatibility"]["verified"]).majorVersion() < verified)
        manifest.setAt({"compatibility", "verified"}, QString::number(verified));

    if (needsSystem() && !m_system.isEmpty()) {
        Json system = Json::object({{"id", m_system}, {"type", "system"}});
        if (!m_systemVersion.isEmpty())
            system.setAt({"compatibility", "verified"}, m_systemVersion);
        addRelationship(manifest, "systems", system);
    }
    for (const QString& id : m_modules)
        addRelationship(manifest, "requires", Json::object({{"id", id}, {"type", "module"}}));
    manifest.set("packs", packEntries(earlier["packs"]));
    manifest.setAt({"flags", "sheetsmith", "exported"}, true);
    return manifest;
}

} // namespace sheetsmith
