#include "model/repair/diagnosis.h"
#include "model/repair/fixing.h"
#include "model/repair/link_mender.h"
#include "tests/model/scratch_world.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class FixingTest : public QObject
{
    Q_OBJECT

    static Uuid importThing(const ScratchWorld& world, const QString& pack, const QByteArray& id,
                            const QByteArray& rest)
    {
        const QString file = world.put(pack + id + ".json", "{'_id':'" + id + "','type':'thing'," + rest + "}");
        importFiles(*world, {file}, {pack}).orThrow();
        return {"world." + pack, "Item", id};
    }
    static void fixAll(const ScratchWorld& world)
    {
        const Plan plan = planFixes(*world, findProblems(*world).orThrow()).orThrow();
        QCOMPARE(plan.refusals.value(0).cause, QString());
        VERIFY_OK(applyPlan(*world, plan));
    }

private slots:
    void diagnoses_data()
    {
        QTest::addColumn<QByteArray>("field");
        QTest::addColumn<QByteArray>("value");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* field, const char* value, const char* expected, const char* path = "a") {
            QTest::addRow("%s in %s", value, field)
                << QByteArray(field) << QByteArray(value) << QString(path) << QString(expected);
        };
        row("{'type':'NumberField'}", "'5'", "miswritten cast 5");
        row("{'type':'NumberField'}", "'1,5'", "miswritten cast 1.5");
        row("{'type':'NumberField','initial':3}", "'1,500'", "invalid reset 3");
        row("{'type':'NumberField','initial':3}", "'lots'", "invalid reset 3");
        row("{'type':'NumberField','initial':3}", "4", "invalid");
        row("{'type':'NumberField','initial':3}", "{'x':1}", "invalid");
        row("{'type':'NumberField','persisted':false}", "4", "stale drop");
        row("{'type':'StringField','choices':{'lg':'Large'}}", "'large'", "miswritten cast \"lg\"");
        row("{'type':'StringField','choices':['s'],'required':true}", "'x'", "invalid");
        row("{'type':'ObjectField'}", "[1,2]", "miswritten");
        row("{'type':'SetField','element':{'type':'NumberField'}}", "['x']", "invalid drop", "a.0");
        row("{'type':'SchemaField','fields':{}}", "{'old':1}", "stale drop", "a.old");
        row("{'type':'SchemaField','fields':{},'migrates':true}", "{'old':1}", "older", "a.old");
    }
    void diagnoses()
    {
        QFETCH(const QByteArray, field);
        QFETCH(const QByteArray, value);
        QFETCH(const QString, path);
        const Diagnosis found =
            diagnose(*schemaWith("'a':" + field), json("{'system':{'a':" + value + "}}"), parsePath("system." + path));
        const QByteArray stored = found.fix == Fix::None || found.value.isAbsent() ? "" : writeJson(found.value);
        QTEST((causeName(found.cause) + ' ' + fixName(found.fix) + ' ' + stored).trimmed(), "expected");
    }

    void allFixesAreOneStepThatUndoesExactly()
    {
        const ScratchWorld world;
        const QString file =
            world.put("hero.json", "{'_id':'hero000000000000','name':'Ann','type':'hero','system':"
                                   "{'hp':'lots','size':'M','old':1},'items':[{'_id':'rope000000000000',"
                                   "'name':'Rope','type':'thing','system':{'weight':'2'}}]}");
        VERIFY_OK(importFiles(*world, {file}, {"heroes"}));
        const Uuid hero("world.heroes", "Actor", "hero000000000000");
        const Json before = world.at(hero);
        fixAll(world);
        QCOMPARE(world.at(hero, "system"), json("{'hp':10,'size':'m'}"));
        QCOMPARE(world.at(hero, "items.0.system"), json("{'weight':2}"));
        QCOMPARE(findProblems(*world)->size(), 0);
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(hero), before);
    }

    void aValueMendedMeanwhileIsLeftAlone()
    {
        const ScratchWorld world;
        const Uuid rope = importThing(world, "gear", "rope000000000000", "'name':'Rope','system':{'weight':'heavy'}");
        const QList<Problem> problems = findProblems(*world).orThrow();
        QCOMPARE(planFixes(*world, problems)->documents.size(), 1);
        VERIFY_OK(updateDocument(*world, rope, json("{'system.weight':9}")));
        QCOMPARE(planFixes(*world, problems)->documents.size(), 0);
    }

    void onlyALinkThatMeansOneDocumentIsRelinked()
    {
        const ScratchWorld world;
        importThing(world, "moved", "rope000000000000", "'name':'Rope'");
        importThing(world, "moved", "twin000000000000", "'name':'Twin'");
        importThing(world, "other", "twin000000000000", "'name':'Twin'");
        importThing(world, "gear", "lamp000000000000", "'name':'Oil Lamp'");
        const QByteArray unclear = "@UUID[Compendium.world.gear.Item.twin000000000000]{Oil Lamp} "
                                   "@UUID[Compendium.world.gear.Item.gone000000000000]{Rope}";
        const Uuid list = importThing(world, "gear", "list000000000000",
                                      "'name':'List','system':{'text':'<p>"
                                      "@UUID[Compendium.world.gear.Item.rope000000000000#end]{Cord} "
                                      "@UUID[Compendium.world.gear.Item.lost000000000000]{oil lamp} " +
                                          unclear + "</p>'}");
        QCOMPARE(findProblems(*world)->size(), 4);
        fixAll(world);
        QCOMPARE(world.at(list, "system.text").toString(),
                 "<p>@UUID[Compendium.world.moved.Item.rope000000000000#end]{Cord} "
                 "@UUID[Compendium.world.gear.Item.lamp000000000000]{oil lamp} " +
                     QString(unclear) + "</p>");
        QCOMPARE(findProblems(*world)->size(), 2);
    }

    void relinkingTouchesOnlyLinksToThatAddress()
    {
        QCOMPARE(relinked("Item.a @Embed[Item.a inline] @UUID[Item.ab]", "Item.a", "Item.z"),
                 "Item.a @Embed[Item.z inline] @UUID[Item.ab]");
        QCOMPARE(relinked("@Compendium[p.q.a]{A}", "p.q.a", "Item.z"), "@UUID[Item.z]{A}");
    }
};

SHEETSMITH_TEST(FixingTest)
#include "fixing_test.moc"
