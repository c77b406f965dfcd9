#include "model/bulk/replace.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class ReplaceTest : public QObject
{
    Q_OBJECT

private slots:
    void touchesTextAndNeverMarkup_data()
    {
        QTest::addColumn<QString>("find");
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::newRow("attribute") << "imp" << "<p class='imp'>Imp</p>" << "<p class='imp'>a &lt;b&gt;</p>";
        QTest::newRow("tag") << "em" << "<p><em>x</em></p>" << "<p><em>x</em></p>";
        QTest::newRow("entity") << "amp" << "<p>x &amp; y</p>" << "<p>x &amp; y</p>";
        QTest::newRow("through an entity")
            << "x & y" << "<p>&eacute; x&nbsp;&amp; y</p>" << "<p>&eacute; a &lt;b&gt;</p>";
        QTest::newRow("across inline tags") << "red imp" << "<p>red <b>imp!</b></p>" << "<p>a &lt;b&gt;<b>!</b></p>";
        QTest::newRow("not across blocks") << "redimp" << "<p>red</p><p>imp</p>" << "<p>red</p><p>imp</p>";
        QTest::newRow("link") << "imp" << "<p>@UUID[Actor.imp]{imp}</p>" << "<p>@UUID[Actor.imp]{a &lt;b&gt;}</p>";
        QTest::newRow("roll") << "fire" << "<p>[[/damage 1d6[fire]]] &amp;Reference[fire]</p>"
                              << "<p>[[/damage 1d6[fire]]] &amp;Reference[fire]</p>";
    }

    void touchesTextAndNeverMarkup()
    {
        QFETCH(QString, find);
        QFETCH(QString, before);
        QFETCH(QString, after);
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'1'}");
        VERIFY_OK(editDocument(*world, hero, {Edit::set({"system", "story"}, before)}));
        VERIFY_OK(applyPlan(*world, *planReplace(*world, {hero}, {find, "a <b>"})));
        QCOMPARE(world.at(hero, "system.story"), after);
    }

    void reachesEmbeddedDocumentsAndLeavesKeysAloneInOneUndoStep()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero",
                                       "{'name':'M the hero','img':'m.png','system':{'size':'m','calling':'m, mm'},"
                                       "'flags':{'x':'m'},'items':[{'name':'m','type':'thing'}]}");
        const Json before = world.at(hero);
        const Plan plan =
            *planReplace(*world, {hero}, {.find = "(m)", .replacement = "$1$$", .wholeWords = true, .isRegex = true});
        QCOMPARE(plan.documents.size(), 2);
        QCOMPARE(world.at(hero), before);
        VERIFY_OK(applyPlan(*world, plan));
        Json expected = before;
        expected.set("name", "M$ the hero");
        expected.setAt({"system", "calling"}, "m$, mm");
        expected.setAt({"items", "0", "name"}, "m$");
        QCOMPARE(world.at(hero), expected);
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(hero), before);
        VERIFY_CONTAINS(errorOf(planReplace(*world, {hero}, {.find = "(", .isRegex = true})), "regular expression");
    }

    void aPlanAppliesWhatWasChosenAndNothingOnceItIsStale()
    {
        const ScratchWorld world;
        const Uuid first = world.create("Actor", "hero", "{'name':'Imp'}");
        const Uuid second = world.create("Actor", "hero", "{'name':'Imp King'}");
        const Uuid third = world.create("Actor", "hero", "{'name':'Imp Queen'}");
        Plan plan = *planReplace(*world, {first, second, third}, {"imp", ""});
        VERIFY_CONTAINS(plan.refusals.value(0).text(), first.toString());
        VERIFY_OK(editDocument(*world, third, {Edit::set({"name"}, "Other")}));
        VERIFY_CONTAINS(errorOf(applyPlan(*world, plan)), "after the preview");
        QCOMPARE(world.at(second, "name"), "Imp King");
        plan.documents.last().isChosen = false;
        VERIFY_OK(applyPlan(*world, plan));
        QCOMPARE(world.at(second, "name"), "King");
    }
};

SHEETSMITH_TEST(ReplaceTest)
#include "replace_test.moc"
