#include "model/exchange/import_plan.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/exchange/pack_names.h"
#include "model/exchange/source_file.h"

#include <QDir>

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

QStringList sourceFilesUnder(const QString& folder)
{
    QStringList files = filesUnder(folder);
    files.removeIf([](const QString& file) { return !isSourceFile(file); });
    return files;
}

/// Where a pack's source files are, by the habits of Foundry's packages; empty if it has none.
QString sourceFolderOf(const Package& package, const Json& entry)
{
    const QString built = QDir::cleanPath(entry["path"].toString("packs/" + entry["name"].toString()));
    QStringList candidates;
    for (const char* sources : {"packs/_source/", "src/packs/", "packs/src/", "_source/", "packs/"})
        candidates << sources + entry["name"].toString() << sources + QFileInfo(built).completeBaseName();
    for (const QString& candidate : candidates << built + "/_source") {
        const QString folder = pathInside(package.folder, candidate);
        if (!folder.isEmpty() && !sourceFilesUnder(folder).isEmpty())
            return folder;
    }
    return {};
}

class Planner
{
    Q_DECLARE_TR_FUNCTIONS(Planner)

public:
    Planner(const World& world, const ImportOptions& options)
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
        const QString path = QDir::cleanPath(info.absoluteFilePath());
        const bool isManifest = QStringList{"system.json", "module.json", "world.json"}.contains(info.fileName());
        if (!info.exists())
            plan.failures.append({tr("There is no such file or folder."), given});
        else if (isManifest || isPackageFolder(path))
            addPackage(isManifest ? info.absolutePath() : path);
        else if (m_wanted.isEmpty() && addPartOfPackage(path))
            return;
        else if (info.isDir())
            addFolder(path);
        else if (isSourceFile(path))
            plan.batches.append({packFor(m_wanted), info.absolutePath(), {info.fileName()}});
        else
            plan.failures.append({tr("Only JSON and YAML files can be imported."), given});
    }

    ImportPlan plan;

private:
    Pack packFor(const QString& name) const
    {
        return name.isEmpty() ? Pack() : findPack(m_packs, name).value_or(worldPackNamed(name));
    }

    void addPackage(const QString& folder)
    {
        Package package = readPackage(folder, plan.failures).orThrow();
        for (const Package& known : m_world.packages())
            package.enabled &= known.id != package.id || known.enabled;
        plan.packages.append(package);
        bool hasWanted = false;
        for (const Json& entry : package.manifest["packs"].items()) {
            const auto pack = guarded([&] { return packOfManifest(package, entry); });
            if (!pack) {
                plan.failures.append(pack.error());
                continue;
            }
            if (!m_wanted.isEmpty() && !findPack({*pack}, m_wanted))
                continue;
            hasWanted = true;
            if (const QString sources = sourceFolderOf(package, entry); !sources.isEmpty())
                plan.batches.append({*pack, sources, sourceFilesUnder(sources)});
            else
                plan.notices.append(
                    {tr("The pack %1 has no JSON or YAML sources, and was skipped.").arg(describe(pack->name())),
                     folder});
        }
        if (!m_wanted.isEmpty() && !hasWanted)
            fail(Error{tr("This package has no pack %1.").arg(describe(m_wanted)), folder});
    }

    /// Some of a package's sources belong in that package's packs, as they would with the whole folder.
    bool addPartOfPackage(const QString& path)
    {
        QList<Error> skipped;
        const QString folder = packageFolderAround(path);
        const auto package = folder.isEmpty() ? Result<Package>(Error()) : readPackage(folder, skipped);
        if (!package)
            return false;
        const qsizetype planned = plan.batches.size();
        for (const Json& entry : package->manifest["packs"].items()) {
            const auto pack = guarded([&] { return packOfManifest(*package, entry); });
            const QString sources = pack ? sourceFolderOf(*package, entry) : QString();
            if (sources.isEmpty() || (!liesIn(sources, path) && !liesIn(path, sources)))
                continue;
            QStringList files = sourceFilesUnder(sources);
            files.removeIf([&](const QString& file) { return !liesIn(sources + '/' + file, path); });
            if (!files.isEmpty())
                plan.batches.append({*pack, sources, files});
        }
        const QList<Package> known = m_world.packages() + plan.packages;
        if (plan.batches.size() > planned &&
            std::none_of(known.begin(), known.end(), [&](const Package& other) { return other.id == package->id; }))
            plan.packages.append(*package);
        return plan.batches.size() > planned;
    }

    void addFolder(const QString& folder)
    {
        const QStringList files = sourceFilesUnder(folder);
        if (files.isEmpty()) {
            plan.failures.append({tr("The folder holds no JSON or YAML files."), folder});
            return;
        }
        const QString name = QFileInfo(folder).fileName();
        const auto isOfOnePack = [](const QString& file) {
            return !file.contains('/') || (file.count('/') == 1 && isFolderFile(file));
        };
        if (!m_wanted.isEmpty() || findPack(m_packs, name) || std::any_of(files.begin(), files.end(), isOfOnePack)) {
            plan.batches.append({m_wanted.isEmpty()
                                     ? findPack(m_packs, name).value_or(collectionNamed(name).value_or(Pack()))
                                     : packFor(m_wanted),
                                 folder, files});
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
            plan.batches.append(
                {isPack ? pack : collectionNamed(part.key()).value_or(pack), folder + '/' + part.key(), *part});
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
    Planner planner(world, options);
    for (const QString& path : paths)
        planner.add(path);
    return planner.plan;
}

} // namespace sheetsmith
