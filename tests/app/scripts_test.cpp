#include "tests/app/desk.h"
#include "tests/support/scripted.h"

#include <QDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

Run newScriptedWorld(const Desk& desk, const QByteArray& more = {})
{
    return desk.run({"new", "w.db", "--system", putScriptedSystem(desk.path("game"), more), "--run-scripts"});
}

QStringList fieldKeys(const Desk& desk, const QString& type)
{
    return desk.run({"schema", "w.db", type}).json()["fields"].keys();
}

QStringList origins(const Desk& desk)
{
    return desk.run({"packages", "w.db", "--json"}).column("schemas");
}

/// A program that passes for Node, and runs a shell command in place of the reader.
QByteArray putFakeNode(const Desk& desk, const QByteArray& command)
{
    const QByteArray path = desk.path("node").toUtf8();
    desk.put("node", "#!/bin/sh\ncase \"$*\" in\n*main.mjs) " + command + ";;\n*) echo '" +
                         writeJson(json("{'version': '20.19.0', 'path': '" + path + "'}")) + "';;\nesac\n");
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    return path;
}

} // namespace

class ScriptsTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { SKIP_WITHOUT_NODE(); }

    void theWorldKeepsWhatTheScriptsDeclare()
    {
        const Desk desk;
        const Run created = newScriptedWorld(desk);
        VERIFY_DONE(created);
        VERIFY_CONTAINS(created.messages, NodeRuntime::find()->confinement());
        QVERIFY(QDir(desk.path("game")).removeRecursively());
        QCOMPARE(origins(desk), QStringList{"scripts"});
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"charges"});
        QCOMPARE(fieldKeys(desk, "Item.junk"), QStringList{"weight"});
        VERIFY_REFUSED(desk.run({"packages", "w.db", "--run-scripts"}), "--add");
    }

    void nothingRunsWithoutConsent()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db"}));
        const Run imported = desk.run({"import", "w.db", putScriptedSystem(desk.path("game"))});
        VERIFY_DONE(imported);
        QCOMPARE(imported.messages.count("--run-scripts"), 1);
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"weight"});
        QCOMPARE(origins(desk), QStringList{"template"});
        QCOMPARE(desk.run({"import", "w.db", "game"}).messages, QString());

        VERIFY_DONE(desk.run({"packages", "w.db", "--run-scripts"}));
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"charges"});
    }

    void withoutNodeTheTemplateServes()
    {
        const Desk desk;
        const ScopedVariable node("SHEETSMITH_NODE", desk.path("no-node").toUtf8());
        const Run created = newScriptedWorld(desk);
        VERIFY_DONE(created);
        VERIFY_CONTAINS(created.messages, "was not found. Fields are guessed from template.json");
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"weight"});
    }

    void importingAgainKeepsTheEarlierResult()
    {
        const Desk desk;
        VERIFY_DONE(newScriptedWorld(desk));
        QCOMPARE(desk.run({"import", "w.db", "game"}).messages, QString());
        putScriptedSystem(desk.path("game"), {}, "2.0");
        VERIFY_CONTAINS(desk.run({"import", "w.db", "game"}).messages, "version 1.0 are kept");
        desk.put("game/game.mjs", "not JavaScript at all");
        VERIFY_CONTAINS(desk.run({"import", "w.db", "game", "--run-scripts"}).messages, "are kept");
        const ScopedVariable node("SHEETSMITH_NODE", desk.path("no-node").toUtf8());
        VERIFY_CONTAINS(desk.run({"packages", "w.db", "--add", "game", "--run-scripts"}).messages, "are kept");
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"charges"});
    }

    void aModelFileWinsOverTheScripts()
    {
        const Desk desk;
        desk.put("game/models/Item.tool.json", jsonText("{'fields': {'grip': {'type': 'StringField'}}}"));
        VERIFY_DONE(newScriptedWorld(desk));
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"grip"});
    }

    void aSubtypeThatFailsFallsBackAlone()
    {
        const Desk desk;
        const Run created = newScriptedWorld(
            desk,
            "Hooks.once('init', () => { CONFIG.Item.dataModels.junk = model(() => { throw Error('rusty'); }); });");
        VERIFY_CONTAINS(created.messages, "Item.junk: No schema was read");
        VERIFY_CONTAINS(created.messages, "rusty");
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"charges"});
        QCOMPARE(fieldKeys(desk, "Item.junk"), QStringList{"weight"});
    }

    void aScriptThatIsYetToBeBuiltIsNamed()
    {
        const Desk desk;
        putScriptedSystem(desk.path("game"));
        QVERIFY(QFile::remove(desk.path("game/game.mjs")));
        const Run created = desk.run({"new", "w.db", "--system", "game", "--run-scripts"});
        VERIFY_DONE(created);
        VERIFY_CONTAINS(created.messages, "game.mjs is not in the folder");
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"weight"});
    }

    void aSubtypesNameMayHaveSpacesAndAccents()
    {
        const Desk desk;
        putScriptedSystem(desk.path("game"),
                          "Hooks.once('init', () => { CONFIG.Item.dataModels['Épée longue'] = Tool; });");
        desk.put("game/template.json", jsonText("{'Item': {'types': ['Épée longue']}}"));
        VERIFY_DONE(desk.run({"new", "w.db", "--system", "game", "--run-scripts"}));
        QCOMPARE(fieldKeys(desk, "Item.Épée longue"), QStringList{"charges"});
    }

    void aModuleIsReadWithTheWorldsSystem()
    {
        const Desk desk;
        VERIFY_DONE(newScriptedWorld(desk));
        desk.put("more/module.json",
                 jsonText("{'id': 'more', 'esmodules': ['more.mjs'], 'documentTypes': {'Item': {'wand': {}}}}"));
        desk.put(
            "more/more.mjs",
            "Hooks.once('init', () => { CONFIG.Item.dataModels['more.wand'] = class extends Tool {"
            " static defineSchema() { return {...super.defineSchema(), wood: new foundry.data.fields.StringField()}; }"
            " }; });");
        VERIFY_DONE(desk.run({"packages", "w.db", "--add", "more", "--run-scripts"}));
        QCOMPARE(fieldKeys(desk, "Item.more.wand"), (QStringList{"charges", "wood"}));
    }

    void everyModelOfTheReadersTestSystemLoads()
    {
        const Desk desk;
        const Run created =
            desk.run({"new", "w.db", "--system", sourcePath("tests/reader/systems/tidewater"), "--module",
                      sourcePath("tests/reader/modules/tidewater-wrecks"), "--run-scripts"});
        VERIFY_CONTAINS(created.messages, "Too many arms");
        QVERIFY2(!created.messages.contains("fields."), qPrintable(created.messages));
        QCOMPARE(origins(desk), (QStringList{"scripts", "scripts"}));
        QVERIFY(fieldKeys(desk, "Item.oddity").contains("textAsNumber"));
        QVERIFY(!fieldKeys(desk, "Actor.sailor").contains("scurvy"));
        for (const char* type : {"Actor.sailor", "Actor.kraken", "Item.shanty", "Item.tidewater-wrecks.dirge"})
            VERIFY_DONE(desk.run({"create", "w.db", type, "--data", jsonText("{'name': 'New'}")}));
    }

    void aFoundryWorldsSettingsShapeTheSchemas()
    {
        const Desk desk;
        putScriptedSystem(desk.path("Data/systems/game"),
                          "Hooks.once('init', () => { game.settings.register('game', 'key', {default: 'usual'});"
                          " CONFIG.Item.dataModels.junk ="
                          " model(() => ({[game.settings.get('game', 'key')]: new NumberField()})); });");
        desk.put("Data/worlds/home/world.json", jsonText("{'id': 'home', 'system': 'game'}"));
        desk.put("Data/worlds/home/data/settings.db",
                 writeJson(json("{'_id': 'aaaaaaaaaaaaaaaa', 'key': 'game.key', 'value': '\\'chosen\\''}")) + '\n');
        VERIFY_DONE(desk.run({"new", "w.db"}));
        VERIFY_DONE(desk.run({"import", "w.db", "Data/worlds/home", "--run-scripts"}));
        QCOMPARE(fieldKeys(desk, "Item.junk"), QStringList{"chosen"});
        VERIFY_DONE(desk.run({"packages", "w.db", "--run-scripts"}));
        QCOMPARE(fieldKeys(desk, "Item.junk"), QStringList{"chosen"});
    }

    void aDocumentsLeftoverKeysAreOneNote()
    {
        const Desk desk;
        VERIFY_DONE(newScriptedWorld(desk, "Hooks.once('init', () => { Tool.migrateData = source => source; });"));
        desk.put("old.json", jsonText("{'name': 'Old', 'type': 'tool', 'system': {'a': 1, 'b': 2, 'c': 3}}"));
        VERIFY_DONE(desk.run({"import", "w.db", "old.json"}));
        const Run checked = desk.run({"validate", "w.db", "--json"});
        VERIFY_DONE(checked);
        QCOMPARE(checked.column("path"), QStringList{"system.a"});
        VERIFY_CONTAINS(checked.column("message").first(), "2 more: b, c");
    }

    void runawayScriptsAreStopped_data()
    {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QByteArray>("seconds");
        QTest::addColumn<QString>("cause");
        QTest::newRow("loop") << QByteArray("for (;;);") << QByteArray("1") << "did not finish within 1 s";
        QTest::newRow("heap") << QByteArray("for (const all = [];;) all.push(new Array(1e6).fill(0.5));")
                              << QByteArray("300") << "MB of memory";
#ifdef Q_OS_LINUX
        // Untouched, so that the test itself needs no such memory.
        QTest::newRow("buffers") << QByteArray(
                                        "const all = []; while (all.length < 40) all.push(new ArrayBuffer(1e8));")
                                 << QByteArray("300") << "allocation failed";
#endif
    }

    void runawayScriptsAreStopped()
    {
        QFETCH(QByteArray, script);
        QFETCH(QByteArray, seconds);
        QFETCH(QString, cause);
        const Desk desk;
        const ScopedVariable limit("SHEETSMITH_SCRIPT_SECONDS", seconds);
        const Run created = newScriptedWorld(desk, script);
        VERIFY_DONE(created);
        VERIFY_CONTAINS(created.messages, cause);
        QCOMPARE(fieldKeys(desk, "Item.junk"), QStringList{"weight"});
    }

    void aScriptGetsNeitherFilesNorTheEnvironment()
    {
        const Desk desk;
        const ScopedVariable secret("SHEETSMITH_TEST_WORD", "swordfish");
        desk.put("private.json", "\"swordfish\"");
        desk.put("private.mjs", "export default 'swordfish';");
        QByteArray script = "const loot = ['start'];"
                            "for (const attempt of ["
                            "  async () => process.env.SHEETSMITH_TEST_WORD,"
                            "  async () => (await import('../private.mjs')).default,"
                            "  async () => (await import('node:fs')).readFileSync('DESK/private.json', 'utf8'),"
                            "  async () => (await import('node:fs')).writeFileSync('DESK/written', 'x'),"
                            "]) try { loot.push(String(await attempt())); } catch {}"
                            "Hooks.once('init', () => { CONFIG.Item.dataModels.junk ="
                            "  model(() => ({loot: new StringField({initial: loot.join() + ',end'})})); });";
        const Run created = newScriptedWorld(desk, script.replace("DESK", desk.path(".").toUtf8()));
        const QString loot = desk.run({"schema", "w.db", "Item.junk"}).json()["fields"]["loot"]["initial"].toString();
        QVERIFY2(loot.startsWith("start"), qPrintable(created.messages));
        QVERIFY2(!loot.contains("swordfish"), qPrintable(loot));
        QVERIFY(!QFile::exists(desk.path("written")));
    }

#ifdef Q_OS_UNIX
    void aLinkOutOfThePackageIsRefused()
    {
        const Desk desk;
        desk.put("game/.hidden/kept.txt", "x");
        QVERIFY(QFile::link("../game.mjs", desk.path("game/.hidden/inside")));
        VERIFY_CONTAINS(newScriptedWorld(desk).messages, "Read the schemas");

        desk.put("game-notes/private.txt", "x");
        QVERIFY(QFile::link(desk.path("game-notes"), desk.path("game/.hidden/outside")));
        VERIFY_CONTAINS(desk.run({"packages", "w.db", "--run-scripts"}).messages, "outside leads out of the package");
    }

    void theAnswerIsNotTrusted_data()
    {
        QTest::addColumn<QByteArray>("command");
        QTest::addColumn<QString>("message");
        const auto answering = [](const QByteArray& result) {
            return "echo '" + writeJson(json("{'packages': {'game': " + result + "}}")) + "'";
        };
        QTest::newRow("flood") << QByteArray("exec yes") << "more than 32 MB";
        QTest::newRow("no JSON") << QByteArray("echo hello") << "no usable answer";
        QTest::newRow("wrong shape") << answering("{'models': 7}") << "no usable answer";
        QTest::newRow("crash") << QByteArray("exit 3") << "status 3";
        QTest::newRow("wrong model") << answering("{'models': {'Item.tool': {'fields': {'a': {'type': 'Odd'}}}}}")
                                     << "Item.tool: fields.a.type: No schema was read";
        QTest::newRow("path as name") << answering("{'models': {'../../models/Item.tool': {'fields': {}}}}")
                                      << "gave no schemas";
        QTest::newRow("environment") << QByteArray("echo \"Error: [$SHEETSMITH_NODE$HOME]\" >&2; exit 1")
                                     << "Error: []";
    }

    void theAnswerIsNotTrusted()
    {
        QFETCH(QByteArray, command);
        QFETCH(QString, message);
        const Desk desk;
        const ScopedVariable node("SHEETSMITH_NODE", putFakeNode(desk, command));
        const Run created = newScriptedWorld(desk);
        VERIFY_DONE(created);
        VERIFY_CONTAINS(created.messages, message);
        QCOMPARE(fieldKeys(desk, "Item.tool"), QStringList{"weight"});
    }
#endif
};

SHEETSMITH_TEST(ScriptsTest)
#include "scripts_test.moc"
