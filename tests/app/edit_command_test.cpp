#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class EditCommandTest : public QObject
{
    Q_OBJECT

private slots:
    void changesWhatTheFilterLeavesInOneStep()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        VERIFY_DONE(desk.run({"create", "w.db", "Item.weapon", "name=Axe", "system.range=20"}));
        VERIFY_DONE(desk.run({"create", "w.db", "Item.weapon", "name=Bow", "system.range=45"}));
        VERIFY_DONE(desk.run({"create", "w.db", "Item.weapon", "name=Club", "system.range=5"}));
        const QStringList edit{
            "edit", "w.db", "system.range+=10%", "system.traits+=quick", "--where", "system.range > 9"};
        const QStringList changed{"--where", "system.range in (22, 50) and system.traits contains quick"};

        QCOMPARE(desk.run(edit + QStringList{"--dry-run", "--json"}).column("name"), QStringList({"Axe", "Bow"}));
        QCOMPARE(desk.names(changed), QStringList());
        VERIFY_DONE(desk.run(edit));
        QCOMPARE(desk.names(changed), QStringList({"Axe", "Bow"}));
        VERIFY_DONE(desk.run({"undo", "w.db"}));
        QCOMPARE(desk.names({"--where", "system.range in (20, 45, 5) and system.traits is empty"}).size(), 3);

        VERIFY_REFUSED(desk.run({"edit", "w.db", "system.rnage=1", "--type", "Item"}), "system.rnage");
        VERIFY_REFUSED(desk.run({"edit", "w.db", "system.traits+=shiny", "--search", "Bow"}), "Bow");
    }

    void wantsChangesAndDocuments()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        VERIFY_STATUS(desk.run({"edit", "w.db", "name=X"}), 2);
        VERIFY_STATUS(desk.run({"edit", "w.db", "name=X", "--where", " "}), 2);
        VERIFY_STATUS(desk.run({"edit", "w.db", "--type", "Item"}), 2);
        VERIFY_STATUS(desk.run({"edit", "w.db", "system.range*=x", "--type", "Item"}), 2);
        VERIFY_STATUS(desk.run({"edit", "w.db", "system.range*=2", "--type", "Item", "--round", "odd"}), 2);
    }
};

SHEETSMITH_TEST(EditCommandTest)
#include "edit_command_test.moc"
