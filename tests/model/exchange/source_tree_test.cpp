#include "model/base/files.h"
#include "model/exchange/export.h"
#include "model/exchange/sample.h"
#include "model/exchange/source_file.h"
#include "model/world/problems.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class SourceTreeTest : public QObject
{
    Q_OBJECT

    static QByteArray thing(const QByteArray& id, const QByteArray& more = {})
    {
        return "{'name':'Thing " + id + "','_id':'" + id.leftJustified(16, '0') + "','type':'thing'" + more +
               ",'_key':'!items!" + id.leftJustified(16, '0') + "'}";
    }
    static Json parsedFile(const QString& path) { return parseSourceFile(fileContent(path), path).valueOr({}); }

private slots:
    void aBrokenFileIsNamedAndTheRestImport()
    {
        const ScratchWorld world;
        world.put("in/a.json", thing("a"));
        world.put("in/b.json", "{\n'name':\n}");
        world.put("in/c.yaml", "name: C\n  bad: [\n");
        world.put("in/d.json", thing("a", ",'sort':1"));
        world.put("in/e.json", "{'version':1}");
        const auto report = importFiles(*world, {world.path("in")}, {"loot"});
        QCOMPARE(report->created, 1);
        QCOMPARE(report->failures.size(), 4);
        VERIFY_CONTAINS(report->failures[0].text(), "b.json:3");
        VERIFY_CONTAINS(report->failures[1].text(), "c.yaml:2");
        VERIFY_CONTAINS(report->failures[2].text(), "a.json");
        VERIFY_CONTAINS(report->failures[3].text(), "not a Foundry document");
        QCOMPARE(world->list()->first().uuid.toString(), "Compendium.world.loot.Item.a000000000000000");
        VERIFY_OK(world->undo());
        QCOMPARE(world->packs()->size(), 0);
    }

    void anInvalidDocumentIsKeptListedAndRepairable()
    {
        const ScratchWorld world;
        const QByteArray file =
            "{'_id':'wren000000000000','name':'Wren','type':'hero','system':{'size':'xl','hp':1.50,'old':1},"
            "'items':[{'_id':'rope000000000000','name':'Rope','type':'thing','system':{'weight':'heavy'}}]}";
        VERIFY_OK(importFiles(*world, {world.put("wren.json", file)}));
        const Uuid hero({}, "Actor", "wren000000000000");
        QCOMPARE(world.at(hero), json(file));
        QList<Problem> errors = *findProblems(*world);
        errors.removeIf([](const Problem& problem) { return problem.severity == Severity::Note; });
        QCOMPARE(errors.size(), 2);
        QCOMPARE(errors[1].holders, QStringList{"Wren"});
        QCOMPARE(errors[1].path, (Path{"system", "weight"}));
        VERIFY_OK(editDocument(*world, errors[1].uuid, {Edit::set(errors[1].path, 4)}));
        QCOMPARE(problemsOf(*world, errors[1].uuid)->size(), 0);
        QCOMPARE(world.at(hero, "system"), json(file)["system"]);
    }

    void aSingleExportUpdatesItsDocumentInPlace()
    {
        const ScratchWorld world;
        const Uuid folder = world.create("Folder", "Item", "{'name':'F'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope','sort':5}", {{}, folder.id()});
        const QString file = world.put("fvtt-Item-rope-" + rope.id() + " (1).json",
                                       "{'name':'Long Rope','type':'thing','system':{},'folder':null}");
        QCOMPARE(importFiles(*world, {file})->updated, 1);
        QCOMPARE(world.at(rope, "name"), Json("Long Rope"));
        QCOMPARE(world.at(rope, "folder"), Json(folder.id()));
        VERIFY_OK(exportDocument(*world, rope, world.path(exportFileName(rope, "Long Rope"))));
        QCOMPARE(importFiles(*world, {world.path(exportFileName(rope, "Long Rope"))})->unchanged, 1);
    }

    void oneFileOfAPackageGoesToItsPack()
    {
        const ScratchWorld world;
        world.put("mod/module.json",
                  "{'id':'mod','packs':[{'name':'kit','type':'Item'},{'name':'gone','type':'Item'}]}");
        const QString file = world.put("mod/src/packs/kit/deep/a.json", thing("a"));
        const auto first = importFiles(*world, {world.path("mod")});
        VERIFY_CONTAINS(first->notices.value(0).text(), "gone");
        QCOMPARE(importFiles(*world, {file})->unchanged, 1);
        QCOMPARE(world->list()->size(), 1);
    }

    void exportKeysEveryLevelAndKeepsFilesApart()
    {
        const ScratchWorld world;
        const Uuid hero = world.create(
            "Actor", "hero", "{'name':'../W:ren','items':[{'name':'R','type':'thing','effects':[{'name':'E'}]}]}");
        VERIFY_OK(exportWorld(*world, world.path("out"), {}));
        const QString file = "actors/___W_ren_" + hero.id() + ".json";
        const Json effect = parsedFile(world.path("out/" + file)).at({"items", "0", "effects", "0"});
        QCOMPARE(effect.members().last().value,
                 Json("!actors.items.effects!" + hero.id() + '.' + world.at(hero, "items.0._id").toString() + '.' +
                      effect["_id"].toString()));

        VERIFY_OK(updateDocument(*world, hero, json("{'name':'Renamed'}")));
        world.put("out/actors/other.json", thing("z"));
        const auto again = exportWorld(*world, world.path("out"), {});
        QCOMPARE(filesUnder(world.path("out")), (QStringList{file, "actors/other.json"}));
        VERIFY_CONTAINS(again->notices.value(0).text(), "other.json");
    }

    void anExportOverItsSourceChangesOnlyTheEditedLine_data()
    {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("JSON") << "json"
                              << QByteArray("{\r\n\t'name': 'Caf\\u00e9', '_id': 'ID', 'type': 'thing',\r\n"
                                            "\t'system': {'weight': 41, 'cost': 1.50},\r\n\t'_key': '!items!ID'\r\n}");
        QTest::newRow("YAML") << "yaml"
                              << QByteArray("# Gear\nname: 'Rope'\n_id: ID\ntype: thing\nsystem:\n"
                                            "    weight: 41 # pounds\n    tags: [a, b]\n_key: '!items!ID'\n");
    }

    void anExportOverItsSourceChangesOnlyTheEditedLine()
    {
        QFETCH(QString, extension);
        QFETCH(QByteArray, text);
        const ScratchWorld world;
        world.put("mod/module.json", "{'id':'mod','packs':[{'name':'kit','type':'Item'}]}");
        const QString tree = world.path("mod/packs/_source");
        const QString edited =
            world.put("mod/packs/_source/kit/deep/a." + extension, QByteArray(text).replace("ID", "a000000000000000"));
        const QString other =
            world.put("mod/packs/_source/kit/b." + extension, QByteArray(text).replace("ID", "b000000000000000"));
        const QStringList files = filesUnder(tree);
        const QByteArray expected = fileContent(edited).replace("41", "42");
        const QByteArray untouched = fileContent(other);
        QCOMPARE(importFiles(*world, {world.path("mod")})->created, 2);

        VERIFY_OK(editDocument(*world, {"mod.kit", "Item", "a000000000000000"}, {Edit::set({"system", "weight"}, 42)}));
        const ExportFormat format = extension == "json" ? ExportFormat::Json : ExportFormat::Yaml;
        QCOMPARE(exportWorld(*world, tree, {format}).orThrow().written, 1);
        QCOMPARE(filesUnder(tree), files);
        QCOMPARE(fileContent(edited), expected);
        QCOMPARE(fileContent(other), untouched);
    }

    void aCancelledJobChangesNothing()
    {
        const ScratchWorld world;
        for (const char* id : {"a", "b", "c"})
            world.put(QString("in/%1.json").arg(id), thing(id));
        const auto cancelling = [](const auto& job) {
            Progress* self = nullptr;
            Progress progress([&](qsizetype done, qsizetype, const QString&) {
                if (done == 1)
                    self->cancel();
            });
            self = &progress;
            return errorOf(job(progress));
        };
        QVERIFY(!cancelling([&](const Progress& progress) {
                     return importFiles(*world, {world.path("in")}, {}, progress);
                 }).isEmpty());
        QCOMPARE(world->list()->size(), 0);
        VERIFY_OK(importFiles(*world, {world.path("in")}));
        QVERIFY(!cancelling([&](const Progress& progress) {
                     return exportWorld(*world, world.path("out"), {}, progress);
                 }).isEmpty());
        QVERIFY(!QFile::exists(world.path("out")));
    }

    void theSampleIsValidAndItsExportImportsUnchanged()
    {
        const QTemporaryDir folder;
        VERIFY_OK(createSampleWorld(folder.filePath("w")));
        const auto world = World::open(folder.filePath("w")).orThrow();
        QCOMPARE(findProblems(*world)->value(0).message, QString());
        QVERIFY(world->undoLabel().isEmpty());
        const QList<Entry> entries = *world->list();
        QVERIFY(entries.size() >= 30);
        for (const Entry& entry : entries)
            QVERIFY2(!world->asset(entry.img).isEmpty(), qPrintable(entry.img));
        const int written = exportWorld(*world, folder.filePath("out"), {ExportFormat::Yaml})->written;
        QCOMPARE(importFiles(*world, {folder.filePath("out")})->unchanged, written);
    }

    void allRealDocumentsComeOutAsTheyWentIn()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        const QTemporaryDir folder;
        const QString originals = realData("dnd5e") + "/packs/_source";
        const auto world = World::create(folder.filePath("w")).orThrow();
        const ImportReport report = importFiles(*world, {realData("dnd5e")}).orThrow();
        QCOMPARE(report.failures.value(0).text() + report.notices.value(0).text(), QString());
        QCOMPARE(report.created, 4674);
        VERIFY_OK(exportWorld(*world, folder.filePath("json"), {ExportFormat::Json}));

        // The YAML comes from a second world, which has seen only the JSON.
        const auto second = World::create(folder.filePath("w2")).orThrow();
        QCOMPARE(importFiles(*second, {folder.filePath("json")})->created, 4674);
        VERIFY_OK(exportWorld(*second, folder.filePath("yaml"), {ExportFormat::Yaml}));
        const QStringList files = filesUnder(originals);
        QCOMPARE(filesUnder(folder.filePath("yaml")), files);
        for (const QString& file : files) {
            QVERIFY2(fileContent(folder.filePath("yaml/" + file)) == fileContent(originals + '/' + file),
                     qPrintable(file));
            QCOMPARE(parsedFile(folder.filePath("json/" + file.chopped(3) + "json")),
                     parsedFile(originals + '/' + file));
        }
    }
};

SHEETSMITH_TEST(SourceTreeTest)
#include "source_tree_test.moc"
