#include "model/exchange/package_folder.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/document/kinds.h"
#include "model/exchange/pack_names.h"

#include <QDir>
#include <QSet>

namespace sheetsmith {
namespace {

QString builtPathOf(const Json& entry)
{
    const QString path = QDir::cleanPath(entry["path"].toString("packs/" + entry["name"].toString()));
    return path.startsWith('/') ? path.mid(1) : path;
}

/// By the habits of Foundry's packages.
std::optional<Repository> sourcesOf(const Package& package, const Json& entry)
{
    const QString built = builtPathOf(entry);
    QStringList candidates;
    for (const char* sources : {"packs/_source/", "src/packs/", "packs/src/", "_source/", "packs/"})
        candidates << sources + entry["name"].toString() << sources + QFileInfo(built).completeBaseName();
    for (const QString& candidate : candidates << built + "/_source") {
        const QString folder = pathInside(package.folder, candidate);
        if (const QStringList files = folder.isEmpty() ? QStringList() : sourceFilesUnder(folder); !files.isEmpty())
            return treeOf(folder, files);
    }
    return {};
}

/// The current form first.
QList<Repository> databaseForms(const Package& package, const QString& relative)
{
    const QString stem = relative.endsWith(u".db") ? relative.chopped(3) : relative;
    QList<Repository> forms;
    for (const QString& name : {stem, QString(stem + ".db")}) {
        const QString path = pathInside(package.folder, name);
        if (const auto database = path.isEmpty() ? std::nullopt : databaseAt(path, false))
            forms.append(*database);
    }
    return forms;
}

void addForms(PackageContents& contents, const Pack& pack, const QList<Repository>& forms)
{
    for (qsizetype i = 0; i < forms.size(); ++i)
        (i == 0 ? contents.packs : contents.olderForms).append({pack, forms[i]});
}

void addPack(PackageContents& contents, const Package& package, const Json& entry)
{
    const Pack pack = packOfManifest(package, entry);
    const QString manifest = package.pathOf(manifestName(package.kind));
    if (pathInside(package.folder, builtPathOf(entry)).isEmpty())
        fail(Error{QObject::tr("The path of the pack %1 leads outside the package.").arg(describe(pack.name())),
                   manifest});
    QList<Repository> forms = databaseForms(package, builtPathOf(entry));
    if (const auto sources = sourcesOf(package, entry)) {
        // Foundry makes an empty database for a pack that was never built.
        const auto isBuilt = [&] {
            return guarded([&] { return !readRecords(forms.first(), {}).records.isEmpty(); }).valueOr(true);
        };
        forms.insert(!forms.isEmpty() && isBuilt() ? forms.size() : 0, *sources);
    }
    if (forms.isEmpty())
        contents.notices.append({QObject::tr("The pack %1 is missing: there is nothing at %2.")
                                     .arg(describe(pack.name()), builtPathOf(entry)),
                                 manifest});
    addForms(contents, pack, forms);
}

void noteStrays(PackageContents& contents, const QString& folder)
{
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
        const auto claims = [&](const std::pair<Pack, Repository>& form) {
            return (form.second.path + '/').startsWith(entry.filePath() + '/');
        };
        const bool isClaimed = std::any_of(contents.packs.cbegin(), contents.packs.cend(), claims) ||
                               std::any_of(contents.olderForms.cbegin(), contents.olderForms.cend(), claims);
        if (!isClaimed && (entry.isDir() || entry.suffix() == u"db"))
            contents.notices.append(
                {QObject::tr("This belongs to no pack of the manifest, and was skipped."), entry.filePath()});
    }
}

QStringList activeModules(const Package& world)
{
    const Json switches = settingsOf({world})["core.moduleConfiguration"];
    QStringList ids = switches.keys();
    ids.removeIf([&](const QString& id) { return !switches[id].toBool(); });
    return ids;
}

} // namespace

PackageContents contentsOf(const Package& package)
{
    PackageContents contents;
    for (const Json& entry : package.manifest["packs"].items()) {
        if (const Status added = guarded([&] { addPack(contents, package, entry); }); !added)
            contents.failures.append(added.error());
    }
    noteStrays(contents, package.pathOf("packs"));
    if (package.kind != Package::Kind::World)
        return contents;
    for (const DocumentKind& kind : documentKinds()) {
        if (kind.primary)
            addForms(contents, {{}, {}, kind.name}, databaseForms(package, "data/" + kind.collection));
    }
    noteStrays(contents, package.pathOf("data"));
    return contents;
}

Json settingsOf(const QList<Package>& packages)
{
    Json settings = Json::object();
    for (const Package& package : packages) {
        if (package.kind != Package::Kind::World)
            continue;
        const auto records = guarded([&] {
            const QList<Repository> forms = databaseForms(package, "data/settings");
            return forms.isEmpty() ? QList<Record>() : readRecords(forms.first(), {}).records;
        });
        // A damaged database is reported when its documents are imported.
        for (const Record& record : records.valueOr({})) {
            QList<Error> ignored;
            const Json setting = guarded([&] { return record.parse(ignored); }).valueOr({});
            const Json& value = setting["value"];
            if (setting["key"].isString() && !setting["user"].isString())
                settings.set(setting["key"].toString(), parseJson(value.toString().toUtf8()).valueOr(value));
        }
    }
    return settings;
}

QStringList packagesNeededBy(const Package& package, QList<Error>& notices)
{
    if (package.kind != Package::Kind::World)
        return {};
    QStringList wanted{"systems/" + package.manifest["system"].toString()};
    for (const QString& id : activeModules(package))
        wanted.append("modules/" + id);
    const QString data = QDir::cleanPath(package.folder + "/../..");
    const bool isInDataFolder = QFileInfo(package.folder).dir().dirName() == u"worlds";
    QStringList folders;
    for (const QString& relative : std::as_const(wanted)) {
        // Developers link their packages into the data folder, so only the id is checked.
        const bool isPlainId =
            relative.count('/') == 1 && !relative.contains('.') && !relative.contains('\\') && !relative.endsWith('/');
        if (isInDataFolder && isPlainId && isPackageFolder(data + '/' + relative))
            folders.append(QFileInfo(data + '/' + relative).canonicalFilePath());
        else
            notices.append({QObject::tr("The world uses %1, which was not found beside it.").arg(describe(relative)),
                            package.folder});
    }
    return folders;
}

} // namespace sheetsmith
