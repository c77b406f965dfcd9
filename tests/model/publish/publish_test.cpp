#include "model/package/catalog.h"
#include "model/publish/foundry_package.h"
#include "model/publish/json_schemas.h"
#include "model/reader/node.h"
#include "model/reader/script_schemas.h"
#include "model/world/world.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

Package packageIn(const QString& folder)
{
    QList<Error> skipped;
    return readPackage(folder, skipped).orThrow();
}

Package worldPackage(const QString& id, Package::Kind kind, PackageFiles files)
{
    files.insert(manifestName(kind), "{}");
    return packageOf(id, kind, files);
}

Json withSortedKeys(const Json& value)
{
    QStringList keys = value.keys();
    keys.sort();
    Json sorted = Json::object();
    for (const QString& key : std::as_const(keys))
        sorted.set(key, withSortedKeys(value[key]));
    return value.isObject() ? sorted : value;
}

/// A line for each option of each field, without what only says how the model was written.
QStringList optionLines(const Field& field, const QString& path)
{
    Json options = field.options();
    for (const char* option : {"model", "scripts"})
        options.remove(option);
    options.set("initial", withSortedKeys(field.initial()));
    QStringList lines;
    for (const auto& [option, value] : options.members()) {
        if (value != Json(false) || option == u"embedded" || option == u"persisted")
            lines.append(path + ' ' + option + '=' + writeJson(value));
    }
    lines.sort();
    if (field.element())
        lines += optionLines(*field.element(), path + ".*");
    for (const auto& [key, child] : field.children())
        lines += optionLines(*child, path + '.' + key);
    return lines;
}

} // namespace

class PublishTest : public QObject
{
    Q_OBJECT

    static void verifyRoundTrip(const QList<Package>& packages, int subtypes)
    {
        const QTemporaryDir folder;
        const auto world = World::create(folder.filePath("w.db"), packages).orThrow();
        QList<Package> exported;
        for (const Package& package : packages) {
            VERIFY_OK(foundryPackage(*world, package.id).orThrow().writeTo(folder.filePath(package.id)));
            exported.append(packageIn(folder.filePath(package.id)));
        }
        provideSchemas(exported, {}, {true}, Progress());
        const Catalog read(exported, "en");
        for (const QString kind : {"Actor", "Item"}) {
            for (const QString& type : world->catalog()->declaredTypes(kind)) {
                QVERIFY2(read.hasModel(kind, type), qPrintable(type));
                const SchemaPtr ours = world->catalog()->declaredSchema(kind, type);
                const SchemaPtr theirs = read.declaredSchema(kind, type);
                QCOMPARE(optionLines(*theirs->root().field->child("system"), type),
                         optionLines(*ours->root().field->child("system"), type));
                QCOMPARE(theirs->child(theirs->root(), {}, "system").textKeys,
                         ours->child(ours->root(), {}, "system").textKeys);
                --subtypes;
            }
        }
        QCOMPARE(subtypes, 0);
    }

private slots:
    void theReaderGetsTheSameSchemasBack()
    {
        if (!NodeRuntime::find())
            QSKIP("Node.js is absent.");
        verifyRoundTrip({packageIn(sourcePath("resources/samples/lantern")),
                         packageIn(sourcePath("resources/samples/lantern-relics"))},
                        7);
        verifyRoundTrip(
            {worldPackage(
                "game", Package::Kind::System,
                {{"models/Item.odd one.json",
                  "{'localizationPrefixes':['a\\'b'],'fields':{'a b`':{'type':'StringField','initial':'\\'}); "
                  "${x} \\\\ %1\\n*/','choices':['\\'}); ${x} \\\\ %1\\n*/']}}}"}})},
            1);
    }

    void scriptsBecomeMethodsWithSuper()
    {
        const Result<NodeRuntime> node = NodeRuntime::find();
        if (!node)
            QSKIP("Node.js is absent.");
        const QTemporaryDir folder;
        const auto step = [](const QByteArray& letter) -> QByteArray {
            return "export function prepareDerivedData() { super.prepareDerivedData(); this.trail += `" + letter +
                   "`; }\n";
        };
        const Package game = worldPackage(
            "game", Package::Kind::System,
            {{"models/A.json", "{'script':'a.js','fields':{'n':{'type':'NumberField','validate':'isEven'}}}"},
             {"models/B.json", "{'extends':['A'],'script':'b.js'}"},
             {"models/C.json", "{'extends':['A'],'script':'c.js'}"},
             {"models/Item.thing.json", "{'extends':['B','C']}"},
             {"a.js", step("a") + "export const isEven = n => n % 2 === 0;"},
             {"b.js", step("b")},
             {"c.js", step("c") + "export function validateJoint(data) { return data.n < 5; }"}});
        const Package addOn =
            worldPackage("more", Package::Kind::Module,
                         {{"models/Item.thing.json", "{'script':'d.js','fields':{'m':{'type':'NumberField'}}}"},
                          {"d.js", step("d")}});
        const auto world = World::create(folder.filePath("w.db"), {game, addOn}).orThrow();
        for (const char* id : {"game", "more"})
            VERIFY_OK(foundryPackage(*world, id).orThrow().writeTo(folder.filePath(id)));
        const QString main =
            putFile(folder.filePath("run.mjs"),
                    "globalThis.foundry = {abstract: {TypeDataModel: class { static LOCALIZATION_PREFIXES = []; static "
                    "validateJoint() {} },"
                    " DataModel: class {}}, data: {fields: {NumberField: class { constructor(o) { this.o = o; } }}}};"
                    "globalThis.CONFIG = {Item: {dataModels: {}}}; globalThis.Hooks = {once: (_, run) => run()};"
                    "await import('./game/module/main.mjs'); await import('./more/module/main.mjs');"
                    "const Thing = CONFIG.Item.dataModels.thing, thing = Object.assign(new Thing(), {trail: ''});"
                    "thing.prepareDerivedData(); Thing.validateJoint({n: 4});"
                    "try { Thing.validateJoint({n: 6}); } catch { thing.trail += '!'; }"
                    "console.log(thing.trail, Object.keys(Thing.defineSchema()).join(), "
                    "Thing.defineSchema().n.o.validate(3));");
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(node->program, {main});
        QVERIFY(process.waitForFinished());
        QCOMPARE(QString(process.readAll()).trimmed(), "abcd! n,m false");
    }

    void worksOutTheManifestAndTheJsonSchema()
    {
        const QTemporaryDir folder;
        const Package game = worldPackage(
            "game", Package::Kind::System,
            {{"models/Item.thing.json", "{'fields':{'notes':{'type':'ArrayField','max':2,'element':{'type':'HTMLField'}"
                                        "},'cost':{'type':'NumberField','gmOnly':true,'integer':true,'min':1}}}"}});
        const auto world = World::create(folder.filePath("w.db"), {game}).orThrow();
        const ExportedFiles out = foundryPackage(*world).orThrow();
        QCOMPARE(parseJson(out.files["system.json"]).orThrow()["documentTypes"],
                 json("{'Item':{'thing':{'htmlFields':['notes.*'],'gmOnlyFields':['cost']}}}"));
        putFile(folder.filePath("out/system.json"), "theirs");
        QCOMPARE(out.clashesIn(folder.filePath("out")), QStringList{"system.json"});
        VERIFY_CONTAINS(errorOf(foundryPackage(*world, "other")), "There are: game");

        const Json system =
            parseJson(jsonSchemas(*world).orThrow().files["Item.thing.schema.json"]).orThrow()["properties"]["system"];
        QCOMPARE(system["properties"],
                 json("{'notes':{'type':'array','title':'Notes','items':{'type':'string'},'maxItems':2},'cost':{'type':"
                      "['integer','null'],'title':'Cost','minimum':1}}"));
        QCOMPARE(system["additionalProperties"], Json(false));
    }
};

SHEETSMITH_TEST(PublishTest)
#include "publish_test.moc"
