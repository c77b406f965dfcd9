#include "model/base/json_text.h"
#include "model/world/commands.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"
#include "tests/ui/sheet/sheet_bench.h"

#include <QtWidgets>

namespace sheetsmith::test {

/// Sheets of a system that has lists, but no sheet files.
class GuidedSheetTest : public QObject
{
    Q_OBJECT

    static Package beastSystem()
    {
        const QByteArray number = "{'type':'NumberField','required':true,'initial':0}";
        const auto pair = [&](const QByteArray& second) {
            return "{'type':'SchemaField','fields':{'value':" + number + ",'" + second + "':" + number + "}}";
        };
        const QByteArray deed =
            "{'_id':{'type':'DocumentIdField'},'name':{'type':'StringField'},'reach':" + number + '}';
        return systemOf({
            {"system.json",
             "{'id':'game','primaryTokenAttribute':'life','documentTypes':{'Item':{'tool':{},'food':{}}}}"},
            {"models/Actor.beast.json",
             "{'fields':{'mood':{'type':'StringField'},'coat':{'type':'StringField'},'toy':{'type':'StringField'},'age'"
             ":" +
                 number + ",'harm':{'type':'SetField','element':{'type':'StringField'}},'debts':" + pair("owed") +
                 ",'curses':" + pair("left") + ",'speed':" + pair("bonus") + ",'life':" + pair("max") +
                 ",'deeds':{'type':'TypedObjectField','element':{'type':'TypedSchemaField','types':{'bite':" + deed +
                 ",'howl':" + deed + "}}}}}"},
            {"generated/lists.json", "{'GAME.moods':{'gr':'Grim','ha':'Happy'},'GAME.hues':{'rd':'Red','bl':'Blue'},"
                                     "'GAME.harms':{'fi':'Fire','ic':'Ice'}}"},
        });
    }

    /// Makes enough beasts to judge by, and opens the last.
    static void openBeast(SheetBench& bench)
    {
        Uuid last;
        for (int index = 1; index <= 12; ++index) {
            Json beast = json("{'name':'Wolf','system':{'harm':['fi'],'life':{'value':5,'max':5}}}");
            beast.setAt({"system", "mood"}, index % 2 ? "ha" : "gr");
            beast.setAt({"system", "coat"}, index % 2 ? "bl" : "rd");
            beast.setAt({"system", "speed", "value"}, index);
            if (index < 12)
                beast.setAt({"system", "deeds", "bite000000000000"}, json("{'type':'bite','_id':'bite000000000000'}"));
            last = createDocument(bench.world(), "Actor", "beast", beast, {}).orThrow().created.first();
        }
        bench.open(last.toString());
    }

    static QStringList visibleTexts(const SheetBench& bench)
    {
        QStringList texts;
        for (const QWidget* widget : bench.sheet().findChildren<QWidget*>()) {
            if (widget->isVisible() && (widget->inherits("QLabel") || widget->inherits("QAbstractButton")))
                texts.append(widget->property("text").toString());
        }
        return texts;
    }

private slots:
    void aListMakesADropDown()
    {
        SheetBench bench(beastSystem());
        openBeast(bench);
        auto* mood = bench.find<QComboBox>("system.mood");
        QCOMPARE(mood->currentText(), "Grim");
        QTest::keyClick(mood, Qt::Key_Down);
        QCOMPARE(bench.stored("system.mood"), Json("ha"));
        QTest::mouseClick(bench.find("system.harm")->findChild<QToolButton*>(), Qt::LeftButton);
        SheetBench::clickInMenu("Ice");
        QCOMPARE(bench.stored("system.harm"), json("['fi','ic']"));
    }

    void aListIsUnboundAndAnotherChosen()
    {
        SheetBench bench(beastSystem());
        openBeast(bench);
        bench.command("system.mood", "Use No List");
        QCOMPARE(bench.find<QLineEdit>("system.mood")->text(), "gr");

        bench.command("system.mood", "Choose List…");
        const QWidget* chooser = QApplication::activeModalWidget();
        QVERIFY(chooser);
        QCOMPARE(chooser->findChild<QTreeWidget*>()->topLevelItem(0)->text(0), "Grim");
        SheetBench::answer("blue");
        QCOMPARE(bench.find<QComboBox>("system.mood")->currentText(), "gr (not offered)");
        bench.command("system.mood", "Choose List…");
        SheetBench::answer("ha"); // Harms by its name, rather than Moods by its entry
        QVERIFY(bench.find<QComboBox>("system.mood")->findText("Fire") >= 0);
        bench.command("system.mood", "Find List Automatically");
        QCOMPARE(bench.find<QComboBox>("system.mood")->currentText(), "Grim");
    }

    void whatMattersComesFirstAndTheRestIsAClickAway()
    {
        SheetBench bench(beastSystem());
        openBeast(bench);
        const auto placeOf = [&](const QString& path) {
            const QPoint at = bench.find(path)->mapTo(&bench.sheet(), QPoint());
            return std::pair(at.y(), at.x());
        };
        QVERIFY(placeOf("system.life.value") < placeOf("system.speed.value"));
        QVERIFY(!bench.find("system.age") && !bench.find("system.debts.owed"));
        bench.click("seldom:system");
        QVERIFY(bench.find("system.age"));
        bench.enter("system.speed.bonus", "2");
        bench.enter("system.debts.owed", "3");
        QCOMPARE(bench.stored("system.speed.bonus"), Json(2));
        QCOMPARE(bench.stored("system.debts.owed"), Json(3));

        bench.open(bench.sheet().uuid().toString());
        QVERIFY(bench.find("system.speed.bonus") && bench.find("system.debts.owed"));
    }

    void aLoneValueIsLabelledOnce()
    {
        SheetBench bench(beastSystem());
        openBeast(bench);
        QCOMPARE(visibleTexts(bench).count("Speed"), 1);
        QVERIFY(bench.find("system.speed.value"));
        const QWidget* view = bench.find("system.speed.value")->parentWidget();
        QVERIFY(!view->findChild<QLabel*>());
    }

    void anErrorMovesNothing()
    {
        SheetBench bench;
        bench.open(maren);
        const auto places = [&] {
            QList<QPoint> corners;
            for (const QLineEdit* input : bench.sheet().findChildren<QLineEdit*>())
                corners.append(input->mapTo(&bench.sheet(), QPoint()));
            return corners;
        };
        const QList<QPoint> before = places();
        bench.enter("system.level", "high");
        VERIFY_CONTAINS(bench.find<QLabel>("remarkWords")->text(), "not a number");
        QCOMPARE(places(), before);
        QTest::keyClick(bench.find("system.level"), Qt::Key_Escape);
        QVERIFY(!bench.find("remarkWords"));
    }

    void typedEntriesAreAddedByTypeAndTitledByName()
    {
        SheetBench bench(beastSystem());
        openBeast(bench);
        bench.reveal("system.deeds");
        bench.click("add:system.deeds");
        SheetBench::clickInMenu("Howl");
        const QString id = bench.stored("system.deeds").keys().value(0);
        QCOMPARE(bench.stored("system.deeds")[id]["_id"], Json(id));
        QVERIFY(visibleTexts(bench).contains("Howl"));
        bench.enter("system.deeds." + id + ".name", "Moon Song");
        QVERIFY(visibleTexts(bench).contains("Moon Song"));
        QCOMPARE(bench.find<QTabBar>("pageTabs")->tabText(1), "Deeds (1)");
    }

    void aLoneWordShowsAsTheMemberOfItsSet()
    {
        SheetBench bench(beastSystem());
        bench.openImported("Actor", json("{'name':'Wolf','type':'beast','system':{'harm':'fi'}}"));
        const QList<QAbstractButton*> buttons = bench.sheet().findChildren<QAbstractButton*>();
        QVERIFY(std::any_of(buttons.begin(), buttons.end(),
                            [](const QWidget* tag) { return tag->accessibleName() == u"Remove Fire"; }));
        QCOMPARE(bench.stored("system.harm"), Json("fi"));
        bench.enter("system.harm", "Ice");
        QCOMPARE(bench.stored("system.harm"), json("['fi','ic']"));
    }

    void theIdOfACarriedItemReadsAsItsName()
    {
        SheetBench bench(beastSystem());
        bench.openImported("Actor", json("{'name':'Wolf','type':'beast','system':{'toy':'ball000000000000'},'items':["
                                         "{'_id':'ball000000000000','name':'Ball','type':'tool'},"
                                         "{'_id':'meat000000000000','name':'Meat','type':'food'},"
                                         "{'_id':'stick00000000000','name':'Stick','type':'tool'}]}"));
        auto* toy = bench.find<QComboBox>("system.toy");
        QVERIFY(toy);
        QCOMPARE(toy->currentText(), "Ball");
        QTest::keyClick(toy, Qt::Key_Down);
        QCOMPARE(bench.stored("system.toy"), Json("stick00000000000"));
    }

    void aLongItemListIsGroupedAndFiltered()
    {
        SheetBench bench(beastSystem());
        openBeast(bench);
        for (int index = 0; index < 10; ++index) {
            const Json item = Json::object({{"name", QString("Thing %1").arg(index)}});
            VERIFY_OK(createDocument(bench.world(), "Item", index % 2 ? "food" : "tool", item,
                                     {.parent = bench.sheet().uuid()}));
        }
        auto* list = bench.reveal<QTreeWidget>("items");
        QCOMPARE(list->topLevelItem(0)->text(0), "Food (5)");
        QTest::keyClick(list, Qt::Key_Down, Qt::AltModifier);
        QCOMPARE(list->topLevelItem(0)->child(1)->text(0), "Thing 1");

        QTest::keyClicks(bench.find("filter:items"), "tool 4");
        QVERIFY(list->topLevelItem(0)->isHidden());
        QTest::keyClick(list, Qt::Key_Delete);
        const QByteArray left = writeJson(bench.stored("items"));
        QVERIFY(!left.contains("Thing 4") && left.count("Thing") == 9);
    }
};

SHEETSMITH_TEST(GuidedSheetTest)

} // namespace sheetsmith::test

#include "guided_sheet_test.moc"
