#include "model/exchange/import_plan.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/exchange/collection_file.h"
#include "model/exchange/pack_names.h"
#include "model/exchange/package_folder.h"
#include "model/exchange/source_file.h"
#include "model/package/package_list.h"

#include <QDir>
#include <QSet>

#include <algorithm>

namespace sheetsmith {
namespace {

bool liesIn(const QString& path, const QString& folder)
{
    return path == folder || path.startsWith(folder + '/');
}

/// Empty if the path is in no package.
QString packageFolderAround(const QString& path)
{
    for (QString folder = path, below; folder != below; below = std::exchange(folder, QFileInfo(folder).path())) {
        if (isPackageFolder(folder))
            return folder;
    }
    return {};
}

class ImportPlanner
{
    Q_DECLARE_TR_FUNCTIONS(ImportPlanner)

public:
    ImportPlanner(const World& world, const ImportOptions& options)
        : m_world(world)
        , m_wanted(options.pack)
        , m_packs(world.packs().orThrow())
    {
        for (const Package& package : world.packages()) {
            for (const Json& entry : package.manifest["packs"].items()) {
                if (const auto pack = guarded([&] { return packOfManifest(package, entry); }))
                    m_packs.append(*pack);
            }
        }
    }

    void add(const QString& given)
    {
        const QFileInfo info(given);
        const QString path = info.canonicalFilePath();
        const bool isManifest = QStringList{"system.json", "module.json", "world.json"}.contains(info.fileName());
        if (!info.exists())
            plan.failures.append({tr("There is no such file or folder."), given});
        else if (isManifest || isPackageFolder(path))
            addPackage(isManifest ? info.dir().canonicalPath() : path);
        else if (info.isDir() && holdsSaplingProject(path))
            embed(readPackage(path, plan.failures).orThrow());
        else if (m_wanted.isEmpty() && addPartOfPackage(path))
            return;
        else if (const auto records = info.isFile() ? finder().inFile(path) : std::nullopt)
            plan.collections.append(*records);
        else if (const auto database = databaseAt(path, false))
            addLooseDatabase(*database);
        else if (info.isDir())
            addFolder(path);
        else if (isSourceFile(path))
            plan.batches.append({packFor(m_wanted), {QFileInfo(path).path()}, {QFileInfo(path).fileName()}, false});
        else
            plan.failures.append({tr("Only JSON, JSON Lines, YAML and NeDB (.db) files can be imported."), given});
    }

    ImportPlan plan;

private:
    CollectionFinder finder() const { return {m_world, plan.packages, m_wanted}; }

    Pack packFor(const QString& name) const
    {
        return name.isEmpty() ? Pack() : findPack(m_packs, name).value_or(worldPackNamed(name));
    }

    static ImportBatch batchOf(const Pack& pack, const Repository& source)
    {
        return {pack, source, source.isTree() ? sourceFilesUnder(source.path) : QStringList()};
    }

    /// A package that the user turned off stays off.
    void embed(Package package)
    {
        for (const Package& known : m_world.packages())
            package.enabled &= known.id != package.id || known.enabled;
        plan.packages.append(package);
    }

    void addPackage(const QString& folder)
    {
        const Package package = readPackage(folder, plan.failures).orThrow();
        for (const QString& needed : packagesNeededBy(package, plan.notices)) {
            if (const auto read = readPackage(needed, plan.notices))
                embed(*read);
            else
                plan.failures.append(read.error());
        }
        embed(package);
        const PackageContents contents = contentsOf(package);
        const qsizetype planned = plan.batches.size();
        for (const auto& [pack, source] : contents.packs) {
            if (m_wanted.isEmpty() || (pack.id.isEmpty() ? findKind(pack.kind)->collection == m_wanted
                                                         : findPack({pack}, m_wanted).has_value()))
                plan.batches.append(batchOf(pack, source));
        }
        if (m_wanted.isEmpty()) {
            plan.failures += contents.failures;
            plan.notices += contents.notices;
        } else if (plan.batches.size() == planned) {
            fail(Error{tr("This package has no pack %1.").arg(describe(m_wanted)), folder});
        }
    }

    /// Some of a package's files belong in that package's packs, as they would with the whole folder.
    bool addPartOfPackage(const QString& path)
    {
        QList<Error> skipped;
        const QString folder = packageFolderAround(path);
        const auto package = folder.isEmpty() ? Result<Package>(Error()) : readPackage(folder, skipped);
        if (!package)
            return false;
        const qsizetype planned = plan.batches.size();
        const PackageContents contents = contentsOf(*package);
        QSet<QString> taken;
        for (const auto& [pack, source] : contents.packs + contents.olderForms) {
            const QString name = pack.id + '/' + pack.kind;
            if ((!liesIn(source.path, path) && !liesIn(path, source.path)) || taken.contains(name))
                continue;
            ImportBatch batch = batchOf(pack, source);
            batch.files.removeIf([&](const QString& file) { return !liesIn(batch.source.path + '/' + file, path); });
            if (!source.isTree() || !batch.files.isEmpty()) {
                plan.batches.append(batch);
                taken.insert(name);
            }
        }
        const QList<Package> known = m_world.packages() + plan.packages;
        if (plan.batches.size() > planned && !packageWithId(known, package->id))
            plan.packages.append(*package);
        return plan.batches.size() > planned;
    }

    void addLooseDatabase(const Repository& database, bool isPack = false)
    {
        QString name = QFileInfo(database.path).fileName();
        name.chop(name.endsWith(u".db") ? 3 : 0);
        const auto collection = isPack || findPack(m_packs, name) ? std::nullopt : collectionNamed(name);
        plan.batches.append({m_wanted.isEmpty() ? collection.value_or(packFor(name)) : packFor(m_wanted), database});
    }

    void addFolder(const QString& folder)
    {
        const QList<Repository> databases = databasesIn(folder);
        for (const Repository& database : databases)
            addLooseDatabase(database,
                             databaseAt(folder + "/world-" + QFileInfo(database.path).fileName(), false).has_value());
        QStringList files = sourceFilesUnder(folder);
        const QList<CollectionSource> collections = finder().inFolder(folder);
        plan.collections += collections;
        for (const CollectionSource& source : collections)
            files.removeAll(QFileInfo(source.file).fileName());
        files.removeIf(liesAmongExportedFiles);
        if (files.isEmpty() || (!collections.isEmpty() && !m_wanted.isEmpty())) {
            if (databases.isEmpty() && collections.isEmpty())
                plan.failures.append({tr("The folder holds no JSON or YAML files, and no database."), folder});
            return;
        }
        const QString name = QFileInfo(folder).fileName();
        const auto isOfOnePack = [](const QString& file) {
            return !file.contains('/') || (file.count('/') == 1 && isFolderFile(file));
        };
        if (!m_wanted.isEmpty() || findPack(m_packs, name) || std::any_of(files.begin(), files.end(), isOfOnePack)) {
            const Pack named = findPack(m_packs, name).value_or(collectionNamed(name).value_or(Pack()));
            plan.batches.append({m_wanted.isEmpty() ? named : packFor(m_wanted), treeOf(folder, files), files});
            return;
        }

        // A folder of packs and collections, as an export writes it.
        QMap<QString, QStringList> parts;
        for (const QString& file : files)
            parts[file.section('/', 0, 0)].append(file.section('/', 1));
        for (auto part = parts.cbegin(); part != parts.cend(); ++part) {
            const bool isPack = findPack(m_packs, part.key()) || parts.contains("world-" + part.key()) ||
                                std::any_of(part->begin(), part->end(), isFolderFile);
            const Pack pack = packFor(part.key());
            plan.batches.append({isPack ? pack : collectionNamed(part.key()).value_or(pack),
                                 treeOf(folder + '/' + part.key(), *part), *part});
        }
    }

    static std::optional<Pack> collectionNamed(const QString& name)
    {
        const DocumentKind* kind = findKindOfCollection(name.startsWith("world-") ? name.section('-', 1) : name);
        return kind ? std::optional(Pack{{}, {}, kind->name}) : std::nullopt;
    }

    const World& m_world;
    QString m_wanted;
    /// Those that the world has, then those that its packages declare.
    QList<Pack> m_packs;
};

} // namespace

ImportPlan planImport(const World& world, const QStringList& paths, const ImportOptions& options)
{
    ImportPlanner planner(world, options);
    // A Sapling project tells which files are named after collections.
    QStringList ordered = paths;
    std::stable_partition(ordered.begin(), ordered.end(), holdsSaplingProject);
    for (const QString& path : std::as_const(ordered))
        planner.add(path);
    return planner.plan;
}

} // namespace sheetsmith
