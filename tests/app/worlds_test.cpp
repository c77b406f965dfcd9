#include "tests/app/desk.h"

#include <QDir>
#include <QSqlDatabase>
#include <QSqlQuery>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

bool runSql(const QString& file, const QString& statement)
{
    const auto remove = qScopeGuard([] { QSqlDatabase::removeDatabase("other program"); });
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "other program");
    database.setDatabaseName(file);
    return database.open() && QSqlQuery(database).exec(statement);
}

} // namespace

class WorldsTest : public QObject
{
    Q_OBJECT

private slots:
    void theSampleCanBeBrowsedAndHasNoProblems()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db", "--sample"}));
        QCOMPARE(desk.run({"list", "w.db", "--search", "lamp oil", "--pack", "gear", "--json"}).json()["0"],
                 json("{'uuid': 'Compendium.lantern.gear.Item.lampOil000000000', 'name': 'Lamp Oil', 'type': 'gear'}"));
        QCOMPARE(desk.names({"--type", "Item.lantern-relics.relic"}).size(), 2);
        QCOMPARE(desk.names({"--type", "Actor"}).size(), 12);
        QCOMPARE(desk.names({"--pack", "actors"}).size(), 7);
        QCOMPARE(desk.names({"--pack", "world-items"}).size(), 4);
        QCOMPARE(desk.names({"--type", "Folder", "--pack", "lantern.gear"}),
                 (QStringList{"Armor", "Supplies", "Weapons"}));
        QVERIFY(!desk.names().contains("Supplies"));
        VERIFY_REFUSED(desk.run({"list", "w.db", "--pack", "geer"}), "bestiary");
        VERIFY_REFUSED(desk.run({"list", "w.db", "--type", "Acter"}), "Acter");

        const Run problems = desk.run({"validate", "w.db", "--json"});
        VERIFY_DONE(problems);
        QCOMPARE(problems.json(), Json::array());
        QCOMPARE(QDir(desk.path(".")).entryList(QDir::Files), QStringList{"w.db"});
    }

    void typesAndSchemasAreLocalized()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        QCOMPARE(desk.names(), QStringList());
        QCOMPARE(desk.run({"types", "w.db", "--json", "--lang", "de"}).json()["Actor"],
                 json("{'character': 'Charakter', 'npc': 'Nichtspielercharakter'}"));
        QCOMPARE(desk.run({"types", "w.db", "--json", "--lang", "ja"}).json()["Item"]["armor"], Json("Armor"));

        const Json model = desk.run({"schema", "w.db", "Actor.npc", "--lang=de"}).json();
        QCOMPARE(model.at(parsePath("fields.abilities.fields.grit.label")), Json("Zähigkeit"));
        QCOMPARE(model.at(parsePath("fields.hp.fields.max.min")), Json(1));
        VERIFY_REFUSED(desk.run({"schema", "w.db", "Actor.dragon"}), "Actor.npc");
    }

    void aFileThatIsRefusedStaysUntouched()
    {
        const Desk desk;
        desk.put("notes.txt", "Dear diary");
        desk.put("empty.db", "");
        QVERIFY(runSql(desk.path("other.db"), "CREATE TABLE recipes (name)"));
        VERIFY_DONE(desk.run({"new", "newer.db"}));
        QVERIFY(runSql(desk.path("newer.db"), "PRAGMA user_version = 9999"));

        const QStringList files = QDir(desk.path(".")).entryList(QDir::Files);
        for (const QString& file : files) {
            const QByteArray before = fileContent(desk.path(file));
            VERIFY_REFUSED(desk.run({"list", file}), file);
            VERIFY_REFUSED(desk.run({"import", file, sourcePath("resources/samples/lantern")}), file);
            VERIFY_REFUSED(desk.run({"new", file}), file);
            VERIFY_REFUSED(desk.run({"new", file, "--sample"}), file);
            QCOMPARE(fileContent(desk.path(file)), before);
        }
        VERIFY_CONTAINS(desk.run({"list", "newer.db"}).messages.remove("newer.db"), "newer");
        VERIFY_REFUSED(desk.run({"import", "absent.db", "notes.txt"}), "sheetsmith new");
        QCOMPARE(QDir(desk.path(".")).entryList(QDir::Files), files);
    }

    void aWrongPackageLeavesNoWorld()
    {
        const Desk desk;
        desk.put("game/system.json", jsonText("{'id': 'game'}"));
        desk.put("game/models/Item.tool.json", jsonText("{'fields': {'size': {'type': 'NumbrField'}}}"));
        const Run run = desk.run({"new", "w.db", "--system", "game"});
        VERIFY_REFUSED(run, "Item.tool.json");
        VERIFY_CONTAINS(run.messages, "fields.size");
        VERIFY_CONTAINS(run.messages, "NumbrField");
        VERIFY_REFUSED(desk.run({"new", "w.db", "--module", "game"}), "module.json");
        VERIFY_REFUSED(desk.run({"new", "w.db", "--system", "gone"}), "no such folder");
        QCOMPARE(QDir(desk.path(".")).entryList(QDir::Files), QStringList());
    }

    void aModuleThatIsOffLeavesItsDocumentsIntactAndValid()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db", "--sample"}));
        VERIFY_DONE(desk.run({"export", "w.db", "out", "--format", "json"}));
        const QStringList createRelic{"create", "w.db", "Item.lantern-relics.relic", "--data",
                                      jsonText("{'name': 'Dusk'}")};

        VERIFY_REFUSED(desk.run({"packages", "w.db", "--disable", "lantern-relics", "--disable", "typo"}), "typo");
        VERIFY_REFUSED(desk.run({"packages", "w.db", "--disable", "lantern"}), "lantern cannot be turned off");
        QCOMPARE(desk.run({"packages", "w.db", "--json"}).json()["1"]["enabled"], Json(true));
        QCOMPARE(desk.run({"packages", "w.db", "--disable", "lantern-relics", "--json"}).json()["1"]["enabled"],
                 Json(false));
        QCOMPARE(desk.run({"validate", "w.db", "--json"}).json(), Json::array());
        QCOMPARE(desk.run({"export", "w.db", "out", "--format", "json", "--json"}).json()["written"], Json(0));
        VERIFY_REFUSED(desk.run(createRelic), "relic");

        VERIFY_DONE(desk.run({"packages", "w.db", "--enable", "lantern-relics"}));
        VERIFY_DONE(desk.run(createRelic));
    }

    void aPackageCanBeAddedLater()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db"}));
        desk.put("game/system.json", jsonText("{'id': 'game', 'documentTypes': {'Item': {'crew upgrade': {}}}}"));
        QCOMPARE(desk.run({"packages", "w.db", "--add", "game", "--json"}).column("id"), QStringList{"game"});
        VERIFY_DONE(desk.run({"create", "w.db", "Item.crew upgrade", "--data", jsonText("{'name': 'Boat'}")}));
        QCOMPARE(desk.names({"--type", "Item.crew upgrade"}), QStringList{"Boat"});
    }
};

SHEETSMITH_TEST(WorldsTest)
#include "worlds_test.moc"
