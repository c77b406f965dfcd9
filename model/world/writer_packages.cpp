#include "model/base/json_text.h"
#include "model/migration/migration_pass.h"
#include "model/package/package_list.h"
#include "model/world/world_state.h"
#include "model/world/writer.h"

namespace sheetsmith {
namespace {

/// A package, without its images, and the world's schema version of it.
QByteArray packedForUndo(const Package& package, const Json& version)
{
    Json files = Json::object();
    for (auto file = package.files.begin(); file != package.files.end(); ++file)
        files.set(file.key(), QString::fromLatin1(file->toBase64()));
    Json packed = Json::object({{"enabled", package.enabled}, {"folder", package.folder}, {"files", files}});
    packed.set("version", version);
    return qCompress(writeJson(packed));
}

} // namespace

void Writer::putPackage(const Package& package)
{
    m_world.access().requireAdmin();
    const Package* system = m_world.m_state->catalog->system();
    Package stored = package;
    if (package.kind == Package::Kind::System && system && system->id != package.id)
        stored.enabled = false;
    if (const Package* known = packageWithId(m_world.packages(), package.id); known && known->kind != package.kind)
        fail(Error{QObject::tr("The world has another kind of package with the id %1.").arg(package.id),
                   package.folder});
    // A package that is off is checked too, or the error would come only with turning it on.
    if (!stored.enabled && package.kind == Package::Kind::System)
        static_cast<void>(Catalog({package}, m_world.m_state->language));
    m_world.store().packages().put(stored);
    m_world.m_state->packagesChanged();
    followModels();
    refuseOlderPackage(m_world.store(), package, m_world.catalog()->migrations(package.id).size());
}

bool Writer::hadPackage(const QString& id) const
{
    return packageWithId(m_packagesAtStart, id) != nullptr;
}

void Writer::keepPackageForUndo(const QString& id)
{
    // One that is new is turned off instead.
    Package earlier = *packageWithId(hadPackage(id) ? m_packagesAtStart : m_world.packages(), id);
    earlier.enabled = earlier.enabled && hadPackage(id);
    m_world.store().steps().putPackage(step(), id,
                                       packedForUndo(earlier, m_world.store().setting(SchemaVersion::settingOf(id))));
    m_changes.everything = true;
}

/// The step's packages and the world's trade places.
void Writer::swapPackages(qint64 step, bool backwards)
{
    Store& store = m_world.store();
    const QMap<QString, QByteArray> kept = store.steps().packagesOf(step);
    for (auto each = kept.begin(); each != kept.end(); ++each) {
        const QString& id = each.key();
        Package package = *packageWithId(m_world.packages(), id);
        const Json version = store.setting(SchemaVersion::settingOf(id));
        store.steps().putPackage(step, id, packedForUndo(package, version));

        const Json other = parseJson(qUncompress(*each)).orThrow();
        package.enabled = other["enabled"].toBool();
        package.folder = other["folder"].toString();
        package.files.clear();
        for (const auto& [file, content] : other["files"].members())
            package.files.insert(file, QByteArray::fromBase64(content.toString().toLatin1()));
        store.packages().put(package);
        store.setSetting(SchemaVersion::settingOf(id), merged(Json::object(), other["version"]));
        store.setSetting(SchemaVersion::declinedSettingOf(id), backwards ? version["number"].toNumber() : 0);
        store.migrationLog().add({backwards ? LoggedMigration::Event::Undone : LoggedMigration::Event::Redone, id,
                                  int(other["version"]["number"].toNumber())});
    }
    if (!kept.isEmpty()) {
        m_world.m_state->packagesChanged();
        followModels();
        m_changes.everything = true;
    }
}

} // namespace sheetsmith
