#include "app/world_commands.h"

#include "app/invocation.h"
#include "app/migration_commands.h"
#include "model/exchange/package_folder.h"
#include "model/exchange/sample.h"
#include "model/migration/migrating.h"
#include "model/package/catalog.h"
#include "model/package/doubts.h"
#include "model/package/package_list.h"
#include "model/reader/script_schemas.h"

#include <QFileInfo>

namespace sheetsmith::app {
namespace {

Package packageIn(const QString& folder, Console& console)
{
    if (!QFileInfo(folder).isDir())
        fail(Error{QObject::tr("There is no such folder."), folder});
    QList<Error> skipped;
    const Package package = readPackage(folder, skipped).orThrow();
    console.tellNotices(skipped);
    return package;
}

QList<Package> withSchemas(const Invocation& call, QList<Package> packages, const QList<Package>& known)
{
    const ScriptOptions options{call.has("run-scripts"), settingsOf(known)};
    call.console().tellNotices(provideSchemas(packages, known, options, call.console().progress()));
    return packages;
}

QList<Package> packagesToReadAgain(const Invocation& call, const QList<Package>& known)
{
    QList<Package> packages;
    QList<Error> skipped;
    for (const Package& package : known) {
        if ((package.enabled || call.values("enable").contains(package.id)) && hasSchemaScripts(package))
            packages.append(readPackageAgain(package, skipped).orThrow());
    }
    if (packages.isEmpty())
        fail(QObject::tr("No package has scripts to run in its folder. If one has moved, name the folder with --add."));
    call.console().tellNotices(skipped);
    return packages;
}

QList<Package> packagesToEmbed(const Invocation& call)
{
    QList<Package> packages;
    for (const auto& [option, kind] : {std::pair{"system", Package::Kind::System}, {"module", Package::Kind::Module}}) {
        for (const QString& folder : call.values(option)) {
            const Package package = packageIn(folder, call.console());
            if (package.kind != kind)
                fail(Error{QObject::tr("--%1 needs a folder with a %2.").arg(option, manifestName(kind)), folder});
            if (packageWithId(packages, package.id))
                fail(Error{QObject::tr("The package %1 is given twice.").arg(package.id), folder});
            packages.append(package);
        }
    }
    return packages;
}

QString schemaOriginName(const Package& package)
{
    switch (schemaOriginOf(package)) {
    case SchemaOrigin::ModelFiles:
        return "models";
    case SchemaOrigin::Scripts:
        return "scripts";
    case SchemaOrigin::Template:
        return "template";
    case SchemaOrigin::Documents:
        return "documents";
    case SchemaOrigin::None:
        break;
    }
    return "none";
}

void printPackages(const Invocation& call, const QList<Package>& packages)
{
    Json list = Json::array();
    QList<QStringList> rows;
    for (const Package& package : packages) {
        const QString kind = manifestName(package.kind).section('.', 0, 0);
        list.append(Json::object({{"id", package.id},
                                  {"kind", kind},
                                  {"title", package.title()},
                                  {"version", package.version()},
                                  {"enabled", package.enabled},
                                  {"schemas", schemaOriginName(package)}}));
        rows.append({package.id, kind, package.version(), package.enabled ? QObject::tr("on") : QObject::tr("off"),
                     package.title()});
    }
    if (call.wantsJson())
        call.console().printJson(list);
    else
        call.console().printTable(rows);
}

} // namespace

QList<Package> packagesNamed(const Invocation& call, const QList<Package>& known)
{
    return withSchemas(call, packagesToEmbed(call), known);
}

ExitStatus runNew(Invocation& call)
{
    const QString path = call.argument(0);
    if (!call.has("sample")) {
        const auto world = World::create(path, packagesNamed(call, {})).orThrow();
        for (const Package& package : world->packages())
            call.console().tellNotices(unknownRolesIn(*world->catalog(), package));
    } else if (call.has("system") || call.has("module")) {
        failUsage(QObject::tr("The sample world brings its own system and module."));
    } else {
        createSampleWorld(path).orThrow();
    }
    call.printResult(Json::object({{"world", QFileInfo(path).absoluteFilePath()}}));
    return ExitStatus::Done;
}

ExitStatus runPackages(Invocation& call)
{
    for (const QString& id : call.values("enable")) {
        if (call.values("disable").contains(id))
            failUsage(QObject::tr("%1 cannot be turned both on and off.").arg(id));
    }
    World& world = call.world();

    // Each change is a write of its own, so a mistyped name must be found before the first.
    QList<Package> added;
    for (const QString& folder : call.values("add"))
        added.append(packageIn(folder, call.console()));
    QStringList ids;
    for (const Package& package : world.packages() + added)
        ids.append(package.id);
    for (const QString& id : call.values("enable") + call.values("disable")) {
        if (!ids.contains(id))
            fail(QObject::tr("This world has no package \"%1\".").arg(id));
    }

    if (added.isEmpty() && call.has("run-scripts"))
        added = packagesToReadAgain(call, world.packages());
    if (!added.isEmpty())
        added = withSchemas(call, added, world.packages());
    tellOfMigration(call, migrate(world, {added}, call.console().progress()).orThrow());
    for (const QString& id : call.values("enable"))
        world.setPackageEnabled(id, true).orThrow();
    for (const QString& id : call.values("disable")) {
        if (const Status status = world.setPackageEnabled(id, false); !status)
            fail(QObject::tr("%1 cannot be turned off: %2").arg(id, status.error().text()));
    }
    printPackages(call, world.packages());
    return ExitStatus::Done;
}

ExitStatus runUndo(Invocation& call)
{
    const QString label = call.world().undoLabel();
    if (label.isEmpty())
        fail(QObject::tr("There is nothing to undo."));
    call.console().tellNotices(call.world().undo().orThrow().notices);
    call.printResult(Json::object({{"undone", label}}), QObject::tr("Undone: %1").arg(label));
    return ExitStatus::Done;
}

ExitStatus runRedo(Invocation& call)
{
    const QString label = call.world().redoLabel();
    if (label.isEmpty())
        fail(QObject::tr("There is nothing to redo."));
    call.console().tellNotices(call.world().redo().orThrow().notices);
    call.printResult(Json::object({{"redone", label}}), QObject::tr("Redone: %1").arg(label));
    return ExitStatus::Done;
}

} // namespace sheetsmith::app
