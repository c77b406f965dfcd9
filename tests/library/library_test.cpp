#include "sheetsmith/world.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QTemporaryDir>

#include <thread>

using namespace Sheetsmith;
using sheetsmith::test::fileContent;
using sheetsmith::test::putFile;

namespace {

constexpr const char* toad = "Compendium.lantern.bestiary.Actor.tollToad00000000";

QStringList namesOf(const Result<QList<Entry>>& entries)
{
    QStringList names;
    for (const Entry& entry : *entries)
        names.append(entry.name);
    return names;
}

} // namespace

#define VERIFY_ACCEPTED(result) QCOMPARE((result).error().text, QString())

class LibraryTest : public QObject
{
    Q_OBJECT

    QString path(const QString& name) const { return m_folder.filePath(QTest::currentTestFunction() + ('-' + name)); }
    World sample() const { return *World::createSample(path("world")); }

    QTemporaryDir m_folder;

private slots:
    void documentsAreListedSearchedAndFiltered()
    {
        const World world = sample();
        QCOMPARE(world.list({{}, "bestiary"})->size(), 5);
        const Entry found = world.list({"Actor.npc", "bestiary", "BRIDGES repair"})->first();
        QCOMPARE((QStringList{found.uuid, found.name, found.kind, found.subtype}),
                 (QStringList{toad, "Toll Toad", "Actor", "npc"}));
        QCOMPARE(namesOf(world.list({"Actor.npc", {}, {}, "system.bribe = 3 and name contains to"})),
                 QStringList{"Toll Toad"});
        VERIFY_CONTAINS(world.list({"Actor.nps"}).error().text, "no type Actor.nps");
        VERIFY_CONTAINS(world.list({{}, "beasts"}).error().text, "no pack");
        QVERIFY(!world.list({{}, {}, {}, "name ="}));
    }

    void aDocumentComesOutAsItWentIn()
    {
        const QByteArray text = "{\"_id\":\"Rope000000000000\",\"name\":\"Rope\",\"type\":\"gear\",\"system\":{"
                                "\"z\":1.50,\"a\":1e3}}";
        World world = *World::create(path("world"));
        const ImportReport report =
            *world.importFiles({putFile(path("rope.json"), text), putFile(path("broken.json"), "{\n\"name\":")});
        QCOMPARE(report.created, 1);
        QCOMPARE(report.failures.size(), 1);
        QCOMPARE(report.failures.first().file, path("broken.json"));
        QCOMPARE(*world.source("Item.Rope000000000000"), text);
        QCOMPARE(*world.source("Item.Rope000000000000", "system.z"), "1.50");
        QCOMPARE(*world.source("Item.Rope000000000000", "system.absent"), QByteArray());
    }

    void editsAreDerivedFromAndUndone()
    {
        World world = sample();
        QCOMPARE(world.set(toad, "system.hp.max", "50")->uuid, toad);
        QCOMPARE(world.prepared(toad, "system.hp.bloodied")->json, "25");
        QCOMPARE(*world.source(toad, "system.hp.bloodied"), QByteArray());
        VERIFY_ACCEPTED(world.update(toad, "{\"name\":\"Frog\",\"system.hp.max\":8}"));
        QCOMPARE(world.prepared(toad, "system.hp.bloodied")->json, "4");
        VERIFY_ACCEPTED(world.undo());
        QCOMPARE(*world.source(toad, "name"), "\"Toll Toad\"");
        VERIFY_ACCEPTED(world.redo());
        QCOMPARE(*world.source(toad, "name"), "\"Frog\"");
        VERIFY_CONTAINS(world.redo().error().text, "nothing to redo");
        QVERIFY(!world.set(toad, "system.biography", "<p onclick='x()'>Hi</p>")->notices.isEmpty());
    }

    void documentsAreCreatedAndDeleted()
    {
        World world = sample();
        const QString rope = world.createDocument("Item.gear", "{\"name\":\"Rope\"}", {{}, toad})->uuid;
        QVERIFY(rope.startsWith(toad + QString(".Item.")));
        VERIFY_ACCEPTED(world.deleteDocument(rope));
        QVERIFY(!world.source(rope));
        VERIFY_ACCEPTED(world.createDocument("Item", "{\"name\":\"Zither\",\"type\":\"gear\"}", {"gear"}));
        QCOMPARE(namesOf(world.list({"Item.gear", "gear"})).last(), "Zither");
    }

    void badInputIsRefusedAndChangesNothing()
    {
        World world = sample();
        const QByteArray before = *world.source(toad);
        const Message error = world.set(toad, "system.hp.max", "plenty").error();
        VERIFY_CONTAINS(error.document, "Toll Toad");
        QCOMPARE(error.field, "system.hp.max");
        VERIFY_CONTAINS(world.set(toad, "", "{}").error().text, "path");
        VERIFY_CONTAINS(world.update(toad, "[]").error().text, "JSON object");
        QVERIFY(!world.update(toad, "{"));
        QVERIFY(!world.deleteDocument(""));
        QVERIFY(!world.createDocument("", "{}"));
        VERIFY_CONTAINS(world.createDocument("Item.gear", "{\"type\":\"spell\"}").error().text, "spell");
        VERIFY_CONTAINS(world.createDocument("Item.gear", "{}", {"gear", toad}).error().text, "not both");
        VERIFY_CONTAINS(world.importFiles({""}).error().text, "empty");
        VERIFY_CONTAINS(world.exportTo("").error().text, "empty");
        QCOMPARE(*world.source(toad), before);

        QCOMPARE(World::create(path("world")).error().file, path("world"));
        QCOMPARE(World::open(putFile(path("text"), "no world")).error().file, path("text"));
        std::thread([&] { VERIFY_CONTAINS(world.list().error().text, "another thread"); }).join();
    }

    void problemsNameTheirField()
    {
        World world = sample();
        QVERIFY(world.validate()->isEmpty());
        const QByteArray broken = world.source(toad)->replace("\"max\":26", "\"max\":\"plenty\"");
        QCOMPARE(world.importFiles({putFile(path("toad.json"), broken)}, {"bestiary"})->updated, 1);
        const Problem problem = world.validate()->value(0);
        QCOMPARE(problem.uuid, toad);
        QCOMPARE(problem.path, "system.hp.max");
        QCOMPARE(problem.severity, Problem::Severity::Error);
    }

    void anotherConnectionsEditsAreSeen()
    {
        const World world = sample();
        QCOMPARE(world.prepared(toad, "system.hp.bloodied")->json, "13");
        VERIFY_ACCEPTED(World::open(path("world"))->set(toad, "system.hp.max", "60"));
        QCOMPARE(world.prepared(toad, "system.hp.bloodied")->json, "30");
    }

    void aLoginIsNeededOnceAnAdminHasAPassword()
    {
        VERIFY_ACCEPTED(sample().createDocument(
            "users", "{\"email\":\"gm@example.org\",\"role\":\"admin\",\"password\":\"long enough\"}"));
        World world = *World::open(path("world"));
        QVERIFY(!world.set(toad, "name", "Frog"));
        QVERIFY(!world.logIn("gm@example.org", "wrong"));
        VERIFY_ACCEPTED(world.logIn("gm@example.org", "long enough"));
        VERIFY_ACCEPTED(world.set(toad, "name", "Frog"));
    }

    void anExportRefusesToOverwriteTheirChanges()
    {
        World world = sample();
        ExportOptions options{ExportOptions::Format::Yaml, {"bestiary"}};
        QCOMPARE(world.exportTo(path("out"), options)->written, 5);
        const QString file = QDir(path("out/bestiary")).entryInfoList({"*toad*"}).first().filePath();
        putFile(file, fileContent(file).replace("max: 26", "max: 27"));
        VERIFY_ACCEPTED(world.set(toad, "system.hp.max", "28"));

        VERIFY_CONTAINS(world.exportTo(path("out"), options).error().text, "Toll Toad");
        VERIFY_CONTAINS(fileContent(file), "max: 27");
        options.onConflict = ExportOptions::OnConflict::Overwrite;
        QVERIFY(!world.exportTo(path("out"), options)->backup.isEmpty());
        VERIFY_CONTAINS(fileContent(file), "max: 28");
    }
};

SHEETSMITH_TEST(LibraryTest)
#include "library_test.moc"
