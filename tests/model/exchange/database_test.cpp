#include "model/base/files.h"
#include "model/exchange/export.h"
#include "model/exchange/leveldb.h"
#include "model/exchange/source_file.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

#include <QProcess>

using namespace sheetsmith;
using namespace sheetsmith::test;

class DatabaseTest : public QObject
{
    Q_OBJECT

    static QMap<QString, QByteArray> bytesUnder(const QString& folder)
    {
        QMap<QString, QByteArray> files;
        for (const QString& file : filesUnder(folder))
            files.insert(file, fileContent(folder + '/' + file));
        return files;
    }

    static DocumentWrite hero(const QString& id, int hp)
    {
        return {
            Uuid("mod.cast", "Actor", id),
            Json::object(
                {{"_id", id},
                 {"name", id},
                 {"type", "hero"},
                 {"system", Json::object({{"hp", hp}})},
                 {"items",
                  json("[{'_id':'rope','name':'Rope','type':'thing','effects':[{'_id':'glow','name':'Glow'}]}]")}})};
    }

    /// A module whose pack "cast" lies in packs/people, with the heroes a, b and c.
    static QString importModule(const ScratchWorld& world)
    {
        world.put("mod/module.json", "{'id':'mod','packs':[{'name':'cast','type':'Actor','path':'packs/people.db'}]}");
        world.put("mod/packs/people.db", "{'_id':'stale','name':'Stale','type':'hero'}\n");
        writeLevelDb(world.path("mod/packs/people"), {hero("a", 1), hero("b", 1), hero("c", 1)});
        importFiles(*world, {world.path("mod")}).orThrow();
        return world.path("mod/packs/people");
    }

    static void changeInFoundry(const QString& database, const QList<DocumentWrite>& writes)
    {
        writeLevelDb(database + ".next", writes, database);
        QVERIFY(QDir(database).removeRecursively());
        QVERIFY(QDir().rename(database + ".next", database));
    }

    static QString hitPointsIn(const QString& database)
    {
        QStringList found;
        for (const Record& record : readLevelDb(database).records) {
            QList<Error> notices;
            const Json source = record.parse(notices);
            found.append(source["_id"].toString() + source["system"]["hp"].numberText() +
                         QString("!").repeated(notices.size()));
        }
        return found.join(' ');
    }

    static void setHitPoints(const ScratchWorld& world, const QString& id, int hp)
    {
        VERIFY_OK(editDocument(*world, hero(id, 0).uuid, {Edit::set({"system", "hp"}, hp)}));
    }

    static bool runTool(const QStringList& arguments)
    {
        const QString script =
            "import {compilePack, extractPack} from '@foundryvtt/foundryvtt-cli';"
            "const a = process.argv.slice(1);"
            "for (let i = 0; i < a.length; i += 3) await (a[i] === 'pack' ? compilePack : extractPack)"
            "(a[i + 1], a[i + 2], {yaml: a[i] === 'pack', recursive: true});";
        QProcess node;
        node.setWorkingDirectory(sourcePath({}));
        node.setProcessChannelMode(QProcess::ForwardedChannels);
        node.start("node", QStringList{"--input-type=module", "-e", script} + arguments);
        return node.waitForFinished(-1) && node.exitStatus() == QProcess::NormalExit && node.exitCode() == 0;
    }

private slots:
    void readsEveryLevelOfTheCurrentForm()
    {
        const ScratchWorld world;
        importModule(world);
        QCOMPARE(world->list()->size(), 3);
        QCOMPARE(world.at(hero("a", 1).uuid), hero("a", 1).source);
    }

    void carriesATokensOverride()
    {
        const ScratchWorld world;
        const Json scene = json("{'_id':'s','name':'S','tokens':[{'_id':'t','delta':{'_id':'d','items':[{'_id':'i','"
                                "name':'I','type':'thing'}]}},{'_id':'u','delta':null}]}");
        writeLevelDb(world.path("data/scenes"), {{Uuid({}, "Scene", "s"), scene}});
        VERIFY_OK(importFiles(*world, {world.path("data")}));
        QCOMPARE(world.at(Uuid({}, "Scene", "s")), scene);
    }

    void aWorldBringsItsSystemAndModules()
    {
        const QTemporaryDir folder;
        const auto put = [&](const QString& file, QByteArray text) {
            putFile(folder.filePath("Data/" + file), text.replace('\'', '"'));
        };
        put("systems/tiny/system.json", "{'id':'tiny'}");
        put("modules/on/module.json", "{'id':'on'}");
        put("modules/off/module.json", "{'id':'off'}");
        put("worlds/w/world.json", "{'id':'w','system':'tiny','packs':[{'name':'loot','type':'Item'}]}");
        put("worlds/w/data/settings.db",
            "{'_id':'s','key':'core.moduleConfiguration','value':'{\\'on\\':true,\\'off\\':false}'}");
        put("worlds/w/packs/loot.db", "{'_id':'i','name':'I','type':'thing'}");
        put("worlds/w/packs/stray/notes.txt", "");
        writeLevelDb(folder.filePath("Data/worlds/w/data/actors"), {hero("a", 1)});
        const auto world = World::create(folder.filePath("w.sheetsmith")).orThrow();
        const auto report = importFiles(*world, {folder.filePath("Data/worlds/w")});
        VERIFY_CONTAINS(report->notices.value(0).text(), "stray");
        QCOMPARE(world->packages().size(), 3);
        VERIFY_OK(world->resolve("Actor.a.Item.rope"));
        VERIFY_OK(world->resolve("Compendium.world.loot.Item.i"));
    }

    void aDamagedDatabaseIsNamed_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<int>("kept");
        QTest::newRow("no CURRENT") << "CURRENT" << -1;
        QTest::newRow("no table") << "*.ldb" << -1;
        QTest::newRow("short table") << "*.ldb" << 60;
        QTest::newRow("short manifest") << "MANIFEST*" << 45;
    }
    void aDamagedDatabaseIsNamed()
    {
        QFETCH(QString, pattern);
        QFETCH(int, kept);
        const ScratchWorld world;
        writeLevelDb(world.path("cast"), {hero("a", 1)});
        QFile file(QDir(world.path("cast")).entryInfoList({pattern}).value(0).filePath());
        QVERIFY(kept < 0 ? file.remove() : file.resize(kept));
        VERIFY_CONTAINS(importFiles(*world, {world.path("cast")})->failures.value(0).text(), "cast: The database");
        QCOMPARE(world->packs()->size(), 0);
    }

    void readsAndWritesNeDb()
    {
        const ScratchWorld world;
        const QByteArray kept = "{'_id':'b', 'name':'B','type':'thing','data':{}}\n";
        const QString file =
            world.put("loot.db", "\xEF\xBB\xBF{'_id':'a','name':'Old','type':'thing','data':{}}\r\n" + kept +
                                     "{'_id':'c','name':'C','type':'thing'}\n{'$$deleted':true,'_id':'c'}\n{'_id':'a','"
                                     "name':'A','type':'thing','data':{'weight':1},'sort':0}\n");
        QCOMPARE(importFiles(*world, {file})->created, 2);
        const Uuid a("world.loot", "Item", "a");
        QCOMPARE(world.at(a), json("{'_id':'a','name':'A','type':'thing','system':{'weight':1},'sort':0}"));
        VERIFY_OK(updateDocument(*world, a, json("{'system.weight':2}")));
        QCOMPARE(writeBack(*world, {})->written, 1);
        QCOMPARE(fileContent(file).replace('"', '\''),
                 "{'_id':'a','name':'A','type':'thing','data':{'weight':2},'sort':0}\n" + kept);

        world.put("loot.db", kept + "{'_id':'a','na");
        VERIFY_CONTAINS(importFiles(*world, {file})->failures.value(0).text(), "loot.db:2");
        VERIFY_CONTAINS(errorOf(writeBack(*world, {})), "damaged");
    }

    void writesBackOnlyWhatChangedHere()
    {
        const ScratchWorld world;
        const QString database = importModule(world);
        setHitPoints(world, "a", 2);
        VERIFY_OK(deleteDocuments(*world, {hero("c", 0).uuid}));
        changeInFoundry(database, {hero("b", 7), hero("d", 7)});
        const auto before = bytesUnder(database);
        QCOMPARE(writeBack(*world, {.dryRun = true})->changes.size(), 2);
        QCOMPARE(bytesUnder(database), before);

        const ExportReport report = exportWorld(*world, world.path("mod/packs"), {ExportFormat::LevelDb}).orThrow();
        QCOMPARE(hitPointsIn(database), "a2 b7 d7");
        QCOMPARE(readLevelDb(database).notices.size(), 0);
        QCOMPARE(bytesUnder(report.backup + "/people"), before);
        QCOMPARE(writeBack(*world, {})->changes.size(), 0);
    }

    void asksBeforeOverwriting()
    {
        const ScratchWorld world;
        const QString database = importModule(world);
        setHitPoints(world, "a", 2);
        setHitPoints(world, "b", 2);
        changeInFoundry(database, {hero("a", 7)});
        QVERIFY(writeBack(*world, {})->isRefused);
        QCOMPARE(hitPointsIn(database), "a7 b1 c1");
        VERIFY_OK(writeBack(*world, {.onConflict = OnConflict::KeepTheirs}));
        QCOMPARE(hitPointsIn(database), "a7 b2 c1");

        // An import that was undone has settled nothing.
        VERIFY_OK(importFiles(*world, {database}));
        VERIFY_OK(world->undo());
        QVERIFY(writeBack(*world, {})->isRefused);
        VERIFY_OK(writeBack(*world, {.onConflict = OnConflict::Overwrite}));
        QCOMPARE(hitPointsIn(database), "a2 b2 c1");
    }

    void refusesADatabaseThatIsOpen()
    {
        if (!QFileInfo::exists(sourcePath({}) + "/node_modules/classic-level"))
            QSKIP("Foundry's tool is not installed: run npm ci.");
        const ScratchWorld world;
        const QString database = importModule(world);
        setHitPoints(world, "a", 2);
        QProcess foundry;
        foundry.setWorkingDirectory(sourcePath({}));
        foundry.start("node", {"-e",
                               "new (require('classic-level').ClassicLevel)(process.argv[1]).open().then(() => { "
                               "console.log('open'); process.stdin.resume(); })",
                               database});
        QVERIFY(foundry.waitForReadyRead(60000));
        VERIFY_CONTAINS(errorOf(writeBack(*world, {})), "Foundry has this database open");
        foundry.closeWriteChannel();
        QVERIFY(foundry.waitForFinished());
        QCOMPARE(writeBack(*world, {})->written, 1);
    }

    void readsBladesAndLeavesItAlone()
    {
        SKIP_WITHOUT_DATA("blades");
        const auto before = bytesUnder(realData("blades"));
        const QTemporaryDir folder;
        const auto world = World::create(folder.filePath("w")).orThrow();
        const ImportReport report = importFiles(*world, {realData("blades")}).orThrow();
        QCOMPARE(report.failures.value(0).text(), QString());
        VERIFY_CONTAINS(report.notices.value(0).text(), "entanglements-macro");
        QCOMPARE(world->list({{}, "Actor"})->size(), 107);
        QCOMPARE(world->list({{}, "Item"})->size(), 362);
        QCOMPARE(world->languages().size(), 9);
        QCOMPARE(writeBack(*world, {.dryRun = true})->changes.size(), 0);
        QVERIFY(bytesUnder(realData("blades")) == before);
    }

    void agreesWithFoundrysOwnTool()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        if (!QFileInfo::exists(sourcePath({}) + "/node_modules/@foundryvtt/foundryvtt-cli"))
            QSKIP("Foundry's tool is not installed: run npm ci.");
        const QTemporaryDir folder;
        const QString sources = realData("dnd5e") + "/packs/_source/";
        const auto world = World::create(folder.filePath("w")).orThrow();
        VERIFY_OK(importFiles(*world, {realData("dnd5e")}));
        VERIFY_OK(exportWorld(*world, folder.filePath("ours"), {ExportFormat::LevelDb}));
        QStringList jobs;
        for (const Pack& pack : world->packs().orThrow()) {
            const auto in = [&](const char* part) { return folder.filePath(part + ('/' + pack.name())); };
            jobs << "pack" << sources + pack.name() << in("theirs") << "unpack" << in("theirs") << in("fromTheirs")
                 << "unpack" << in("ours") << in("fromOurs");
        }
        QVERIFY(runTool(jobs));
        const auto unpacked = bytesUnder(folder.filePath("fromTheirs"));
        QCOMPARE(unpacked.size(), 4674);
        QVERIFY(bytesUnder(folder.filePath("fromOurs")) == unpacked);

        // What it packs reads as what it unpacks.
        QCOMPARE(importFiles(*world, {folder.filePath("theirs")})->failures.size(), 0);
        QCOMPARE(importFiles(*world, {folder.filePath("fromTheirs")})->unchanged, 4674);
    }
};

SHEETSMITH_TEST(DatabaseTest)
#include "database_test.moc"
