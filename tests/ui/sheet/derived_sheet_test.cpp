#include "model/preparation/prepared.h"
#include "model/world/commands.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"
#include "tests/ui/sheet/sheet_bench.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QCompleter>
#include <QHelpEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTextDocument>
#include <QToolTip>
#include <QTreeWidget>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

QString labelText(const SheetBench& bench, const QString& name)
{
    const auto* label = bench.find<QLabel>(name);
    return label ? label->text() : QString();
}

QString toolTipOver(QWidget* widget)
{
    QHelpEvent request(QEvent::ToolTip, {2, 2}, widget->mapToGlobal(QPoint(2, 2)));
    QApplication::sendEvent(widget, &request);
    QTextDocument text;
    text.setHtml(QToolTip::text());
    return text.toPlainText();
}

Uuid ringOfMaren(const World& world)
{
    const Json actor = world.source(Uuid::parse(maren)).orThrow();
    return Uuid::parse(maren).child("Item", actor["items"]["3"]["_id"].toString());
}

Package heroesWith(const QByteArray& script, const QByteArray& version = "13")
{
    return systemOf({{"system.json", "{'id':'game','compatibility':{'minimum':'" + version + "'}}"},
                     {"models/Actor.hero.json",
                      "{'script':'hero.js','fields':{'might':{'type':'NumberField','initial':14},"
                      "'abilities':{'type':'TypedObjectField','initial':{'str':{'value':15},'dex':{'value':8}},"
                      "'element':{'type':'SchemaField','fields':{'value':{'type':'NumberField'}}}}}}"},
                     {"models/ActiveEffect.charm.json",
                      "{'fields':{'changes':{'type':'ArrayField','element':{'type':'ObjectField'}}}}"},
                     {"hero.js", script}});
}

Uuid newHero(World& world)
{
    return createDocument(world, "Actor", "hero", json("{'name':'Wren'}")).orThrow().created.first();
}

} // namespace

class DerivedSheetTest : public QObject
{
    Q_OBJECT

private slots:
    void showsLanternsValuesLive()
    {
        SheetBench bench;
        bench.open(maren);
        QTRY_COMPARE(labelText(bench, "system.hp.bloodied"), "10");
        QCOMPARE(labelText(bench, "system.abilities.glow.mod"), "2");
        QCOMPARE(labelText(bench, "system.load.carried"), "14");
        QCOMPARE(labelText(bench, "final:system.abilities.glow.value"), "→ 5");
        VERIFY_CONTAINS(labelText(bench, "final:system.resistances"), "Frost");
        VERIFY_CONTAINS(toolTipOver(bench.find("system.abilities.glow.value")), "4 base, +1 Ember’s Warmth");
        VERIFY_CONTAINS(toolTipOver(bench.find("final:system.defense")), "base, calculated as");

        bench.enter("system.hp.max", "31");
        QTRY_COMPARE(labelText(bench, "system.hp.bloodied"), "15");
        QCOMPARE(bench.stored("system.hp.bloodied"), Json());

        VERIFY_OK(editDocument(bench.world(), ringOfMaren(bench.world()), {Edit::set({"system", "equipped"}, false)}));
        QTRY_COMPARE(labelText(bench, "system.abilities.glow.mod"), "1");
        QVERIFY(!bench.find("final:system.abilities.glow.value"));
        VERIFY_OK(bench.world().undo());
        QTRY_COMPARE(labelText(bench, "final:system.abilities.glow.value"), "→ 5");
    }

    void switchesATransferredEffect()
    {
        SheetBench bench;
        bench.open(maren);
        auto* list = bench.reveal<QTreeWidget>("effects");
        QCOMPARE(list->topLevelItemCount(), 1);
        QCOMPARE(list->topLevelItem(0)->text(1), "Ring of the Last Ember");
        QVERIFY(!bench.find("remove:effects")->isEnabled());
        QTest::keyClick(list, Qt::Key_Space);
        QCOMPARE(bench.stored("items.3.effects.0.disabled"), Json(true));
        bench.reveal("system.abilities.glow.value");
        QTRY_COMPARE(labelText(bench, "system.abilities.glow.mod"), "1");
        VERIFY_OK(bench.world().undo());
        QCOMPARE(list->topLevelItem(0)->checkState(0), Qt::Checked);
    }

    void showsAnEmbeddedItemsValuesAndRefusals()
    {
        SheetBench bench;
        bench.open(ringOfMaren(bench.world()).toString());
        bench.enter("system.weight", "3");
        QTRY_COMPARE(labelText(bench, "system.totalWeight"), "3");
        bench.enter("system.uses.max", "2");
        bench.enter("system.uses.value", "5");
        VERIFY_CONTAINS(bench.remark("system.uses.value"), "no more than 2");
        QCOMPARE(bench.stored("system.uses.value"), Json(nullptr));
    }

    void showsWhatNoModelDeclares()
    {
        SheetBench bench(heroesWith("export function prepareDerivedData() { this.title = '<b>Bold</b>';"
                                    "for (const a of Object.values(this.abilities)) a.mod = a.value - 10; }"));
        bench.open(newHero(bench.world()).toString());
        QTRY_COMPARE(labelText(bench, "system.abilities.dex.mod"), "-2");
        QCOMPARE(labelText(bench, "system.title"), "<b>Bold</b>");
        QCOMPARE(bench.find<QLabel>("system.title")->textFormat(), Qt::PlainText);
        bench.enter("system.abilities.dex.value", "13");
        QTRY_COMPARE(labelText(bench, "system.abilities.dex.mod"), "3");
        QCOMPARE(bench.stored("system.abilities.dex"), json("{'value':13}"));
    }

    void staysEditableWhileAScriptRunsAway()
    {
        SheetBench bench(heroesWith("export function prepareDerivedData() {\n while (this.might === 14) {}\n"
                                    "this.half = this.might / 2; }"));
        bench.open(newHero(bench.world()).toString());
        QTRY_VERIFY_WITH_TIMEOUT(labelText(bench, "sheetBanner").contains("hero.js:2"), 20'000);
        bench.enter("system.might", "12");
        QTRY_COMPARE(labelText(bench, "system.half"), "6");
        QTRY_VERIFY(!bench.find("sheetBanner"));
    }

    void completesAndChecksKeys()
    {
        SheetBench bench;
        bench.open(ringOfMaren(bench.world()).child("ActiveEffect", "emberWarmth00000").toString());
        QCOMPARE(labelText(bench, "meaning:changes.0.key"), "Abilities › Glow › Score");
        QCOMPARE(bench.find<QLineEdit>("changes.0.priority")->placeholderText(), "20");
        bench.enter("changes.0.key", "system.abilities.glwo.value");
        QCOMPARE(labelText(bench, "meaning:changes.0.key"), "No field matches this key.");
        bench.enter("changes.0.key", "flags.mine.anything");
        QCOMPARE(labelText(bench, "meaning:changes.0.key"), "");

        auto* key = bench.reveal<QLineEdit>("changes.0.key");
        QTest::keyClicks(key, "grace modif");
        QAbstractItemView* offers = key->completer()->popup();
        QVERIFY(offers->isVisible());
        QTest::keyClick(offers, Qt::Key_Down);
        QTest::keyClick(offers, Qt::Key_Return);
        QCOMPARE(bench.stored("changes.0.key"), Json("system.abilities.grace.mod"));
    }

    void warnsOfAKeyThatOnlyItsEffectCreates()
    {
        SheetBench bench(systemOf({{"system.json", "{'id':'game'}"},
                                   {"models/Actor.hero.json", "{'fields':{'might':{'type':'NumberField'}}}"}}));
        const Json effect = json("{'name':'E','changes':[{'key':'system.mihgt','mode':5,'value':'2'}]}");
        const Place onHero{.parent = newHero(bench.world())};
        const Uuid uuid =
            createDocument(bench.world(), "ActiveEffect", "base", effect, onHero).orThrow().created.first();
        QVERIFY(bench.world().prepared(onHero.parent).orThrow().data["system"].contains("mihgt"));
        bench.open(uuid.toString());
        QCOMPARE(labelText(bench, "meaning:changes.0.key"), "No field matches this key.");
    }

    void givesANewEffectOneList_data()
    {
        QTest::addColumn<QByteArray>("version");
        QTest::addColumn<QString>("list");
        QTest::addColumn<QString>("spare");
        QTest::addColumn<QString>("type");
        QTest::addColumn<Json>("value");
        QTest::newRow("13") << QByteArray("13") << "changes" << "system.changes" << "mode" << Json("2");
        QTest::newRow("14") << QByteArray("14") << "system.changes" << "changes" << "type" << Json(2);
    }

    void givesANewEffectOneList()
    {
        QFETCH(QByteArray, version);
        QFETCH(QString, list);
        QFETCH(QString, spare);
        QFETCH(QString, type);
        QFETCH(Json, value);
        SheetBench bench(heroesWith("", version));
        const Uuid hero = newHero(bench.world());
        const Json ring = json("{'name':'<i>Ring</i>'}");
        bench.open(createDocument(bench.world(), "ActiveEffect", "base", ring, {.parent = hero})
                       .orThrow()
                       .created.first()
                       .toString());
        const Uuid charm =
            createDocument(bench.world(), "ActiveEffect", "charm", ring, {.parent = hero}).orThrow().created.first();
        QCOMPARE(bench.world().source(charm)->at(parsePath(list)), Json::array());
        QCOMPARE(bench.world().source(charm)->at(parsePath(spare)), Json());
        QVERIFY(!bench.find("add:" + spare));
        bench.click("add:" + list);
        bench.enter(list + ".0.key", "system.might");
        bench.enter(list + ".0.value", "2");
        QCOMPARE(bench.stored(list + ".0.value"), value);
        QCOMPARE(bench.stored(spare), Json());
        auto* types = bench.find<QComboBox>(list + ".0." + type);
        QCOMPARE(types->currentText(), "Add");
        QTest::keyClick(types, Qt::Key_M);
        QCOMPARE(bench.find<QLineEdit>(list + ".0.priority")->placeholderText(), "10");

        bench.open(hero.toString());
        QTRY_COMPARE(labelText(bench, "final:system.might"), "→ 28");
        VERIFY_CONTAINS(toolTipOver(bench.find("system.might")), "14 base, ×2 <i>Ring</i>");
    }
};

SHEETSMITH_TEST(DerivedSheetTest)
#include "derived_sheet_test.moc"
