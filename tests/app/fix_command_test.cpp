#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class FixCommandTest : public QObject
{
    Q_OBJECT

private slots:
    void previewsNarrowsAndFixes()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        desk.put("mole.yml", "_id: mole000000000000\nname: Mole\ntype: npc\n"
                             "system: {hp: {value: lots, max: '7'}, whiskers: 4}\n");
        VERIFY_DONE(desk.run({"import", "w.db", "mole.yml", "--pack", "beasts"}));
        const auto offered = [&] { return desk.run({"validate", "w.db", "--json"}).column("fix"); };
        const QStringList all{"reset", "cast", "drop"};
        QCOMPARE(offered(), all);

        VERIFY_CONTAINS(desk.run({"fix", "w.db", "--dry-run"}).output, "system.hp.value\tlots");
        VERIFY_DONE(desk.run({"fix", "w.db", "--type", "Item"}));
        VERIFY_STATUS(desk.run({"fix", "w.db", "--only", "guess"}), 2);
        VERIFY_REFUSED(desk.run({"fix", "w.db", "Actor.none000000000000"}), "none000000000000");
        QCOMPARE(offered(), all);

        VERIFY_DONE(desk.run({"fix", "w.db", "--only", "cast", "--only", "drop"}));
        QCOMPARE(offered(), QStringList{"reset"});
        VERIFY_DONE(desk.run({"fix", "w.db", "Compendium.world.beasts.Actor.mole000000000000"}));
        QCOMPARE(desk.run({"validate", "w.db", "--json"}).json(), Json::array());
    }
};

SHEETSMITH_TEST(FixCommandTest)
#include "fix_command_test.moc"
