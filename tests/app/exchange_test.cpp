#include "model/base/files.h"
#include "model/exchange/yaml.h"
#include "tests/app/desk.h"

#include <QStringEncoder>

using namespace sheetsmith;
using namespace sheetsmith::test;

class ExchangeTest : public QObject
{
    Q_OBJECT

    static QByteArray gear(const QByteArray& name, const QByteArray& system = "{}")
    {
        const QByteArray id = name.leftJustified(16, '0');
        return jsonText("{'_id': '" + id + "', 'name': '" + name + "', 'type': 'gear', 'system': " + system +
                        ", '_key': '!items!" + id + "'}");
    }

    /// The documents of a tree of YAML files, by their keys.
    static QMap<QString, Json> documentsUnder(const QString& folder)
    {
        QMap<QString, Json> documents;
        for (const QString& file : filesUnder(folder)) {
            const Json document = parseYaml(fileContent(folder + '/' + file)).orThrow();
            documents.insert(document["_key"].toString(), document);
        }
        return documents;
    }

private slots:
    void theGoblinChangesInOneValueAlone()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db"}));
        VERIFY_DONE(desk.run({"import", "w.db", realData("dnd5e")}));
        const Json goblin =
            desk.run({"list", "w.db", "--search", "goblin", "--type", "Actor.npc", "--pack", "monsters", "--json"})
                .json()["0"];
        QCOMPARE(goblin["name"], Json("Goblin"));
        const QString uuid = goblin["uuid"].toString();
        const Path hitPoints = parsePath("system.attributes.hp.max");
        VERIFY_DONE(desk.run({"set", "w.db", uuid, "system.attributes.hp.max=12"}));
        QCOMPARE(desk.get(uuid).at(hitPoints), Json(12));

        VERIFY_DONE(desk.run({"export", "w.db", "out", "--format", "yaml", "--pack", "monsters"}));
        QMap<QString, Json> expected = documentsUnder(realData("dnd5e") + "/packs/_source/monsters");
        expected["!actors!" + uuid.section('.', -1)].setAt(hitPoints, 12);
        const QMap<QString, Json> exported = documentsUnder(desk.path("out/monsters"));
        QCOMPARE(exported.keys(), expected.keys());
        for (const QString& key : expected.keys())
            QVERIFY2(exported[key] == expected[key], qPrintable(key));
    }

    void anExportImportsAsTheSameDocuments()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "w.db", "--sample"}));
        const QByteArray before = desk.run({"list", "w.db"}).output;
        for (const QString format : {"json", "yaml"}) {
            const Json written = desk.run({"export", "w.db", format, "--format", format, "--json"}).json()["written"];
            QCOMPARE(written.toNumber(), filesUnder(desk.path(format)).size());
            const Json report = desk.run({"import", "w.db", format, "--json"}).json();
            QCOMPARE(report["unchanged"], written);
            QCOMPARE(desk.run({"list", "w.db"}).output, before);
        }
        VERIFY_REFUSED(desk.run({"export", "w.db", "out", "--format", "json", "--pack", "geer"}), "geer");
    }

    void importingAgainUpdatesById()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        desk.put("in/rope.json", gear("Rope"));
        desk.put("in/torch.json", gear("Torch"));
        QCOMPARE(desk.run({"import", "w.db", "in", "--pack", "kit"}).output,
                 "Created: 2, updated: 0, unchanged: 0, failed: 0\n");
        desk.put("in/rope.json", gear("Rope", "{'price': 4}"));
        QCOMPARE(desk.run({"import", "w.db", "in", "--pack", "kit"}).output,
                 "Created: 0, updated: 1, unchanged: 1, failed: 0\n");
        QCOMPARE(desk.names({"--pack", "kit"}), (QStringList{"Rope", "Torch"}));

        const QString rope = "Compendium.world.kit.Item.Rope000000000000";
        QCOMPARE(desk.get(rope)["system"], json("{'price': 4}"));
        VERIFY_DONE(desk.run({"undo", "w.db"}));
        QCOMPARE(desk.get(rope)["system"], Json::object());
    }

    void aBrokenFileIsNamedAndTheRestImport()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        desk.put("in/comma.json", "{\n  \"name\": \"Comma\"\n  \"type\": \"gear\"\n}");
        desk.put("in/indent.yml", "name: Indent\n  type: gear\n");
        desk.put("in/rope.json", gear("Rope"));
        const Run run = desk.run({"import", "w.db", "in", "absent.json", "--json"});
        VERIFY_STATUS(run, 1);
        VERIFY_CONTAINS(run.messages, "comma.json:3");
        VERIFY_CONTAINS(run.messages, "indent.yml:2");
        VERIFY_CONTAINS(run.messages, "absent.json");
        QCOMPARE(run.json()["failures"].size(), 3);
        QCOMPARE(desk.names(), QStringList{"Rope"});
    }

    void theWayAFileWasSavedMakesNoDifference()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        const QString asJson = gear("Rope", "{'description': 'Café\\nnoir\\n'}");
        const QString asYaml = "_id: Rope000000000000\nname: Rope\ntype: gear\nsystem:\n  description: |\n    Café\n"
                               "    noir\n_key: '!items!Rope000000000000'\n";
        desk.put("clean.json", asJson.toUtf8());
        VERIFY_DONE(desk.run({"import", "w.db", "clean.json"}));
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            for (auto [file, text] : {std::pair{"rope.json", asJson}, {"ROPE.YAML", asYaml}}) {
                desk.put(file, QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text.replace("\n", "\r\n")));
                QCOMPARE(desk.run({"import", "w.db", file, "--json"}).json()["unchanged"], Json(1));
            }
        }
    }

    void aSingleDocumentExportImportsOnce()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        const QString file = "fvtt-Actor-owl-Owl0000000000000.json";
        desk.put(file, jsonText("{'name': 'Owl', 'type': 'npc', 'system': {'speed': 9}, 'items': [], 'effects': []}"));
        VERIFY_DONE(desk.run({"import", "w.db", file}));
        VERIFY_DONE(desk.run({"import", "w.db", file}));
        QCOMPARE(desk.names({"--type", "Actor.npc"}), QStringList{"Owl"});
    }

    void anInvalidDocumentIsImportedListedAndRepaired()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        desk.put("rope.json", gear("Rope", "{'quantity': '2', 'rarity': 'mythic'}"));
        VERIFY_DONE(desk.run({"import", "w.db", "rope.json"}));
        const QString rope = "Item.Rope000000000000";

        const Run found = desk.run({"validate", "w.db", "--json"});
        VERIFY_STATUS(found, 1);
        const Json error = found.json()[QString::number(found.column("severity").indexOf("error"))];
        QCOMPARE(error.keys(), (QStringList{"uuid", "name", "path", "severity", "message", "cause", "fix"}));
        QCOMPARE(error["uuid"], Json(rope));
        QCOMPARE(error["path"], Json("system.rarity"));
        VERIFY_CONTAINS(error["message"].toString(), "mythic");

        VERIFY_DONE(desk.run({"set", "w.db", rope, "system.price=3"}));
        VERIFY_DONE(desk.run({"set", "w.db", rope, "system.rarity=fabled"}));
        const Run left = desk.run({"validate", "w.db", "--json"});
        VERIFY_DONE(left);
        QCOMPARE(left.column("severity"), QStringList{"note"});
        QCOMPARE(left.column("path"), QStringList{"system.quantity"});
    }
};

SHEETSMITH_TEST(ExchangeTest)
#include "exchange_test.moc"
