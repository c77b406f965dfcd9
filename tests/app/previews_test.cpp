#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class PreviewsTest : public QObject
{
    Q_OBJECT

    const QString m_sling = "Compendium.lantern.gear.Item.conkerSling00000";
    const QString m_pip = "Actor.pipFarthing00000";

private slots:
    void refreshOverwritesNothingUnasked()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db", "--sample"}));
        VERIFY_DONE(desk.run({"set", "w.db", m_sling, "system.range=99", "system.weight=7"}));
        const Json before = desk.get(m_pip);
        const Run dry = desk.run({"refresh", "w.db", m_sling, "--take-all", "--dry-run", "--json"});
        QVERIFY(dry.column("path").contains("system.range"));
        VERIFY_CONTAINS(desk.run({"refresh", "w.db", "--all"}).messages, "--take-all");
        QCOMPARE(desk.get(m_pip), before);

        VERIFY_DONE(desk.run({"refresh", "w.db", m_pip, "--keep-all", "--take", "system.range"}));
        Json expected = before;
        expected.setAt({"items", "0", "system", "range"}, 99);
        QCOMPARE(desk.get(m_pip), expected);
        VERIFY_DONE(desk.run({"set", "w.db", m_sling, "system.range=50"}));
        VERIFY_DONE(desk.run({"refresh", "w.db", "--all"}));
        expected.setAt({"items", "0", "system", "range"}, 50);
        QCOMPARE(desk.get(m_pip), expected);

        VERIFY_STATUS(desk.run({"refresh", "w.db"}), 2);
        VERIFY_STATUS(desk.run({"refresh", "w.db", m_pip, "--take-all", "--keep-all"}), 2);
    }

    void changeTypeListsTheFields()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db", "--sample"}));
        const Run dry = desk.run({"change-type", "w.db", m_sling, "gear", "--dry-run"});
        VERIFY_CONTAINS(dry.output, "dropped\tsystem.range\t");
        VERIFY_CONTAINS(dry.output, "kept\tsystem.weight\t");
        QCOMPARE(desk.get(m_sling)["type"], Json("weapon"));
        VERIFY_DONE(desk.run({"change-type", "w.db", m_sling, "Item.gear"}));
        QCOMPARE(desk.get(m_sling)["type"], Json("gear"));
        VERIFY_REFUSED(desk.run({"change-type", "w.db", m_sling, "npc"}), "weapon");
    }
};

SHEETSMITH_TEST(PreviewsTest)
#include "previews_test.moc"
