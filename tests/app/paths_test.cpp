#include "model/store/store.h"
#include "model/world/world.h"
#include "tests/app/desk.h"
#include "tests/app/disk_state.h"

#include <QDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// The program is given folders in "in". After each test "private" must be as it was, and nothing of it anywhere else.
class PathsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    DiskState m_private;
    QString m_said;

    Run run(const QStringList& arguments)
    {
        Run done = m_desk->run(arguments);
        m_said += done.messages + QString::fromUtf8(done.output);
        return done;
    }

    void link(const QString& name, const QString& target) const
    {
        QDir().mkpath(QFileInfo(m_desk->path(name)).path());
        QVERIFY(QFile::link(m_desk->path(target), m_desk->path(name)));
    }

    void putGame(const QByteArray& more = "'packs':[{'name':'gear','type':'Item'}]") const
    {
        m_desk->put("in/game/system.json", jsonText("{'id':'game','documentTypes':{'Item':{'gear':{}}}," + more + '}'));
    }

    void importRope(const QByteArray& more = "'name':'Rope'")
    {
        putGame();
        m_desk->put("in/game/packs/_source/gear/rope.json",
                    jsonText("{'_id':'rope000000000001','type':'gear'," + more + '}'));
        VERIFY_DONE(run({"import", "w.db", "in/game"}));
    }

    void renameRope() { VERIFY_DONE(run({"set", "w.db", "Compendium.game.gear.Item.rope000000000001", "name=Cord"})); }

private slots:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_said.clear();
        const QByteArray item = "{\"_id\":\"private000000001\",\"name\":\"Swordfish\",\"type\":\"gear\",\"system\":{}}";
        for (const char* file : {"item.json", "pack/item.json", "pack.db", "art.png", "pack/Swordfish.png"})
            m_desk->put(QString("private/") + file, item + '\n');
        m_desk->put("private/items.csv", "name\nSwordfish\n");
        m_desk->put("private/code.js", "export function prepareBaseData() { return 'Swordfish'; }");
        m_private = filesAt(m_desk->path("private"));
        VERIFY_DONE(run({"new", "w.db"}));
    }

    void cleanup()
    {
        QCOMPARE(differences(filesAt(m_desk->path("private")), m_private), QStringList());
        QVERIFY2(!m_said.contains("Swordfish"), qPrintable(m_said));
        const DiskState files = filesAt(m_desk->path({}));
        for (const auto& [name, content] : files.asKeyValueRange()) {
            QVERIFY2(name.startsWith("private/") || !content.contains("Swordfish"), qPrintable(name));
            QVERIFY2(name.startsWith("private/") || name.startsWith("in/") || name.startsWith("w.db"),
                     qPrintable(name));
        }
    }

    void aManifestLeadsNowhereElse()
    {
        const QByteArray absolute = m_desk->path("private").toUtf8();
        putGame("'languages':[{'lang':'en','path':'../../private/item.json'},{'lang':'de','path':'" + absolute +
                "/item.json'},{'lang':'fr','path':'fr.json'}],'packs':["
                "{'name':'up','type':'Item','path':'../../private/pack.db'},"
                "{'name':'back','type':'Item','path':'..\\\\..\\\\private\\\\pack.db'},"
                "{'name':'absolute','type':'Item','path':'" +
                absolute +
                "/pack.db'},"
                "{'name':'../../../private/pack','type':'Item','path':'packs/none'},"
                "{'name':'linked','type':'Item'},{'name':'tree','type':'Item'},{'name':'file','type':'Item'}]");
        link("in/game/fr.json", "private/item.json");
        link("in/game/packs/linked.db", "private/pack.db");
        link("in/game/packs/_source/tree", "private/pack");
        link("in/game/packs/_source/file/item.json", "private/item.json");
        link("in/game/packs/_source/file/below", "private/pack");
        link("in/game/assets", "private/pack");
        m_desk->put("in/game/models/Item.gear.json", jsonText("{'fields':{}}"));
        const Run imported = run({"import", "w.db", "in/game"});
        VERIFY_STATUS(imported, 1);
        VERIFY_CONTAINS(imported.messages, "leads outside the package");
        VERIFY_CONTAINS(imported.messages, "link to a file outside");
        QCOMPARE(run({"packages", "w.db", "--json"}).column("id"), QStringList{"game"});
    }

    void aPackageTakesNoFileFromElsewhere()
    {
        putGame();
        m_desk->put("in/game/models/Item.gear.json", jsonText("{'fields':{},'script':'../../private/code.js'}"));
        VERIFY_REFUSED(run({"import", "w.db", "in/game"}), "path of a script in this package");
        for (const QString file :
             {"models/Item.gear.json", "sheets/Item.gear.json", "migrations/1-a.json", "template.json"}) {
            QDir(m_desk->path("in/game")).removeRecursively();
            putGame();
            link("in/game/" + file, "private/item.json");
            VERIFY_REFUSED(run({"import", "w.db", "in/game"}), "leads outside the package");
        }
        m_desk->put("in/other/module.json", jsonText("{'id':'../../private'}"));
        VERIFY_REFUSED(run({"import", "w.db", "in/other"}), "Expected an id");
    }

    void linksInALooseFolderAreNotFollowed()
    {
        importRope();
        m_desk->put("in/sheets/items.csv", "name\nLamp\n");
        link("in/sheets/more.csv", "private/items.csv");
        VERIFY_DONE(run({"import", "w.db", "in/sheets", "--type", "Item.gear"}));
        link("in/loose/gear.db", "private/pack.db");
        link("in/loose/item.json", "private/item.json");
        VERIFY_STATUS(run({"import", "w.db", "in/loose"}), 1);
        QCOMPARE(m_desk->names({"--type", "Item"}), (QStringList{"Lamp", "Rope"}));
    }

    void namesAndOriginsStayInTheExport()
    {
        importRope("'name':'../../../private/item'");
        VERIFY_DONE(run({"create", "w.db", "Item.gear", "name=../../../private/new", "--pack", "gear"}));
        VERIFY_DONE(run({"import", "w.db", "in/game/packs/_source/gear/rope.json", "--pack", "../../private/pack"}));
        // As a world from somebody else might have it.
        World::open(m_desk->path("w.db"))
            .orThrow()
            ->store()
            .documents()
            .setOrigin({"game.gear", "Item", "rope000000000001"}, "../../../private/item.json");
        for (const QString format : {"json", "yaml", "leveldb", "nedb", "csv"})
            VERIFY_DONE(run({"export", "w.db", "in/" + format, "--format", format}));
        VERIFY_DONE(run({"export-module", "w.db", "in/modules", "--id", "loot"}));
        VERIFY_STATUS(run({"export-module", "w.db", "in/modules", "--id", "../../private"}), 2);
        QCOMPARE(filesAt(m_desk->path("in/json/gear")).size(), 2);
    }

    void anExportFollowsNoLink()
    {
        importRope();
        link("in/out/gear", "private/pack");
        link("in/out/gear.db", "private/pack.db");
        link("in/out/gear.csv", "private/items.csv");
        for (const QString format : {"json", "leveldb", "nedb", "csv"})
            VERIFY_REFUSED(run({"export", "w.db", "in/out", "--format", format, "--force"}), "leads outside");
        link("in/package/system.json", "private/item.json");
        VERIFY_REFUSED(run({"export-package", "w.db", "in/package", "--force"}), "leads outside");
    }

    void aWriteBackFollowsNoLink()
    {
        importRope();
        VERIFY_DONE(run({"export", "w.db", "in/game/packs", "--format", "leveldb"}));
        VERIFY_DONE(run({"import", "w.db", "in/game"}));
        link("in/game/packs/gear/notes.json", "private/item.json");
        link("in/game/packs/gear/more", "private/pack");
        renameRope();
        QCOMPARE(run({"write-back", "w.db", "--json"}).json()["written"], Json(1));
        QVERIFY(QFileInfo(m_desk->path("in/game/packs/gear/notes.json")).isSymLink());
        QVERIFY(QFileInfo(m_desk->path("in/game/packs/gear/more")).isSymLink());
    }

    void aModuleTakesAndReplacesNothingElsewhere()
    {
        link("in/game/art.png", "private/art.png");
        importRope("'name':'Rope','img':'systems/game/art.png','system':{'a':'worlds/../../../private/art.png',"
                   "'b':'systems/game/../../private/art.png','c':'worlds/%2e%2e/%2e%2e/private/art.png'}");
        const QStringList exporting{"export-module", "w.db", "in/modules", "--id", "loot"};
        VERIFY_DONE(run(exporting));
        const QString manifest = m_desk->path("in/modules/loot/module.json");
        putFile(manifest, fileContent(manifest).replace("packs/gear", "packs/../../../../private/pack"));
        link("in/modules/loot/media/art.png", "private/art.png");
        VERIFY_DONE(run(exporting));

        QDir(m_desk->path("in/modules/loot/packs")).removeRecursively();
        link("in/modules/loot/packs", "private/pack");
        VERIFY_REFUSED(run(exporting), "leads outside");
        link("in/modules/linked", "private/pack");
        VERIFY_REFUSED(run({"export-module", "w.db", "in/modules", "--id", "linked"}), "leads outside");
    }

    void aJournalFromElsewhereReachesNothing()
    {
        const QString stage = m_desk->path("in/.sheetsmith-export-1");
        putFile(stage + "/0", "planted");
        QByteArray journal;
        for (const Json& entry :
             {Json::array({"stage", stage, false}), Json::array({"stage", m_desk->path("private/pack"), false}),
              Json::array({"move", 0, stage + "/0", m_desk->path("private/new"), ""}),
              Json::array({"move", 0, stage + "/0", m_desk->path("in") + "/../private/new", ""}),
              Json::array({"move", 0, m_desk->path("private/item.json"), m_desk->path("in/new"), ""}),
              Json::strings({"ready"})})
            journal += writeJson(entry) + '\n';
        m_desk->put("w.db-export.journal", journal);
        QCOMPARE(run({"list", "w.db"}).messages.count("left as it is"), 3);
        QCOMPARE(filesAt(m_desk->path("in")).keys(), QStringList());
    }
};

SHEETSMITH_TEST(PathsTest)
#include "paths_test.moc"
