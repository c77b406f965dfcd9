#include "model/base/files.h"
#include "model/exchange/module_export.h"
#include "model/exchange/sample.h"
#include "tests/model/scratch_world.h"
#include "tests/support/foundry_data.h"
#include "tests/support/suites.h"

#include <QDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class ModuleExportTest : public QObject
{
    Q_OBJECT

    static std::unique_ptr<World> importedFrom(const QString& folder, const QString& file)
    {
        auto world = World::create(file).orThrow();
        importFiles(*world, {folder}).orThrow();
        return world;
    }

    static QMap<QString, QByteArray> filesOf(const QString& folder)
    {
        QMap<QString, QByteArray> files;
        for (const QString& file : filesUnder(folder))
            files.insert(file, fileContent(folder + '/' + file));
        for (const QString& name : QDir(folder).entryList(QDir::Dirs | QDir::Hidden))
            files.insert(name, {});
        return files;
    }

private slots:
    void collectionsBecomePacksWithTheirFoldersAndLinks()
    {
        const ScratchWorld world;
        const Uuid folder = world.create("Folder", "Item", "{'name':'Tools'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope','folder':'" + folder.id().toUtf8() + "'}");
        const Uuid note = world.create("JournalEntry", {}, "{'name':'Note'}");
        const QString story = "@UUID[%1] @UUID[" + note.toString() + ']';
        const Uuid hero = world.create(
            "Actor", "hero", "{'name':'Ann','system':{'story':'" + story.arg(rope.toString()).toUtf8() + "'}}");
        const auto report = exportModule(*world, world.path("out"), {"gear", "My Gear", "2.0", {"actors", "items"}});
        VERIFY_OK(report);
        QCOMPARE(report->documents, 2);
        QCOMPARE(report->notices.size(), 1);
        VERIFY_CONTAINS(report->notices.first().text(), "Note");
        QCOMPARE(world.at(hero, "system.story"), Json(story.arg(rope.toString())));

        const Json manifest = readJsonFile(world.path("out/gear/module.json")).orThrow();
        QCOMPARE(manifest["title"], Json("My Gear"));
        QCOMPARE(manifest["relationships"], json("{'systems':[{'id':'tiny','type':'system'}]}"));
        QCOMPARE(manifest["packs"]["1"],
                 json("{'name':'items','label':'Items','path':'packs/items','type':'Item','system':'tiny'}"));
        const auto other = importedFrom(report->folder, world.path("other.sheetsmith"));
        const Uuid movedRope("gear.items", "Item", rope.id());
        QCOMPARE(other->source(movedRope).valueOr({}), world.at(rope));
        QCOMPARE(other->source({"gear.items", "Folder", folder.id()}).valueOr({}), world.at(folder));
        QCOMPARE(other->source({"gear.actors", "Actor", hero.id()}).valueOr({})["system"]["story"],
                 Json(story.arg(movedRope.toString())));
    }

    void theSampleBringsItsImagesAndRequiresItsModule()
    {
        const QTemporaryDir disk;
        VERIFY_OK(createSampleWorld(disk.filePath("w.sheetsmith")));
        const auto world = World::open(disk.filePath("w.sheetsmith")).orThrow();
        VERIFY_CONTAINS(errorOf(exportModule(*world, disk.path(), {"lantern-relics"})), "another id");
        const auto report = exportModule(*world, disk.path(), {"wick"});
        VERIFY_OK(report);
        QCOMPARE(readJsonFile(report->folder + "/module.json").orThrow()["relationships"]["requires"],
                 json("[{'id':'lantern-relics','type':'module'}]"));
        const auto other = importedFrom(report->folder, disk.filePath("other.sheetsmith"));
        const QList<Entry> entries = other->list().orThrow();
        QCOMPARE(entries.size(), world->list().orThrow().size());
        for (const Entry& entry : entries) {
            const QString original = entry.img.section("modules/wick/media/", 1);
            QVERIFY2(!other->asset(entry.img).isEmpty(), qPrintable(entry.img));
            QCOMPARE(other->asset(entry.img), world->asset(original));
        }
    }

    void uploadsAreCopiedButNotTheSystemsImages()
    {
        const QTemporaryDir disk;
        const QString data = makeFoundryData(disk.path());
        const auto world = importedFrom(data + "/systems/tiny", disk.filePath("w.sheetsmith"));
        VERIFY_OK(exportModule(*world, data + "/modules", {"mine"}));
        const auto other = importedFrom(data + "/modules/mine/packs/things", disk.filePath("other.sheetsmith"));
        const QList<Entry> entries = other->list().orThrow();
        QCOMPARE(entries.value(0).img, "modules/mine/media/uploads/my%20lamp.svg");
        QCOMPARE(other->asset(entries.value(0).img), "lamp");
        QCOMPARE(entries.value(1).img, "systems/tiny/rope.svg");
    }

    void exportingAgainKeepsWhatTheAuthorAdded()
    {
        const ScratchWorld world;
        world.create("Item", "thing", "{'name':'Rope'}");
        world.create("Actor", "hero", "{'name':'Ann'}");
        VERIFY_OK(exportModule(*world, world.path("out"), {"gear", "Gear"}));
        const QString file = world.path("out/gear/module.json");
        putFile(file, writeJson(merged(readJsonFile(file).orThrow(), json("{'license':'CC0'}"))));
        world.put("out/gear/README.md", "Read me");

        const auto again = exportModule(*world, world.path("out"), {"gear", {}, "1.1.0", {"items"}});
        VERIFY_OK(again);
        const Json manifest = readJsonFile(file).orThrow();
        QCOMPARE(Json::array({manifest["title"], manifest["version"], manifest["license"]}),
                 json("['Gear','1.1.0','CC0']"));
        QCOMPARE(fileContent(world.path("out/gear/README.md")), "Read me");
        QVERIFY(!QFileInfo::exists(world.path("out/gear/packs/actors")));
        QCOMPARE(importedFrom(again->backup + "/gear", world.path("b.sheetsmith"))->list().orThrow().size(), 2);
    }

    void aRefusalOrCancelChangesNothing()
    {
        const ScratchWorld world;
        world.create("Item", "thing", "{'name':'Rope'}");
        world.put("out/theirs/module.json", "{'id':'theirs'}");
        VERIFY_OK(exportModule(*world, world.path("out"), {"gear"}));
        const auto before = filesOf(world.path("out"));
        VERIFY_CONTAINS(errorOf(exportModule(*world, world.path("out"), {"theirs"})), "not an earlier export");
        VERIFY_CONTAINS(errorOf(exportModule(*world, world.path("out"), {"../up"})), "cannot be a module's id");
        Progress cancelled;
        cancelled.cancel();
        QVERIFY(!exportModule(*world, world.path("out"), {"gear", "New"}, cancelled));
        QVERIFY(!exportModule(*world, world.path("out/new"), {"gear"}, cancelled));
        QCOMPARE(filesOf(world.path("out")), before);
    }
};

SHEETSMITH_TEST(ModuleExportTest)
#include "module_export_test.moc"
