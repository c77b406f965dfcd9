#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class SearchTest : public QObject
{
    Q_OBJECT

private slots:
    void findsWhateverTheAccentsOrCase_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QStringList>("names");
        QTest::newRow("accents") << "EPEE" << QStringList{"Épée longue", "Wren"};
        QTest::newRow("typed with accents") << "wrén" << QStringList{"Wren"};
        QTest::newRow("sharp s") << "strasse" << QStringList{"Große Straße"};
        QTest::newRow("inside a name") << "ongue" << QStringList{"Épée longue"};
        QTest::newRow("all words, in any order") << "guards secr" << QStringList{"Wren"};
        QTest::newRow("not all words") << "guards dragon" << QStringList();
        QTest::newRow("no markup") << "section" << QStringList();
        QTest::newRow("without spaces") << "竜" << QStringList{"Große Straße"};
        QTest::newRow("embedded") << "rope" << QStringList{"Rope"};
        QTest::newRow("operators are words") << "\"wren\" OR NEAR(*" << QStringList();
        QTest::newRow("SQL is text") << "%' --" << QStringList();
        QTest::newRow("signs alone") << "?" << QStringList{"???"};
    }

    void findsWhateverTheAccentsOrCase()
    {
        QFETCH(QString, typed);
        QFETCH(QStringList, names);
        const ScratchWorld world;
        world.create(
            "Actor", "hero",
            "{'name':'Wren','system.story':'<section><p>Guards an &eacute;p&eacute;e</p><p>secretly</p></section>',"
            "'items':[{'name':'Rope','type':'thing'}]}");
        world.create("Item", "thing", "{'name':'Épée longue'}");
        world.create("Item", "thing", "{'name':'Große Straße','system.text':'赤い竜の道'}");
        world.create("Item", "thing", "{'name':'?\\u003f?'}");
        QCOMPARE(world.found(typed), names);
    }

    void followsEditsAndListsTheHolder()
    {
        const ScratchWorld world;
        const Uuid hero = world.create("Actor", "hero", "{'name':'Wren'}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}", {{}, {}, hero});
        VERIFY_OK(updateDocument(*world, rope, json("{'name':'Chain'}")));
        QCOMPARE(world.found("rope"), QStringList());
        QCOMPARE(world->search("chain", 5)->first().uuid, rope);
        QCOMPARE(world->list({{}, {}, {}, "chain"})->first().uuid, hero);
        VERIFY_OK(world->undo());
        QCOMPARE(world.found("rope"), QStringList{"Rope"});
    }

    void ranksNamesBeforeTextsAndTopLevelDocumentsFirst()
    {
        const ScratchWorld world;
        world.create("Actor", "hero",
                     "{'name':'Wren','system.story':'<p>Rope</p>','items':[{'name':'Tightrope','type':'thing'},"
                     "{'name':'Rope Ladder','type':'thing'},{'name':'Bag','type':'thing','system':{'text':'ropes'}}]}");
        for (const char* name : {"Wire Rope", "Ropewalk", "Old Rope", "Rope"})
            world.create("Item", "thing", QByteArray("{'name':'") + name + "'}");
        const QStringList ranked{"Rope",        "Ropewalk",  "Old Rope", "Wire Rope",
                                 "Rope Ladder", "Tightrope", "Wren",     "Bag"};
        QCOMPARE(world.found("rope"), ranked);
        for (int limit = 1; limit <= ranked.size(); ++limit)
            QCOMPARE(world->search("rope", limit)->last().name, ranked[limit - 1]);
    }

    void forgetsARefusedWriteAndSeesAnotherPrograms()
    {
        const ScratchWorld world;
        const Uuid rope = world.create("Item", "thing", "{'name':'Longrope'}");
        QCOMPARE(world.found("rope"), QStringList{"Longrope"});
        QVERIFY(!world->write("Rename", [&](Writer&) {
            updateDocument(*world, rope, json("{'name':'Longchain'}")).orThrow();
            QCOMPARE(world.found("chain"), QStringList{"Longchain"});
            fail("No.");
        }));
        QCOMPARE(world.found("chain"), QStringList());
        QCOMPARE(world.found("rope"), QStringList{"Longrope"});

        VERIFY_OK(updateDocument(*World::open(world->path()).orThrow(), rope, json("{'name':'Longwire'}")));
        QCOMPARE(world.found("wire"), QStringList{"Longwire"});
        QCOMPARE(world.found("rope"), QStringList());
    }

    void followsEditsBetweenTheStepsOfItsPreparation()
    {
        const ScratchWorld world;
        const Uuid first = world.create("Item", "thing", "{'name':'Longrope'}");
        VERIFY_OK(importFiles(*world, {putFile(world.path("items.db"), manyItems(4100))}));
        QVERIFY(!world->prepareSearch());
        VERIFY_OK(updateDocument(*world, first, json("{'name':'Longchain'}")));
        QVERIFY(world->prepareSearch());
        QCOMPARE(world.found("chain"), QStringList{"Longchain"});
        QCOMPARE(world.found("rope"), QStringList());
        QCOMPARE(world->search("hing", -1)->size(), 4100);
    }

    void suggestsWhatOtherDocumentsUse()
    {
        const ScratchWorld world;
        for (const char* calling : {"tinker", "baker", "tinker", "spy"})
            world.create("Actor", "hero", QByteArray("{'name':'A','system.calling':'") + calling + "'}");
        VERIFY_OK(world->undo());
        const SchemaPtr schema = world->schema("Actor", "hero");
        QCOMPARE(world->suggestions(*schema, schema->nodeAt({"system", "calling"}, {})),
                 (QStringList{"tinker", "baker"}));
    }

    void infersFromTheDocumentsAsTheyChange()
    {
        const ScratchWorld world;
        const auto typeOfLength = [&] {
            const FieldPtr field = world->schema("Item", "loose")->root().field->child("system")->child("length");
            return field ? field->typeName() : QString();
        };
        QCOMPARE(typeOfLength(), QString());
        world.create("Item", "loose", "{'name':'Rope','system.length':3}");
        QCOMPARE(typeOfLength(), "NumberField");
    }
};

SHEETSMITH_TEST(SearchTest)
#include "search_test.moc"
