#include "model/preparation/formula.h"
#include "tests/model/preparation/scripted_world.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class EffectsTest : public QObject
{
    Q_OBJECT

    static QByteArray effects(const QByteArray& list) { return "'effects':[" + list + ']'; }
    static QByteArray adding(const QByteArray& amount, const QByteArray& members = "'name':'E'")
    {
        return '{' + members + ",'changes':[{'key':'system.might','mode':2,'value':'" + amount + "'}]}";
    }

private slots:
    void changesEachKindOfField_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("type");
        QTest::addColumn<QByteArray>("value");
        QTest::addColumn<QByteArray>("expected");
        const QByteArrayList rows{"might add 2 16",
                                  "might add -3 11",
                                  "might subtract 4 10",
                                  "might multiply 0.5 7",
                                  "might upgrade 16 16",
                                  "might upgrade 3 14",
                                  "might downgrade 3 3",
                                  "might override 9 9",
                                  "might add '+2' 16",
                                  "might add '@hp.max_-_floor(7/2)*3' 16",
                                  "luck add 2 3",
                                  "hp.bloodied add 2 2",
                                  "hp.bloodied upgrade -2 -2",
                                  "brave add true true",
                                  "brave multiply true false",
                                  "brave subtract true true",
                                  "brave upgrade true true",
                                  "brave downgrade true false",
                                  "brave override true true",
                                  "title override 5 '5'",
                                  "title add '!' 'the_Bold!'",
                                  "title subtract 'the_' 'Bold'",
                                  "title multiply 2 'the_Bold'",
                                  "title override '@might' '14'",
                                  "tags add 'c' ['a','b','c']",
                                  "tags add ['a','c'] ['a','b','c']",
                                  "tags subtract 'a' ['b']",
                                  "tags upgrade ['a','b','c'] ['a','b','c']",
                                  "tags upgrade ['c'] ['a','b']",
                                  "tags downgrade ['a'] ['a']",
                                  "tags override 'z' ['z']",
                                  "rolls add 2 [1,2,2]",
                                  "rolls upgrade [1,2,3] [1,2]",
                                  "hp add {'max':1} {'max':11}",
                                  "extra override {'m':1} {'m':1}",
                                  "extra.n multiply 4 8",
                                  "extra.fresh add 4 4",
                                  "extra.fresh add 'x' 'x'"};
        for (const QByteArray& row : rows) {
            QByteArrayList parts = row.split(' ');
            QTest::newRow(row) << QString(parts[0]) << QString(parts[1]) << parts[2].replace('_', ' ')
                               << parts[3].replace('_', ' ');
        }
    }
    void changesEachKindOfField()
    {
        QFETCH(QString, key);
        QFETCH(QString, type);
        QFETCH(QByteArray, value);
        QFETCH(QByteArray, expected);
        // With a script the values live in the host, and must come out the same.
        const ScriptedWorld plain;
        const ScriptedWorld scripted("export function prepareBaseData() {}");
        const Json given = json(value);
        const Json current = Json::object({{"key", "system." + key}, {"type", type}, {"value", given}});
        const Json older = Json::object({{"key", "system." + key},
                                         {"mode", qint64(changeTypeNames().indexOf(type))},
                                         {"value", given.toString(writeJson(given))}});
        QByteArrayList shapes{"'system':{'changes':[" + writeJson(current) + "]}"};
        if (type != u"subtract")
            shapes.append("'changes':[" + writeJson(older) + ']');
        for (const QByteArray& shape : std::as_const(shapes)) {
            for (const ScriptedWorld* world : {&plain, &scripted}) {
                const Uuid hero = world->hero(effects("{'name':'E'," + shape + '}'));
                QCOMPARE(world->prepared(hero, "system." + key), json(expected));
                QCOMPARE(world->problems(hero), QString());
            }
        }
    }

    void ordersByPriorityAndExplains()
    {
        const ScriptedWorld world;
        const Uuid ringed = world.hero("'items':[{'name':'Ring','type':'gear'," +
                                       effects(adding("2", "'name':'Ring of Might'")) + "}]");
        QCOMPARE(world->prepared(ringed)->explanation({"system", "might"}), "14 base, +2 Ring of Might");
        const Uuid hero = world.hero(effects(adding("-3", "'name':'Curse'") +
                                             ",{'name':'Rage','changes':[{'key':'system.might','mode':1,'value':'2'},"
                                             "{'key':'system.might','mode':5,'value':'5','priority':1}]}"));
        QCOMPARE(world.prepared(hero, "system.might"), Json(7));
        QCOMPARE(world->prepared(hero)->explanation({"system", "might"}), QString("14 base, set to 5 by Rage, %1"
                                                                                  "2 Rage, %2"
                                                                                  "3 Curse")
                                                                              .replace("%1", QChar(0xD7))
                                                                              .replace("%2", QChar(0x2212)));
    }

    void holdsResultsToTheFieldOnlyFromVersion14()
    {
        const ScriptedWorld world;
        QCOMPARE(world.prepared(world.hero(effects(adding("10"))), "system.might"), Json(24));
        const Uuid hero = world.hero(effects("{'name':'E','system':{'changes':[{'key':'system.might','value':10}]}}"));
        QCOMPARE(world.prepared(hero, "system.might"), Json(20));
    }

    void appliesOnlyActiveAndTransferredEffects()
    {
        const ScriptedWorld world(
            {}, "export function prepareDerivedData() {\n"
                "  if (!this.worn) for (const effect of this.parent.effects) effect.disabled = true;\n}");
        const Uuid hero = world.hero(
            effects(adding("1", "'name':'Own','transfer':false") + ',' + adding("10", "'name':'Off','disabled':true") +
                    ',' + adding("20", "'name':'Over','duration':{'expired':true}")) +
            ",'items':[{'name':'A','type':'gear'," +
            effects(adding("2") + ',' + adding("40", "'name':'Kept','transfer':false")) +
            "},{'name':'B','type':'gear','system':{'worn':false}," + effects(adding("80")) + "}]");
        QCOMPARE(world.prepared(hero, "system.might"), Json(17));
    }

    void leavesAnItemsOwnKindOfEffectOnTheItem_data()
    {
        QTest::addColumn<QByteArray>("type");
        QTest::addColumn<QByteArray>("otherKey");
        QTest::addColumn<bool>("applies");
        QTest::newRow("changes the item's field") << QByteArray("charm") << QByteArray("system.worn") << false;
        QTest::newRow("changes the name") << QByteArray("charm") << QByteArray("name") << false;
        QTest::newRow("changes neither's field") << QByteArray("charm") << QByteArray("flags.a.b") << true;
        QTest::newRow("is Foundry's own kind") << QByteArray("base") << QByteArray("system.worn") << true;
    }

    void leavesAnItemsOwnKindOfEffectOnTheItem()
    {
        QFETCH(QByteArray, type);
        QFETCH(QByteArray, otherKey);
        QFETCH(bool, applies);
        const Json item = json("{'system':{'worn':true,'price':1}}");
        const Json actor = json("{'system':{'might':14,'price':2}}");
        const QByteArray start = "{'type':'" + type + "','changes':[{'key':'system.price'},{'key':'" + otherKey + "'}";
        QCOMPARE(transfersToActor(json(start + "]}"), item, actor), applies);
        QVERIFY(transfersToActor(json(start + ",{'key':'system.might.bonus'}]}"), item, actor));
    }

    void skipsWhatCannotBeCastAndSaysWhy()
    {
        const ScriptedWorld world;
        const Uuid hero =
            world.hero(effects(adding("1d4") + ',' + adding("@nothing") + ',' + adding("much") + ',' + adding("1")));
        QCOMPARE(world.prepared(hero, "system.might"), Json(15));
        for (const char* cause : {"needs dice", "@nothing has no value", "\"much\" is not a number"})
            VERIFY_CONTAINS(world.problems(hero), cause);
        QCOMPARE(findProblems(*world)->size(), 3);
    }

    void keepsKeysOutOfPrototypesAndEmbeddedDocuments()
    {
        const ScriptedWorld world("export function prepareDerivedData() { this.clean = ({}).evil === undefined; }");
        const Uuid hero = world.hero(effects("{'name':'E','changes':[{'key':'system.__proto__.evil','value':'1'},"
                                             "{'key':'system.extra.constructor.prototype.evil','value':'1'},"
                                             "{'key':'effects.0.name','value':'x'},{'key':'type','value':'x'}]}"));
        QCOMPARE(world.prepared(hero, "system.clean"), Json(true));
        QCOMPARE(world.prepared(hero, "effects.0.name"), Json("E"));
        QCOMPARE(world.prepared(hero, "type"), Json("hero"));
    }

    void givesCustomChangesToTheScript()
    {
        const ScriptedWorld world("export function applyCustomChange(change, current) {\n"
                                  "  if (change.type === 'power') return current ** change.value;\n"
                                  "  this.title = change.value;\n}");
        const Uuid hero =
            world.hero(effects("{'name':'E','changes':[{'key':'any','mode':0,'value':'Named'}]},"
                               "{'name':'F','system':{'changes':[{'key':'system.might','type':'power','value':2}]}}"));
        QCOMPARE(world.prepared(hero, "system.might"), Json(196));
        QCOMPARE(world.prepared(hero, "system.title"), Json("Named"));
    }

    void evaluatesArithmeticAndNothingElse()
    {
        QCOMPARE(*evaluateFormula(" 2 + 3 * -(4 - 6) % 4 + max(1, round(2.5)) "), 7.0);
        for (const QString& text :
             QStringList{"", "1 +", "1/0", "(1", "2 3", "floor(1, 2)", "exit(1)", QString(5000, '(')})
            QVERIFY2(!evaluateFormula(text), qPrintable(text));
    }
};

SHEETSMITH_TEST(EffectsTest)
#include "effects_test.moc"
