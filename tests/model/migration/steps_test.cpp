#include "model/migration/migrator.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class MigrationStepsTest : public QObject
{
    Q_OBJECT

    /// The document after the steps, or the error as text.
    static Json after(const QByteArray& steps, const QString& kind, const Json& source, QList<Error>* told = nullptr)
    {
        QList<Error> notices;
        const auto migrated = guarded([&] {
            const auto catalog =
                std::make_shared<Catalog>(QList{systemOf({{"migrations/1.json", "{'steps':[" + steps + "]}"}})}, "en");
            return Migrator(catalog, {{"wren", "hero"}, {"toad", "beast"}})
                .migrated("game", catalog->migrations("game"), {{}, kind, "id"}, source, told ? *told : notices);
        });
        return migrated ? *migrated : migrated.error().text();
    }
    static Json hero(const QByteArray& system) { return json("{'name':'Wren','type':'hero','system':" + system + '}'); }
    static QByteArray moving(const QByteArray& from, const QByteArray& to)
    {
        return "{'op':'move','type':'Actor.hero','from':'" + from + "','to':'" + to + "'}";
    }

private slots:
    void reshapesDataOnce_data()
    {
        QTest::addColumn<QByteArray>("step");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("expected");
        const auto row = [](const char* name, const QByteArray& step, const QByteArray& before,
                            const QByteArray& expected) { QTest::newRow(name) << step << before << expected; };
        const auto op = [](const QByteArray& name, const QByteArray& rest = {}) {
            return "{'op':'" + name + "','path':'system.a'" + (rest.isEmpty() ? rest : ',' + rest) + '}';
        };
        row("rename", moving("system.a", "system.c"), "{'a':1.50,'b':2}", "{'c':1.50,'b':2}");
        row("rename an only key", moving("system.g.a", "system.g.b"), "{'g':{'a':1},'z':1}", "{'g':{'b':1},'z':1}");
        row("into a group", moving("system.a", "system.g.h"), "{'a':null,'g':{'x':1}}", "{'g':{'x':1,'h':null}}");
        row("out of a group", moving("system.g.h.a", "system.a"), "{'g':{'h':{'a':1}}}", "{'a':1}");
        row("wrap", moving("system.a", "system.a.value"), "{'a':3,'b':1}", "{'a':{'value':3},'b':1}");
        row("unwrap", moving("system.a.value", "system.a"), "{'a':{'value':3},'b':1}", "{'a':3,'b':1}");
        row("stars", moving("system.a.*.b.*.x", "system.a.*.b.*.y"), "{'a':[{'b':{'k':{'x':1},'*':{'x':2}}},{}]}",
            "{'a':[{'b':{'k':{'y':1},'*':{'y':2}}},{}]}");
        row("between maps", moving("system.a.*.x", "system.b.*"), "{'a':{'k':{'x':1}}}", "{'a':{'k':{}},'b':{'k':1}}");
        row("same value there", moving("system.a", "system.b"), "{'a':1,'b':1}", "{'b':1}");
        row("delete", "{'op':'delete','path':'system.a.*.x'}", "{'a':[{'x':1},{'y':1}]}", "{'a':[{},{'y':1}]}");
        row("default", "{'op':'default','path':'system.a.*.x','value':5}", "{'a':[{'x':null},{},3]}",
            "{'a':[{'x':null},{'x':5},3]}");
        row("number", op("convert", "'to':'number'"), "{'a':' 2.5 '}", "{'a':2.5}");
        row("integer", op("convert", "'to':'integer'"), "{'a':2.5}", "{'a':3}");
        row("string", op("convert", "'to':'string','separator':', '"), "{'a':[1,true]}", "{'a':'1, true'}");
        row("boolean", op("convert", "'to':'boolean'"), "{'a':'Yes'}", "{'a':true}");
        row("list", op("convert", "'to':'list','separator':';'"), "{'a':'x; y;'}", "{'a':['x','y']}");
        row("single", op("convert", "'to':'single'"), "{'a':['x']}", "{'a':'x'}");
        row("map", op("map", "'values':{'s':'small','1':null}"), "{'a':['s','m',1]}", "{'a':['small','m',null]}");
        row("map keys", op("map", "'values':{'s':'str'},'keys':true"), "{'a':{'s':1,'d':2}}", "{'a':{'str':1,'d':2}}");
        row("to map", op("listToMap", "'key':'id'"), "{'a':[{'id':'k','n':1}]}", "{'a':{'k':{'n':1}}}");
        row("to map of values", op("listToMap", "'key':'id','value':'n'"), "{'a':[{'id':7,'n':1}]}", "{'a':{'7':1}}");
        row("words to map", op("listToMap"), "{'a':['k']}", "{'a':{'k':true}}");
        row("to list", op("mapToList", "'key':'id'"), "{'a':{'k':{'n':1}}}", "{'a':[{'id':'k','n':1}]}");
        row("flags to list", op("mapToList"), "{'a':{'k':true,'j':false}}", "{'a':['k']}");
    }
    void reshapesDataOnce()
    {
        QFETCH(QByteArray, step);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, expected);
        QCOMPARE(after(step, "Actor", hero(before)), hero(expected));
        QCOMPARE(after(step, "Actor", hero(expected)), hero(expected));
    }

    void neverOverwrites()
    {
        for (const auto& [to, system] : {std::pair{"system.b", "{'a':{'x':1,'y':2},'b':null}"},
                                         {"system.b.c", "{'a':{'x':1,'y':2},'b':5}"},
                                         {"system.a", "{'a':{'x':1,'y':2}}"}}) {
            QList<Error> notices;
            QCOMPARE(after(moving("system.a.x", to), "Actor", hero(system), &notices), hero(system));
            VERIFY_CONTAINS(notices.value(0).text(), "Wren (Actor.id): system.a.x: The value was not moved");
        }
    }

    void failsRatherThanLoseAValue()
    {
        VERIFY_CONTAINS(
            after("{'op':'convert','path':'system.a','to':'number'}", "Actor", hero("{'a':'many'}")).toString(),
            "1.json: Wren (Actor.id): system.a: \"many\" is not a number.");
        const QByteArray toMap = "{'op':'listToMap','path':'system.a','key':'id'}";
        VERIFY_CONTAINS(after(toMap, "Actor", hero("{'a':[{'id':'k'},{'id':'k'}]}")).toString(), "Two entries");
        VERIFY_CONTAINS(after(toMap, "Actor", hero("{'a':[{}]}")).toString(), "Entry 1 has no");
    }

    void movesFlags()
    {
        QCOMPARE(after(moving("flags.old.luck", "system.luck"), "Actor",
                       json("{'type':'hero','system':{},'flags':{'old':{'luck':2}}}")),
                 json("{'type':'hero','system':{'luck':2},'flags':{}}"));
    }

    void rewritesWhatNamesAMovedPath()
    {
        const auto actor = [](const QByteArray& type, const QByteArray& hp) {
            return json("{'type':'" + type + "','prototypeToken':{'bar1':{'attribute':'" + hp + "'}}," +
                        "'effects':[{'changes':[{'key':'system." + hp + ".max','value':'@" + hp + ".max + @hpx'}]}]," +
                        "'items':[{'effects':[{'system':{'changes':[{'key':'system." + hp +
                        "'},{'key':'system.hpx'}]}}]}]}");
        };
        const QByteArray step = moving("system.hp", "system.health");
        QCOMPARE(after(step, "Actor", actor("hero", "hp")), actor("hero", "health"));
        QCOMPARE(after(step, "Actor", actor("beast", "hp")), actor("beast", "hp"));
        QCOMPARE(after(step, "Item", actor("hero", "hp")["items"]["0"]), actor("hero", "health")["items"]["0"]);
    }

    void reachesOverridesAndAdventures()
    {
        const QByteArray steps = "{'op':'renameType','type':'Actor.hero','to':'pc'},"
                                 "{'op':'move','type':['Actor.pc','Item'],'from':'system.a','to':'system.b'},"
                                 "{'op':'default','type':'Actor','path':'system.c','value':1}";
        const auto scene = [](const QByteArray& key) {
            return "{'tokens':[{'actorId':'wren','delta':{'type':null,'system':{'" + key +
                   "':1},'items':[{'system':{'" + key +
                   "':2}},{'_tombstone':true}]}},{'actorId':'toad','delta':{'system':{'a':1}}}," +
                   "{'actorId':'wren','actorData':{'system':{'" + key + "':1}}}]}";
        };
        QCOMPARE(after(steps, "Scene", json(scene("a"))), json(scene("b")));
        QCOMPARE(after(steps, "Adventure",
                       json("{'actors':[{'_id':'x','type':'hero','system':{'a':1}}],'scenes':[" + scene("a") + "]}")),
                 json("{'actors':[{'_id':'x','type':'pc','system':{'b':1,'c':1}}],'scenes':[" + scene("b") + "]}"));
    }

    void refusesAWrongFile()
    {
        const auto errorIn = [](const PackageFiles& files) {
            return errorOf(guarded([&] { return Catalog({systemOf(files)}, "en").packages(); }));
        };
        const QByteArray empty = "{'steps':[]}";
        VERIFY_CONTAINS(errorIn({{"migrations/1-a.json", empty}, {"migrations/3-c.json", empty}}),
                        "number 2 is missing");
        VERIFY_CONTAINS(errorIn({{"migrations/1-a.json", empty}, {"migrations/01-b.json", empty}}),
                        "has the same number");
        VERIFY_CONTAINS(errorIn({{"migrations/1.js", "export function other() {}"}}), "named migrate");
        for (const auto& [step, place] : {std::pair{"{'op':'shuffle'}", "op"},
                                          {"{'op':'move','from':'system.a'}", "to"},
                                          {"{'op':'move','from':'system.*','to':'system.b'}", "to"},
                                          {"{'op':'delete','path':'items'}", "path"},
                                          {"{'op':'delete','path':'system.a','type':'hero'}", "type"},
                                          {"{'op':'map','path':'system.a','values':{'a':'b','b':'c'}}", "values.a"}})
            VERIFY_CONTAINS(errorIn({{"migrations/1.json", QByteArray("{'repeatable':true,'steps':[") + step + "]}"}}),
                            QString("1.json: steps.0.%1: ").arg(place));
    }
};

SHEETSMITH_TEST(MigrationStepsTest)
#include "steps_test.moc"
