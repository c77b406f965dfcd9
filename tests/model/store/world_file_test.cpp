#include "model/store/format.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

#include <QSignalSpy>

using namespace sheetsmith;
using namespace sheetsmith::test;

class WorldFileTest : public QObject
{
    Q_OBJECT

    static void expectRefusal(const QString& path, const QString& cause)
    {
        const QByteArray before = fileContent(path);
        const QStringList neighbours = QFileInfo(path).dir().entryList();
        const QString error = errorOf(World::open(path));
        VERIFY_CONTAINS(error, cause);
        VERIFY_CONTAINS(error, QFileInfo(path).fileName());
        QCOMPARE(fileContent(path), before);
        QCOMPARE(QFileInfo(path).dir().entryList(), neighbours);
    }

private slots:
    void refusesWhatIsNoWorld()
    {
        const QTemporaryDir folder;
        expectRefusal(putFile(folder.filePath("notes.txt"), QByteArray("Buy candles.\n").repeated(100)),
                      "not a Sheetsmith world");
        expectRefusal(putFile(folder.filePath("empty"), {}), "not a Sheetsmith world");
        {
            Database other(folder.filePath("other.db"), Database::Mode::Create);
            other.run("PRAGMA journal_mode = WAL");
            other.run("CREATE TABLE documents(x)");
        }
        expectRefusal(folder.filePath("other.db"), "not a Sheetsmith world");
        VERIFY_CONTAINS(errorOf(World::open(folder.filePath("missing"))), "no such file");
        QVERIFY(!QFile::exists(folder.filePath("missing")));
    }

    void refusesANewerFormat()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("future.sheetsmith");
        VERIFY_OK(World::create(path));
        Database(path, Database::Mode::Open).run(QString("PRAGMA user_version = %1").arg(format::version + 1));
        expectRefusal(path, "newer Sheetsmith");
    }

    void neverCreatesOverAFile()
    {
        const QTemporaryDir folder;
        const QString path = putFile(folder.filePath("mine"), "precious");
        VERIFY_CONTAINS(errorOf(World::create(path)), "exists already");
        QCOMPARE(fileContent(path), "precious");
    }

    void isOneFileUnderAnyName()
    {
        const QTemporaryDir folder;
        const QString name = QString::fromUtf8("100% Drachen #1 é.sheetsmith");
        VERIFY_OK(createDocument(**World::create(folder.filePath(name)), "Actor", "any", json("{'name':'A'}")));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{name});
        QCOMPARE((*World::open(folder.filePath(name)))->list()->size(), 1);
    }

    void opensWithoutThePackagesFolder()
    {
        ScratchWorld world;
        QVERIFY(QDir(world.path("tiny")).removeRecursively());
        world.reopen();
        QCOMPARE(world.at(world.create("Actor", "hero", "{'name':'A'}"), "system.hp"), Json(10));
    }

    void twoConnectionsKeepEachOthersEdits()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'A'}");
        const auto other = World::open(world->path()).orThrow();
        VERIFY_OK(updateDocument(*other, hero, json("{'system.hp':3}")));

        const QSignalSpy changed(&*world, &World::changed);
        world->refresh();
        world->refresh();
        QCOMPARE(changed.size(), 1);
        VERIFY_OK(updateDocument(*other, hero, json("{'system.size':'s'}")));
        VERIFY_OK(updateDocument(*world, hero, json("{'name':'B'}")));
        QCOMPARE(world.at(hero, "system.hp"), Json(3));
        QCOMPARE(world.at(hero, "system.size"), Json("s"));
        QCOMPARE((*other->source(hero))["name"], Json("B"));
    }

    void rebuildsItsIndexes()
    {
        ScratchWorld world;
        world.create("Actor", "hero", "{'name':'Wren','system':{'calling':'tinker'}}");
        {
            Database database(world->path(), Database::Mode::Open);
            database.run("DELETE FROM levels");
            database.run("DELETE FROM settings WHERE key = 'indexVersion'");
        }
        world.reopen();
        QCOMPARE(world.found("tinker"), QStringList{"Wren"});
    }
};

SHEETSMITH_TEST(WorldFileTest)
#include "world_file_test.moc"
