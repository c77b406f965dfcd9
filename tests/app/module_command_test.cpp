#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class ModuleCommandTest : public QObject
{
    Q_OBJECT

private slots:
    void theModuleImportsAgain()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "sample.db", "--sample"}));
        VERIFY_STATUS(desk.run({"export-module", "sample.db", "out", "--id", "My Spells"}), 2);
        const Run run = desk.run({"export-module", "sample.db", "out", "--id", "my-spells", "--title", "My Spells",
                                  "--module-version", "0.3", "--pack", "spells", "--json"});
        VERIFY_DONE(run);
        QCOMPARE(run.json()["packs"], Json(1));
        VERIFY_DONE(desk.run({"new", "w.db"}));
        VERIFY_DONE(desk.run({"import", "w.db", "out/my-spells"}));
        QCOMPARE(desk.run({"packages", "w.db", "--json"}).column("version"), QStringList{"0.3"});
        QCOMPARE(desk.names({"--pack", "my-spells.spells"}),
                 desk.run({"list", "sample.db", "--pack", "spells", "--json"}).column("name"));
    }

    void oneEditIsOneLineInATreeOfItsOwnStyle()
    {
        const Desk desk;
        const QByteArray before = "# Ours\r\n_id: Rope000000000000\r\nname: \"Rope\"\r\ntype: gear\r\nsystem:\r\n"
                                  "    quantity: 1 # coils\r\n_key: \"!items!Rope000000000000\"";
        desk.put("gear/rope.yml", before);
        VERIFY_DONE(desk.run(newLanternWorld()));
        VERIFY_DONE(desk.run({"import", "w.db", "gear", "--pack", "own"}));
        VERIFY_DONE(desk.run({"set", "w.db", "Compendium.world.own.Item.Rope000000000000", "system.quantity=3"}));
        VERIFY_DONE(desk.run({"write-back", "w.db"}));
        QCOMPARE(fileContent(desk.path("gear/rope.yml")), QByteArray(before).replace("1 #", "3 #"));
    }
};

SHEETSMITH_TEST(ModuleCommandTest)
#include "module_command_test.moc"
