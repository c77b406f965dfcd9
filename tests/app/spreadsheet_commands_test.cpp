#include "tests/app/desk.h"

#include <QFileInfo>

using namespace sheetsmith;
using namespace sheetsmith::test;

class SpreadsheetCommandsTest : public QObject
{
    Q_OBJECT

    const QString m_shears = "Compendium.lantern.gear.Item.wickShears000000";

private slots:
    void exportsChosenRowsAndColumnsAndReadsThemBack()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db", "--sample"}));
        VERIFY_DONE(desk.run({"export", "w.db", "out", "--format", "tsv", "--pack", "gear", "--type", "Item.weapon",
                              "--where", "system.price = 14", "--columns", "name,Price"}));
        QByteArray content = fileContent(desk.path("out/gear.tsv"));
        QCOMPARE(content, "\xEF\xBB\xBFuuid\tname\tsystem.price\r\n" + m_shears.toUtf8() + "\tWick Shears\t14\r\n");
        VERIFY_CONTAINS(desk.run({"import", "w.db", "out"}).messages, "changed: 0, created: 0, unchanged: 1.");

        desk.put("out/gear.tsv", content.replace("\t14", "\t20"));
        const Run preview = desk.run({"import", "w.db", "out/gear.tsv", "--dry-run", "--json"});
        QCOMPARE(preview.json()["0"]["changes"]["0"]["after"], Json(20));
        QCOMPARE(desk.get(m_shears)["system"]["price"], Json(14));
        VERIFY_DONE(desk.run({"import", "w.db", "out/gear.tsv"}));
        QCOMPARE(desk.get(m_shears)["system"]["price"], Json(20));
    }

    void importsAListWithItsTypeAndNamesTheBadCell()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        desk.put("shop.csv", "Name;Cost;Gewicht\nAwl;3;0,25\nBill;dear;4\n");
        VERIFY_REFUSED(desk.run({"import", "w.db", "shop.csv"}), "--type");

        const QStringList command{"import", "w.db",       "shop.csv", "--type", "Item.weapon",
                                  "--map",  "Cost=Price", "--pack",   "shop",   "--json"};
        VERIFY_STATUS(desk.run(command + QStringList{"--dry-run"}), 1);
        QCOMPARE(desk.names(), QStringList());
        const Run run = desk.run(command);
        VERIFY_STATUS(run, 1);
        VERIFY_CONTAINS(run.messages, "Row 3, column B (Cost): \"dear\" is not a number.");
        QCOMPARE(desk.names({"--pack", "shop"}), QStringList{"Awl"});
        const Json awl = desk.get(run.column("uuid").value(0));
        QCOMPARE(awl["system"]["price"], Json(3));
        QCOMPARE(awl["system"]["weight"], Json(0.25));
    }

    void optionsForSpreadsheetsAreRefusedElsewhere()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        VERIFY_STATUS(desk.run({"export", "w.db", "out", "--format", "json", "--columns", "name"}), 2);
        VERIFY_STATUS(desk.run({"export", "w.db", "out", "--format", "csv", "--decimal", "dot"}), 2);
        VERIFY_STATUS(desk.run({"import", "w.db", "a.json", "--dry-run"}), 2);
        VERIFY_STATUS(desk.run({"import", "w.db", "a.json", "b.csv"}), 2);
        QVERIFY(!QFileInfo::exists(desk.path("out")));
    }
};

SHEETSMITH_TEST(SpreadsheetCommandsTest)
#include "spreadsheet_commands_test.moc"
