#include "model/script/script.h"
#include "tests/model/preparation/scripted_world.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class ContainmentTest : public QObject
{
    Q_OBJECT

private slots:
    void namesTheScriptAndLine_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QByteArray& body, int line, const char* cause) {
            QTest::newRow(name) << body << line << QString(cause);
        };
        row("exception", "throw new Error('No oil');", 3, "No oil");
        row("thrown text", "throw 'No oil';", 3, "No oil");
        row("mistake", "this.nothing.here = 1;", 3, "TypeError");
        row("update", "this.parent.update({});", 3, "update() cannot be called");
        row("flag", "this.parent.setFlag('a', 'b', 1);", 3, "setFlag() cannot be called");
        row("syntax", "let = ;", 3, "SyntaxError");
        row("recursion", "const f = () => f() + 1; f();", 3, "call stack");
        row("loop", "while (true) {}", 3, "did not come to an end");
        row("outer loop", "for (;;)\n for (const x of [1, 2]) this.n = x", 3, "did not come to an end");
        row("inner loop", "for (const x of [1, 2]) {\n do { try { this.n = x } catch (e) {} }\n while (x)\n}", 5,
            "did not come to an end");
        row("one call", "const a = 1\nnew Array(2e9).fill(a)\nthis.n = a", 4, "was stopped");
        row("allocation", "const all = []; for (;;) all.push(new Float64Array(1e6).fill(1));", 3, "was stopped");
        row("doubling", "let s = 'x'; for (;;) { s += s; s.indexOf('y'); }", 3, "was stopped");
    }
    void namesTheScriptAndLine()
    {
        QFETCH(QByteArray, body);
        QFETCH(int, line);
        QFETCH(QString, cause);
        const ScriptedWorld world("export function prepareBaseData() {\n  this.n = 0;\n" + body + "\n}",
                                  "export function prepareDerivedData() { this.bulk = 7; }");
        const Uuid hero = world.hero("'items':[{'name':'Rope','type':'gear'}]");
        VERIFY_CONTAINS(QDir::fromNativeSeparators(world.problems(hero)),
                        QString("game/scripts/hero.js:%1: ").arg(line));
        VERIFY_CONTAINS(world.problems(hero), cause);
        VERIFY_OK(updateDocument(*world, hero, json("{'system.might':3}")));
        QCOMPARE(world.prepared(hero, "system.might"), Json(3));
        QCOMPARE(world.prepared(hero, "items.0.system.bulk"), Json(7));
    }

    void containsWhatRunsOutsideTheMethods_data()
    {
        QTest::addColumn<QByteArray>("script");
        QTest::newRow("top level") << QByteArray("\nwhile (true);");
        QTest::newRow("import") << QByteArray("\nimport x from '/etc/x.mjs';");
        QTest::newRow("validator") << QByteArray("export function validateJoint() {\nwhile (true); }");
        QTest::newRow("broken validator") << QByteArray("export function validateJoint() {\nnothing(); }");
        QTest::newRow("getter") << QByteArray(
            "\nexport function prepareBaseData() { this.a = { get b() { for (;;); } }; }");
    }
    void containsWhatRunsOutsideTheMethods()
    {
        QFETCH(QByteArray, script);
        const ScriptedWorld world(script);
        const Uuid hero = world.hero();
        VERIFY_OK(updateDocument(*world, hero, json("{'system.might':3}")));
        VERIFY_CONTAINS(world.problems(hero), "hero.js:2: ");
        QCOMPARE(world.prepared(hero, "system.might"), Json(3));
    }

    void blamesOnlyTheDocumentThatLoops()
    {
        const ScriptedWorld world({},
                                  "export function prepareDerivedData() { while (this.weight < 0); this.bulk = 7; }");
        const Uuid hero =
            world.hero("'items':[{'name':'A','type':'gear','system':{'weight':-1}},{'name':'B','type':'gear'}]");
        QCOMPARE(problemsOf(*world, hero)->size(), 1);
        QCOMPARE(world.prepared(hero, "items.1.system.bulk"), Json(7));
        const Uuid bad = hero.child("Item", world.stored(hero, "items.0._id").toString());
        VERIFY_OK(updateDocument(*world, bad, json("{'system.weight':1}")));
        QCOMPARE(world.problems(hero), QString());
    }

    void givesUpOnAScriptThatLoopsForEveryDocument()
    {
        const ScriptedWorld world("export function prepareDerivedData() { for (;;); }");
        for (int i = 0; i < 6; ++i)
            world.hero();
        const QList<Problem> problems = *findProblems(*world);
        QCOMPARE(problems.size(), 6);
        VERIFY_CONTAINS(problems.last().message, "hero.js:1: The script had to be stopped for several other documents");
    }

    void offersNoFilesOrNetwork()
    {
        const ScriptedWorld world("export function prepareBaseData() {\n"
                                  "  const everything = Function('return this')();\n"
                                  "  this.found = ['Qt', 'XMLHttpRequest', 'fetch', 'require', 'process', 'Math']\n"
                                  "    .filter(name => name in everything);\n"
                                  "  this.odd = { self: this, actor: this.parent, nan: NaN, f() {} };\n}");
        const Uuid hero = world.hero();
        QCOMPARE(world.prepared(hero, "system.found"), json("['Math']"));
        QCOMPARE(world.prepared(hero, "system.odd"), Json::object({{"actor", hero.toString()}, {"nan", nullptr}}));
    }

    void findsKeywordsOnlyInCode()
    {
        const ScriptedWorld world(
            "// export function a() {\n/* import b */ const c = /[/]export {/, d = 4 / 2 / 1;\n"
            "class Base { e() { return 1; } } class Own extends Base { e() { return super.e() + d; } }\n"
            "export function prepareBaseData() {\n"
            "  this.text = `export ${{ super: 'super' }.super} ${new Own().e()}` + c.test('/export {');\n}");
        QCOMPARE(world.prepared(world.hero(), "system.text"), Json("export super 3true"));
        VERIFY_CONTAINS(Script("a.js", "\nexport default {}").fault().value_or(Error()).text(),
                        "a.js:2: Export each method");
    }
};

SHEETSMITH_TEST(ContainmentTest)
#include "containment_test.moc"
