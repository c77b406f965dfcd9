#include "model/world/history.h"
#include "model/world/problems.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::test;

class CommandsTest : public QObject
{
    Q_OBJECT

    static Json everything(const World& world)
    {
        QMap<QString, Json> sorted;
        for (const Entry& entry : *world.list() + *world.list({{}, "Folder"}))
            sorted.insert(entry.uuid.toString(), *world.source(entry.uuid));
        return Json::array(sorted.values());
    }

private slots:
    void createsWithInitialValuesAndRefusesWhatIsInvalid()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren','items':[{'name':'Rope','type':'thing'}]}");
        QCOMPARE(world.at(hero, "system"), json("{'hp':10,'story':''}"));
        QVERIFY(isDocumentId(world.at(hero, "items.0._id").toString()));
        VERIFY_CONTAINS(errorOf(createDocument(*world, "Actor", "hero", json("{}"))), "name");
        VERIFY_CONTAINS(errorOf(createDocument(*world, "Actor", "villain", json("{'name':'X'}"))), "hero");
        VERIFY_CONTAINS(errorOf(createDocument(*world, "Actor", "hero", json("{'name':'X','system.size':'xl'}"))),
                        "X: system.size");
        VERIFY_CONTAINS(errorOf(createDocument(*world, "Actor", "hero", json("{'name':'X'}"), {{}, {}, hero})),
                        "cannot hold");
        QCOMPARE(world->list()->size(), 1);
    }

    void tellsWhatCleaningChangedAndRefusesWhole()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const auto cleaned = updateDocument(*world, hero, json("{'system.hp':-4}"));
        QCOMPARE(cleaned->notices.value(0).field, "system.hp");
        QCOMPARE(world.at(hero, "system.hp"), Json(0));
        const Json before = world.at(hero);
        VERIFY_CONTAINS(errorOf(updateDocument(*world, hero, json("{'name':'New','system.size':'xl'}"))), "Wren");
        VERIFY_CONTAINS(errorOf(updateDocument(*world, hero, json("{'_id':'aaaaaaaaaaaaaaaa'}"))), "_id");
        QCOMPARE(world.at(hero), before);
    }

    void changesTypeOnlyWithNewData()
    {
        const ScratchWorld world;
        const Uuid item = world.create("Item", "loose", "{'name':'Rope','system':{'length':3}}");
        VERIFY_CONTAINS(errorOf(updateDocument(*world, item, json("{'type':'thing'}"))), "==system");
        VERIFY_OK(updateDocument(*world, item, json("{'==system':{'weight':'2'},'type':'thing'}")));
        QCOMPARE(world.at(item, "system"), json("{'weight':2,'text':''}"));
    }

    void mergesEmbeddedDocumentsById()
    {
        const ScratchWorld world;
        const Uuid hero = world.create(
            "Actor", "hero", "{'name':'Wren','items':[{'_id':'rope000000000000','name':'Rope','type':'thing'}]}");
        VERIFY_OK(updateDocument(
            *world, hero,
            json("{'items':[{'name':'Lamp','type':'thing'},{'_id':'rope000000000000','system.weight':5}]}")));
        QCOMPARE(world.at(hero, "items.0.name"), Json("Rope"));
        QCOMPARE(world.at(hero, "items.0.system.weight"), Json(5));
        QCOMPARE(world.at(hero, "items.1.name"), Json("Lamp"));
        VERIFY_CONTAINS(errorOf(editDocument(*world, hero, {Edit::set({"items", "0", "name"}, "")})), "own UUIDs");
    }

    void sanitizesEveryLevel()
    {
        const ScratchWorld world;
        const auto outcome = createDocument(
            *world, "Actor", "hero",
            json("{'name':'W','system':{'story':'<p onclick=x>a</p>','calling':'<script>'},"
                 "'items':[{'name':'I','type':'loose','system':{'notes':['<p>b</p><script>x</script>']}}]}"));
        const Uuid hero = outcome->created.first();
        QCOMPARE(world.at(hero, "system.story"), Json("<p>a</p>"));
        QCOMPARE(world.at(hero, "system.calling"), Json("<script>"));
        QCOMPARE(world.at(hero, "items.0.system.notes.0"), Json("<p>b</p>"));
        QCOMPARE(outcome->notices.size(), 2);
    }

    void undoOutlastsARestartAndMergesTyping()
    {
        ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Json before = world.at(hero);
        for (const char* typed : {"t", "ti", "tin"})
            VERIFY_OK(editDocument(*world, hero, {Edit::set({"system", "calling"}, typed)}, "calling"));
        world.reopen();
        QCOMPARE(history(*world, 10)->size(), 2);
        QCOMPARE(world->undoLabel(), "Change Calling of Wren");
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(hero), before);
        VERIFY_OK(editDocument(*world, hero, {Edit::set({"name"}, "Wren")}));
        VERIFY_OK(world->redo());
        QCOMPARE(world.at(hero, "system.calling"), Json("tin"));
        VERIFY_CONTAINS(errorOf(world->redo()), "nothing to redo");
    }

    void keepsFoldersSound()
    {
        const ScratchWorld world;
        QList<Uuid> chain{world.create("Folder", "Actor", "{'name':'1'}")};
        while (chain.size() < 4)
            chain.append(world.create("Folder", "Actor", "{'name':'n'}", {{}, chain.last().id()}));
        VERIFY_CONTAINS(
            errorOf(createDocument(*world, "Folder", "Actor", json("{'name':'5'}"), {{}, chain.last().id()})),
            "4 levels");
        VERIFY_CONTAINS(errorOf(moveDocuments(*world, {chain[2]}, {{}, chain[2].id()})), "inside itself");
        VERIFY_CONTAINS(errorOf(createDocument(*world, "Item", "thing", json("{'name':'I'}"), {{}, chain[0].id()})),
                        "is for Actors");

        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}", {{}, chain[3].id()});
        VERIFY_OK(deleteDocuments(*world, {chain[3]}));
        QCOMPARE(world.at(hero, "folder"), Json(chain[2].id()));
        const Uuid copy = duplicateDocuments(*world, {chain[1], hero})->created.first();
        QCOMPARE(world.at(copy, "name"), Json("n (Copy)"));
        QCOMPARE(world->list()->size(), 2);
        VERIFY_OK(deleteDocuments(*world, {copy}, FolderContents::Delete));
        QCOMPARE(world->list()->size(), 1);
        QCOMPARE(world->list()->first().uuid, hero);
    }

    void movesItemsInAndOutOfActors()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}");
        const Uuid copied = copyDocuments(*world, {rope}, {{}, {}, hero})->created.first();
        const Uuid moved = moveDocuments(*world, {rope}, {{}, {}, hero})->created.first();
        QCOMPARE(moved, hero.child("Item", rope.id()));
        QVERIFY(!world->source(rope));
        VERIFY_OK(reorderDocument(*world, moved, 0));
        QCOMPARE(world.at(hero, "items.1._id"), Json(copied.id()));
        QCOMPARE(world->resolve('.' + copied.id(), moved)->holderName, "Wren");
    }

    void anyRunOfCommandsUndoesAndRedoesExactly()
    {
        const ScratchWorld world;
        QRandomGenerator random(7);
        QList<Json> states{everything(*world)};
        QList<Uuid> known{world.create("Actor", "hero", "{'name':'Seed'}")};
        states.append(everything(*world));
        for (int i = 0; i < 120; ++i) {
            const Uuid one = known[random.bounded(known.size())];
            const Uuid other = known[random.bounded(known.size())];
            const Json data = Json::object({{"name", "Made " + QString::number(i)}});
            const QList<std::function<Result<Outcome>()>> commands{
                [&] {
                    return createDocument(*world, "Actor", "hero", data,
                                          {{}, one.kind() == u"Folder" ? one.id() : QString()});
                },
                [&] { return createDocument(*world, "Item", "loose", data, {{}, {}, one}); },
                [&] { return createDocument(*world, "Folder", "Actor", data); },
                [&] { return editDocument(*world, one, {Edit::set({"flags", "x", QString::number(i % 3)}, i)}); },
                [&] { return duplicateDocuments(*world, {one, other}); },
                [&] {
                    return moveDocuments(*world, {one},
                                         other.kind() == u"Folder" ? Place{{}, other.id()} : Place{{}, {}, other});
                },
                [&] { return deleteDocuments(*world, {one}); }};
            known += commands[random.bounded(commands.size())]().valueOr({}).created;
            if (history(*world, -1)->size() == states.size())
                states.append(everything(*world));
            QCOMPARE(everything(*world), states.last());
        }
        QVERIFY(states.size() > 50);
        for (qsizetype i = states.size() - 2; i >= 0; --i) {
            VERIFY_OK(world->undo());
            QCOMPARE(everything(*world), states[i]);
        }
        QCOMPARE(world.found("made"), QStringList());
        for (const Json& state : states.mid(1)) {
            VERIFY_OK(world->redo());
            QCOMPARE(everything(*world), state);
        }
    }

    void aModuleThatIsOffLeavesItsDocumentsValid()
    {
        const ScratchWorld world;
        world.put("extra/module.json", "{'id':'extra','documentTypes':{'Item':{'gem':{}}}}");
        world.put("extra/models/Item.gem.json", "{'fields':{'carat':{'type':'NumberField','initial':1}}}");
        QList<Error> skipped;
        VERIFY_OK(world->addPackage(*readPackage(world.path("extra"), skipped)));
        const Uuid gem = world.create("Item", "extra.gem", "{'name':'Opal'}");
        VERIFY_OK(world->setPackageEnabled("extra", false));
        QCOMPARE(world.at(gem, "system.carat"), Json(1));
        QCOMPARE(findProblems(*world)->size(), 0);
        VERIFY_OK(updateDocument(*world, gem, json("{'system.carat':2}")));
        VERIFY_CONTAINS(errorOf(createDocument(*world, "Item", "extra.gem", json("{'name':'B'}"))), "no type");

        world.put("extra/models/Item.gem.json", "{'fields':{'carat':{'type':'Number'}}}");
        VERIFY_CONTAINS(errorOf(world->addPackage(*readPackage(world.path("extra"), skipped))),
                        "Item.gem.json: fields.carat");
        QVERIFY(!world->packages().last().enabled);
    }
};

SHEETSMITH_TEST(CommandsTest)
#include "commands_test.moc"
