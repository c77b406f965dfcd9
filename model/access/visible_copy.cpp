#include "model/access/visible_copy.h"

#include "model/store/store.h"
#include "model/world/stored_files.h"
#include "model/world/writer.h"

#include <QFile>

namespace sheetsmith {
namespace {

QList<Package> packagesWithImages(const World& world)
{
    QList<Package> packages = world.packages();
    for (Package& package : packages) {
        for (const QString& path : world.embeddedAssets()) {
            if (path.startsWith(package.assetRoot() + '/'))
                package.files.insert(path.mid(package.assetRoot().size() + 1), world.asset(path));
        }
    }
    return packages;
}

void copyVisibleDocuments(const World& world, Writer& writer, World& copy, const Progress& progress)
{
    const Transaction snapshot = world.store().snapshot();
    const Access access = world.access();
    const DocumentTable documents = world.store().documents();
    for (const Pack& pack : world.packs().orThrow())
        writer.putPack(pack);
    const QList<Uuid> uuids = documents.all();
    for (qsizetype i = 0; i < uuids.size(); ++i) {
        progress.report(i, uuids.size(), QObject::tr("Copying documents"));
        const Json shown = access.visible(uuids[i], documents.source(uuids[i]).parsed());
        for (const FileUse& use : filesIn(shown)) {
            const QString hash = use.value["sha256"].toString();
            const Json facts = world.store().files().factsOf(hash);
            if (!facts.isAbsent() && copy.store().files().factsOf(hash).isAbsent())
                copy.store().files().add(hash, facts, world.store().files().contentOf(hash));
        }
        writer.apply(restore(*copy.catalog(), uuids[i], {}, shown), Writer::Rules::AsItIs);
    }
    copy.setAssetFolders(world.assetFolders()).orThrow();
}

} // namespace

Status writeVisibleCopy(const World& world, const QString& path, const Progress& progress)
{
    auto created = World::create(path, packagesWithImages(world));
    if (!created)
        return created.error();
    const Status filled = guarded([&] {
        World& copy = **created;
        copy.write({}, [&](Writer& writer) { copyVisibleDocuments(world, writer, copy, progress); }).orThrow();
        // A first Undo should not empty the world.
        copy.store().steps().remove(copy.store().steps().nextToUndo().value_or(LoggedStep()).key);
    });
    created->reset();
    if (!filled)
        QFile::remove(path);
    return filled;
}

} // namespace sheetsmith
