#include "model/migration/migrating.h"
#include "model/world/backups.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

#include <future>

using namespace sheetsmith;
using namespace sheetsmith::test;

class MigratingTest : public QObject
{
    Q_OBJECT

    static void addDoubling(const ScratchWorld& world, const QByteArray& head = {})
    {
        world.put("tiny/migrations/1-double.js",
                  head + "export const description = 'Double it'; export const type = 'Actor.hero';\n"
                         "export function migrate(actor) {\n  if (actor.name === 'Odd') throw new Error('Too odd');\n"
                         "  actor.system.hp *= 2;\n}");
    }
    static MigrationRequest fromFolder(const World& world)
    {
        QList<Error> problems;
        return {changedPackages(world, problems)};
    }
    static int versionOf(const World& world) { return packageVersions(world)->first().version; }

private slots:
    void runsWhatIsDueOnceAfterABackup()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        QVERIFY(fromFolder(*world).packages.isEmpty());
        addDoubling(world);
        world.put("tiny/migrations/2-rename.json", "{'steps':[{'op':'move','from':'system.hp','to':'system.health'}]}");

        const MigrationReport preview = *previewMigration(*world, fromFolder(*world));
        QCOMPARE(preview.changes.value(0).patch.size(), 2);
        QCOMPARE(versionOf(*world), 0);
        QVERIFY(backupsOf(world->path()).isEmpty());

        const MigrationReport report = *migrate(*world, fromFolder(*world));
        QCOMPARE(world.at(hero, "system"), json("{'health':20,'story':''}"));
        QCOMPARE(versionOf(*world), 2);
        QCOMPARE((*(*World::open(report.backup))->source(hero))["system"]["hp"], Json(10));
        QCOMPARE(migrationLog(*world)->last().description, "Double it");
        QVERIFY(migrate(*world, fromFolder(*world))->ran.isEmpty());
    }

    void startsANewWorldAtTheLatestVersionAndRefusesAnOlderPackage()
    {
        const ScratchWorld old;
        addDoubling(old);
        const auto fresh = *World::create(old.path("fresh"), fromFolder(*old).packages);
        QCOMPARE(versionOf(*fresh), 1);
        VERIFY_CONTAINS(errorOf(fresh->addPackage(old->packages().first())), "older than the world");
    }

    void tellsOfMisspeltNamesAndOfRounding()
    {
        const ScratchWorld world;
        world.create("Item", "thing", "{'name':'Rope','system':{'weight':2.5}}");
        world.create("Item", "thing", "{'name':'Lamp','system':{'weight':2}}");
        world.put("tiny/models/Item.loose.json",
                  "{'fields':{'access':{'type':'StringField','access':{'r':'member','w':'boss'}}}}");
        world.put("tiny/migrations/1-tidy.json",
                  "{'steps':[{'op':'delete','type':['Actor.herro','Actor.old'],'path':'system.hp'},"
                  "{'op':'renameType','type':'Actor.old','to':'hero'},"
                  "{'op':'convert','type':'Item.thing','path':'system.weight','to':'integer'}]}");
        const MigrationReport preview = *previewMigration(*world, fromFolder(*world));
        for (const MigrationReport& report : {preview, *migrate(*world, fromFolder(*world))}) {
            QCOMPARE(report.notices.size(), 3);
            VERIFY_CONTAINS(report.notices[0].text(), "fields.access.access: There is no role \"boss\"");
            VERIFY_CONTAINS(report.notices[1].text(), "1-tidy.json: No package declares \"Actor.herro\"");
            VERIFY_CONTAINS(report.notices[2].text(), "system.weight: 2.5 becomes 3");
        }
        QCOMPARE(versionOf(*world), 1);
    }

    void leavesAFailingDocumentForARetry()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid odd = world.create("Actor", "hero", "{'name':'Odd'}");
        addDoubling(world);
        QCOMPARE(migrate(*world, fromFolder(*world))->failures.size(), 1);
        QCOMPARE(versionOf(*world), 1);
        QCOMPARE(world.at(odd, "system.hp"), Json(10));
        VERIFY_CONTAINS(findProblems(*world)->value(0).message, "1-double.js:3: Odd");
        QVERIFY(migrate(*world, {})->ran.isEmpty());

        VERIFY_OK(updateDocument(*world, odd, json("{'name':'Even'}")));
        QCOMPARE(migrate(*world, {{}, true})->changed, 1);
        QCOMPARE(world.at(odd, "system.hp"), Json(20));
        QCOMPARE(world.at(hero, "system.hp"), Json(20));
        QVERIFY(findProblems(*world)->isEmpty());
        VERIFY_OK(migrate(*world, {{}, false, "tiny", 1}));
        QCOMPARE(world.at(hero, "system.hp"), Json(40));
    }

    void retriesATokenAsTheSubtypeThatItsActorHad()
    {
        const ScratchWorld world;
        const QByteArray hero = world.create("Actor", "hero", "{'name':'Wren'}").id().toUtf8();
        world.create("Scene", {},
                     "{'name':'Inn','tokens':[{'actorId':'" + hero + "','delta':{'system':{'hp':'few'}}}]}");
        world.put("tiny/migrations/1.json",
                  "{'steps':[{'op':'convert','type':'Actor.hero','path':'system.hp','to':'number'},"
                  "{'op':'renameType','type':'Actor.hero','to':'pc'}]}");
        QCOMPARE(migrate(*world, fromFolder(*world))->failures.size(), 1);
        QCOMPARE(migrate(*world, {{}, true})->failures.size(), 1);
    }

    void failsWhereAScriptWouldLoseANumber()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        world.put("tiny/migrations/1.js", "export function migrate(actor) { actor.system.hp *= actor.system.none; }");
        VERIFY_CONTAINS(migrate(*world, fromFolder(*world))->failures.value(0).text(), "would become NaN");
        QCOMPARE(world.at(hero, "system.hp"), Json(10));
    }

    void changesNothingIfCancelledOrBroken()
    {
        const ScratchWorld world;
        const Uuid first = world.create("Actor", "hero", "{'name':'A'}");
        world.create("Actor", "hero", "{'name':'B'}");
        addDoubling(world);
        Progress progress([&progress](qsizetype done, qsizetype, const QString&) {
            if (done == 0)
                progress.cancel();
        });
        QVERIFY(!migrate(*world, fromFolder(*world), progress));
        addDoubling(world, "let = ;");
        VERIFY_CONTAINS(errorOf(migrate(*world, fromFolder(*world))), "1-double.js:1: SyntaxError");
        QCOMPARE(world.at(first, "system.hp"), Json(10));
        QCOMPARE(versionOf(*world), 0);
    }

    void goesBackByUndoOrBackup()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        addDoubling(world);
        const QString backup = migrate(*world, fromFolder(*world))->backup;
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(hero, "system.hp"), Json(10));
        QCOMPARE(versionOf(*world), 0);
        QVERIFY(wasDeclined(*world, fromFolder(*world).packages.value(0)));
        VERIFY_OK(world->redo());
        QCOMPARE(world.at(hero, "system.hp"), Json(20));
        QVERIFY(fromFolder(*world).packages.isEmpty());

        world.create("Actor", "hero", "{'name':'Later'}");
        VERIFY_OK(restoreBackup(*world, backup));
        QCOMPARE(world.at(hero, "system.hp"), Json(10));
        QCOMPARE(world.found("wren") + world.found("later"), QStringList{"Wren"});
        QVERIFY(wasDeclined(*world, fromFolder(*world).packages.value(0)));
        VERIFY_OK(restoreBackup(*world, backupsOf(world->path()).first().path));
        QCOMPARE(world.found("later"), QStringList{"Later"});
        VERIFY_CONTAINS(errorOf(restoreBackup(*world, world.path("tiny/system.json"))), "not a Sheetsmith world");
    }

    void letsOneOfTwoProgramsMigrate()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        addDoubling(world);
        const MigrationRequest request = fromFolder(*world);
        const auto run = [&] { return migrate(**World::open(world->path()), request)->ran.size(); };
        auto first = std::async(std::launch::async, run);
        auto second = std::async(std::launch::async, run);
        QCOMPARE(first.get() + second.get(), 1);
        QCOMPARE(world.at(hero, "system.hp"), Json(20));
        QCOMPARE(backupsOf(world->path()).size(), 1);
    }

    void previewsWhatTurnsInvalid()
    {
        const ScratchWorld world;
        world.create("Actor", "hero", "{'name':'Wren','system':{'size':'s'}}");
        world.put("tiny/models/Actor.hero.json", "{'fields':{'size':{'type':'StringField','choices':['m']}}}");
        QCOMPARE(previewMigration(*world, fromFolder(*world))->newErrors.value(0).path, parsePath("system.size"));
    }

    void bringsImportedDocumentsUpToDate()
    {
        const ScratchWorld world;
        addDoubling(world);
        world.put("tiny/migrations/2.json",
                  "{'repeatable':true,'steps':[{'op':'move','from':'system.life','to':'system.hp'}]}");
        world.put("tiny/models/Item.thing.json", "{'script':'thing.js','fields':{'weight':{'type':'NumberField'}}}");
        world.put("tiny/thing.js", "export function migrateData(data) {\n"
                                   "  if ('lb' in data) { data.weight = data.lb / 2; delete data.lb; }\n"
                                   "  return super.migrateData(data);\n}");
        VERIFY_OK(migrate(*world, fromFolder(*world)));
        VERIFY_OK(importFiles(
            *world, {world.put("old.json", "{'_id':'aaaaaaaaaaaaaaaa','_key':'!actors!aaaaaaaaaaaaaaaa','name':'Old',"
                                           "'type':'hero','system':{'life':3},'items':[{'_id':'bbbbbbbbbbbbbbbb',"
                                           "'name':'Rope','type':'thing','system':{'n':1.50,'lb':4}}]}")}));
        const Uuid old({}, "Actor", "aaaaaaaaaaaaaaaa");
        QCOMPARE(world.at(old, "system"), json("{'hp':3}"));
        QCOMPARE(world.at(old, "items.0.system"), json("{'n':1.50,'weight':2}"));
    }
};

SHEETSMITH_TEST(MigratingTest)
#include "migrating_test.moc"
