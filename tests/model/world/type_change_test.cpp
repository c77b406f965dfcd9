#include "model/world/type_change.h"
#include "tests/model/scratch_world.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class TypeChangeTest : public QObject
{
    Q_OBJECT

    static QString fates(const World& world, const Uuid& uuid, const QString& type)
    {
        const QStringList kinds{"dropped", "converted", "kept"};
        QStringList found;
        for (const FieldFate& field : planTypeChange(world, uuid, type).orThrow().fields)
            found.append(kinds[int(field.kind)] + ' ' + pathText(field.path.mid(1)));
        return found.join(", ");
    }

private slots:
    void fitsAnEmbeddedItemIntoADeclaredModel()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid rope = world.create("Item", "loose",
                                       "{'name':'Rope','effects':[{'name':'A'}],'system':{'weight':'3','text':'Long',"
                                       "'knots':{'reef':2},'empty':''}}",
                                       {{}, {}, hero});
        const Json before = world.at(hero);
        QCOMPARE(fates(*world, rope, "thing"), "dropped knots.reef, converted weight, kept text");
        QCOMPARE(world.at(hero), before);
        VERIFY_OK(changeType(*world, rope, "thing"));
        QCOMPARE(world.at(rope, "system"), json("{'weight':3,'text':'Long'}"));
        QCOMPARE(world.at(rope, "effects"), before.at({"items", "0", "effects"}));
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(hero), before);
    }

    void showsWhatIsInvalidOrSanitized()
    {
        const ScratchWorld world;
        const Uuid rope = world.create(
            "Item", "loose", "{'name':'Rope','system':{'weight':'heavy','text':'<p>A<script>x()</script></p>'}}");
        QCOMPARE(fates(*world, rope, "thing"), "dropped weight, converted text");
        VERIFY_OK(changeType(*world, rope, "thing"));
        QCOMPARE(world.at(rope, "system.text"), Json("<p>A</p>"));
    }

    void goesByTheDocumentsOfAnInferredType()
    {
        const ScratchWorld world;
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope','system':{'weight':3,'text':'Long'}}");
        QCOMPARE(fates(*world, rope, "loose"), "kept weight, kept text");
        world.create("Item", "loose", "{'name':'Sand','system':{'weight':'a lot'}}");
        QCOMPARE(fates(*world, rope, "loose"), "dropped text, converted weight");
        VERIFY_OK(changeType(*world, rope, "loose"));
        QCOMPARE(world.at(rope, "system"), json("{'weight':'3'}"));
    }

    void fillsInATemplatesDefaults()
    {
        const QTemporaryDir folder;
        const Package system = systemOf({{"system.json", "{'id':'game'}"},
                                         {"template.json", "{'Item':{'types':['a','b'],'a':{'cost':{'gold':1,'tin':2}},"
                                                           "'b':{'cost':{'gold':0,'lead':4},'worn':true}}}"}});
        const auto world = World::create(folder.filePath("w"), {system}).orThrow();
        const Uuid item = createDocument(*world, "Item", "a", json("{'name':'X'}"))->created.first();
        QCOMPARE(fates(*world, item, "b"), "dropped cost.tin, kept cost.gold");
        VERIFY_OK(changeType(*world, item, "b"));
        QCOMPARE(world->source(item)->at({"system"}), json("{'cost':{'gold':1,'lead':4},'worn':true}"));
    }

    void refusesWhatIsNoOtherType()
    {
        const ScratchWorld world;
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}");
        VERIFY_CONTAINS(errorOf(changeType(*world, rope, "hero")), "loose");
        VERIFY_CONTAINS(errorOf(changeType(*world, rope, "thing")), "already");
        VERIFY_CONTAINS(errorOf(changeType(*world, world.create("JournalEntry", {}, "{'name':'J'}"), "thing")),
                        "no types");
    }
};

SHEETSMITH_TEST(TypeChangeTest)
#include "type_change_test.moc"
