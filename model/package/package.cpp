#include "model/package/package.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/base/limits.h"
#include "model/migration/migration.h"
#include "model/package/sapling.h"
#include "model/schema/string_fields.h"

#include <QCache>
#include <QDir>
#include <QMutex>
#include <QRegularExpression>

namespace sheetsmith {
namespace {

constexpr Package::Kind packageKinds[] = {Package::Kind::System, Package::Kind::Module, Package::Kind::World};

Result<QByteArray> readInside(const Package& package, const QString& file)
{
    const QString path = pathInside(package.folder, file);
    if (path.isEmpty())
        return Error{QObject::tr("The path leads outside the package."), package.pathOf(file)};
    return readFile(path);
}

void readLanguages(Package& package, QList<Error>& skipped)
{
    for (const Json& language : package.manifest["languages"].items()) {
        const QString file = QDir::cleanPath(language["path"].toString());
        const auto read = guarded([&] {
            const QByteArray bytes = readInside(package, file).orThrow();
            parseJsonFile(bytes, package.pathOf(file)).orThrow();
            package.files.insert(file, bytes);
        });
        if (!read)
            skipped.append(read.error());
    }
}

/// Only those that models name: a Foundry system may keep all its code in the same folder. What is wrong with a model
/// is said when it is read.
void readScripts(Package& package)
{
    for (const QString& model : package.files.keys()) {
        if (!model.startsWith("models/"))
            continue;
        const QString file = QDir::cleanPath(parseJsonFile(package.files[model], {}).valueOr({})["script"].toString());
        if (const Result<QByteArray> code = readInside(package, file); code && !file.isEmpty())
            package.files.insert(file, *code);
    }
}

/// A package that Foundry runs may have a folder of this name for its own code, which is none of our business.
void readMigrationFiles(Package& package)
{
    const bool isForeign = package.manifest["esmodules"].size() + package.manifest["scripts"].size() > 0;
    for (const QString& name : QDir(package.pathOf("migrations")).entryList({"*.json", "*.js"}, QDir::Files)) {
        const QString file = "migrations/" + name;
        const QByteArray content = readInside(package, file).orThrow();
        const bool isOurs =
            name.endsWith(".js", Qt::CaseInsensitive)
                ? Script(file, content).lineOfExport("migrate") > 0 && QFileInfo::exists(package.pathOf("models"))
                : parseJsonFile(content, {}).valueOr({}).contains("steps");
        if (isForeign && !isOurs)
            continue;
        if (migrationNumberOf(file) < 0)
            fail(Error{QObject::tr("A migration's name starts with its number, as in 1-rename-hp.json."),
                       package.pathOf(file)});
        package.files.insert(file, content);
    }
}

/// A Foundry system's art runs to hundreds of megabytes, and stays in its folder.
void readImages(Package& package)
{
    constexpr qsizetype mostToEmbed = 32 * limits::mebibyte;
    const QStringList extensions = extensionsOf("IMAGE");
    qsizetype total = 0;
    const QString folder = pathInside(package.folder, "assets");
    for (const QString& file : folder.isEmpty() ? QStringList() : filesUnder(folder)) {
        if (!extensions.contains(QFileInfo(file).suffix(), Qt::CaseInsensitive))
            continue;
        const QByteArray bytes = readInside(package, "assets/" + file).valueOr({});
        total += bytes.size();
        if (total > mostToEmbed)
            return;
        package.files.insert("assets/" + file, bytes);
    }
}

} // namespace

QString manifestName(Package::Kind kind)
{
    return kind == Package::Kind::System ? "system.json" : kind == Package::Kind::Module ? "module.json" : "world.json";
}

QString Package::assetRoot() const
{
    return manifestName(kind).section('.', 0, 0) + "s/" + id;
}

QString Package::storedType(const QString& declared) const
{
    return kind == Kind::Module && !declared.startsWith(id + '.') ? id + '.' + declared : declared;
}

Json Package::parsed(const QString& file) const
{
    // Each change of a draft or a text makes a new catalog, of files that are nearly all the same as before.
    constexpr qsizetype rememberedBytes = 4 * limits::mebibyte;
    static QMutex mutex;
    static QCache<QByteArray, Json> remembered(rememberedBytes);
    const QByteArray bytes = files.value(file);
    QMutexLocker lock(&mutex);
    if (const Json* known = remembered.object(bytes))
        return *known;
    lock.unlock();
    Json content = parseJsonFile(bytes, pathOf(file)).orThrow();
    lock.relock();
    remembered.insert(bytes, new Json(content), bytes.size());
    return content;
}

QString Package::pathOf(const QString& file) const
{
    return (folder.isEmpty() ? id : folder) + '/' + file;
}

bool isPackageFolder(const QString& folder)
{
    return std::any_of(std::begin(packageKinds), std::end(packageKinds),
                       [&](Package::Kind kind) { return QFileInfo(folder + '/' + manifestName(kind)).isFile(); });
}

Result<Package> readPackage(const QString& folder, QList<Error>& skipped)
{
    return guarded([&] {
        if (isSaplingProject(folder))
            return readSaplingProject(folder);
        if (!isPackageFolder(folder))
            fail(
                Error{QObject::tr("This is not a package: it has no system.json, module.json or world.json."), folder});
        Package package;
        package.folder = QDir(folder).absolutePath();
        package.kind = *std::find_if(std::begin(packageKinds), std::end(packageKinds), [&](Package::Kind kind) {
            return QFileInfo(folder + '/' + manifestName(kind)).isFile();
        });
        const auto embed = [&](const QString& file) {
            package.files.insert(file, readInside(package, file).orThrow());
        };

        const QString manifest = manifestName(package.kind);
        embed(manifest);
        package.manifest = package.parsed(manifest);
        // Before version 10 the id was called "name".
        package.id = package.manifest["id"].toString(package.manifest["name"].toString());
        if (!QRegularExpression("\\A[\\w-]+\\z").match(package.id).hasMatch()) {
            fail(Error{QObject::tr("Expected an id of letters, digits, - and _, but found %1.")
                           .arg(describe(package.manifest["id"])),
                       package.pathOf(manifest)}
                     .atField("id"));
        }

        if (QFileInfo::exists(package.pathOf("template.json")))
            embed("template.json");
        for (const QString part : {"models/", "sheets/"}) {
            for (const QString& file : QDir(package.pathOf(part)).entryList({"*.json"}, QDir::Files))
                embed(part + file);
        }
        readScripts(package);
        readMigrationFiles(package);
        readLanguages(package, skipped);
        if (QFileInfo::exists(package.pathOf("models")) || QFileInfo::exists(package.pathOf("sheets")))
            readImages(package);
        return package;
    });
}

} // namespace sheetsmith
