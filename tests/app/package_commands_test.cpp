#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class PackageCommandsTest : public QObject
{
    Q_OBJECT

private slots:
    void reportsCoverage()
    {
        const Desk desk;
        desk.put("game/system.json", jsonText("{'id':'game','documentTypes':{'Item':{'axe':{}}}}"));
        VERIFY_DONE(desk.run({"new", "w.db", "--system", "game"}));
        QCOMPARE(desk.run({"translations", "w.db"}).output, "en\t0%\t0 of 1\nen\tgame\tTYPES.Item.axe\tmissing\n");
        VERIFY_REFUSED(desk.run({"translations", "w.db", "--language", "it"}), "There are: en");
    }

    void replacesOtherContentOnlyWhenForced()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        desk.put("out/system.json", "mine");
        desk.put("out/notes.txt", "mine");
        VERIFY_REFUSED(desk.run({"export-package", "w.db", "out"}), "system.json");
        QCOMPARE(fileContent(desk.path("out/system.json")), "mine");
        QCOMPARE(desk.run({"export-package", "w.db", "out", "--force", "--json"}).json()["replaced"],
                 json("['system.json']"));
        VERIFY_DONE(desk.run({"export-package", "w.db", "out"}));
        VERIFY_DONE(desk.run({"export-schemas", "w.db", "out"}));
        VERIFY_CONTAINS(fileContent(desk.path("out/Item.schema.json")), "Item.lantern-relics.relic.schema.json");
        QCOMPARE(fileContent(desk.path("out/notes.txt")), "mine");
    }
};

SHEETSMITH_TEST(PackageCommandsTest)
#include "package_commands_test.moc"
