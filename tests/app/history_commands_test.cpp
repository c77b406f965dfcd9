#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class HistoryCommandsTest : public QObject
{
    Q_OBJECT

private slots:
    void listsRestoresAndPrunes()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        const QString rope = desk.run({"create", "w.db", "Item.gear", "name=Rope"}).output.trimmed();
        VERIFY_DONE(desk.run({"set", "w.db", rope, "name=Cord"}));
        VERIFY_CONTAINS(desk.run({"history", "w.db", rope}).output, "name\tRope -> Cord");
        const Json revisions = desk.run({"history", "w.db", rope, "--json"}).json();
        QCOMPARE(revisions.at({"0", "changes", "0", "before"}), Json("Rope"));
        VERIFY_DONE(desk.run({"history", "w.db", rope, "--restore", revisions.at({"1", "revision"}).numberText()}));
        QCOMPARE(desk.get(rope)["name"], Json("Rope"));
        VERIFY_REFUSED(desk.run({"history", "w.db", rope, "--restore", "77"}), "no revision 77");
        VERIFY_STATUS(desk.run({"history", "w.db", rope, "--restore", "last"}), 2);

        VERIFY_DONE(desk.run({"delete", "w.db", rope}));
        QCOMPARE(desk.run({"trash", "w.db", "--json"}).column("uuid"), QStringList{rope});
        QCOMPARE(desk.run({"trash", "w.db", "--show", rope}).json()["name"], Json("Rope"));
        QCOMPARE(desk.run({"trash", "w.db", "--restore", rope}).output.trimmed(), rope.toUtf8());
        VERIFY_REFUSED(desk.run({"trash", "w.db", "--restore", rope}), "not in the trash");

        VERIFY_DONE(desk.run({"delete", "w.db", rope}));
        VERIFY_STATUS(desk.run({"prune", "w.db", "--yes"}), 2);
        VERIFY_CONTAINS(desk.run({"prune", "w.db", "--all"}).messages, "Nothing was pruned");
        QCOMPARE(desk.run({"prune", "w.db", "--older-than", "1", "--yes", "--json"}).json()["steps"], Json(0));
        QCOMPARE(desk.run({"prune", "w.db", "--all", "--yes", "--json"}).json()["trashed"], Json(1));
        QCOMPARE(desk.run({"trash", "w.db", "--json"}).json(), Json::array());
        VERIFY_REFUSED(desk.run({"undo", "w.db"}), "nothing to undo");
    }
};

SHEETSMITH_TEST(HistoryCommandsTest)
#include "history_commands_test.moc"
