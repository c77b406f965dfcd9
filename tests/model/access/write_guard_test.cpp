#include "model/access/users.h"
#include "model/store/store.h"
#include "model/world/commands.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class WriteGuardTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<World> m_master;
    std::unique_ptr<World> m_player;
    Uuid m_hero;

    Json stored(const QString& path) const { return m_master->source(m_hero)->at(parsePath(path)); }
    QStringList leftOut(const QByteArray& update) const
    {
        QStringList fields;
        for (const Error& notice : updateDocument(*m_player, m_hero, json(update)).orThrow().notices)
            fields.append(notice.field);
        return fields;
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        const Package system = systemOf(
            {{"system.json", "{'id':'game','documentTypes':{'Actor':{'hero':{'gmOnlyFields':['deeds.*.xp']}}}}"},
             {"models/Actor.hero.json",
              "{'fields':{'story':{'type':'HTMLField'},'fate':{'type':'StringField','access':'admin'},"
              "'hp':{'type':'SchemaField','required':false,'fields':{'value':{'type':'NumberField'},'max':{'type':'"
              "NumberField','gmOnly':true}}},"
              "'deeds':{'type':'ArrayField','element':{'type':'SchemaField','fields':{'what':{'type':'StringField'},'"
              "xp':{'type':'NumberField'}}}}}}"}});
        m_master = *World::create(m_folder->filePath("world"), {system});
        const Uuid player =
            createDocument(*m_master, "users", {}, json("{'email':'Pat@x.org','password':'lamp'}"))->created.first();
        m_hero = createDocument(*m_master, "Actor", "hero",
                                json("{'name':'Wren','ownership':{'default':2,'" + player.id().toUtf8() +
                                     "':3},'system':{'fate':'doomed',"
                                     "'story':'<p>Hi</p><section class=secret>spy</section>','hp':{'value':3,'max':9},"
                                     "'deeds':[{'what':'a','xp':1},{'what':'b','xp':2},{'what':'c'}]}}"))
                     ->created.first();
        m_player = *World::open(m_master->path(), Session{player.id()});
    }
    void cleanup()
    {
        m_player.reset();
        m_master.reset();
    }

    void letsTheRestOfAWriteThrough()
    {
        QCOMPARE(leftOut("{'system.hp':{'value':4,'max':99},'system.fate':'king','ownership.default':3}"),
                 QString("system.fate system.hp.max ownership").split(' '));
        QCOMPARE(stored("system.hp"), json("{'value':4,'max':9}"));
        QCOMPARE(leftOut("{'name':'Wren II'}"), QStringList());
        QCOMPARE(stored("system.fate"), Json("doomed"));
    }

    void keepsAFieldWhoseParentIsReplacedOrDeleted()
    {
        QCOMPARE(leftOut("{'system.==hp':{'value':1}}"), QStringList{"system.hp.max"});
        QCOMPARE(leftOut("{'system.-=hp':null}"), QStringList{"system.hp.max"});
        QCOMPARE(stored("system.hp"), json("{'max':9}"));
        leftOut("{'==system':{}}");
        QCOMPARE(stored("system.fate"), Json("doomed"));
        QCOMPARE(stored("system.deeds"), json("[{'what':'a','xp':1},{'what':'b','xp':2}]"));
    }

    void followsTheEntriesOfAList()
    {
        QCOMPARE(leftOut("{'system.deeds':[{'what':'b','xp':2},{'what':'a','xp':1}]}"), QStringList());
        QCOMPARE(leftOut("{'system.deeds':[{'what':'new','xp':50},{'what':'b','xp':2},{'what':'a','xp':1}]}").size(),
                 1);
        QCOMPARE(stored("system.deeds"), json("[{'what':'new'},{'what':'b','xp':2},{'what':'a','xp':1}]"));
    }

    void knowsAnEditedEntryByWhatItKept()
    {
        leftOut("{'system.deeds':[{'what':'B','xp':2}]}");
        QCOMPARE(stored("system.deeds"), json("[{'what':'a','xp':1},{'what':'B','xp':2}]"));
    }

    void answersEveryGuessAtAHiddenValueAlike()
    {
        QCOMPARE(leftOut("{'system.fate':'doomed'}"), leftOut("{'system.fate':'saved'}"));
    }

    void hidesWhatAnEffectOrAMigrationLeavesInTheOpen()
    {
        const auto shown = [this] { return QString(writeJson(*m_player->source(m_hero))); };
        VERIFY_OK(updateDocument(*m_master, m_hero,
                                 json("{'effects':[{'name':'E','changes':[{'key':'system.fate','value':'king'}]}]}")));
        QVERIFY(!shown().contains("king"));
        leftOut("{'name':'Wren II'}");
        QCOMPARE(stored("effects.0.changes.0.value"), Json("king"));

        Package system = m_master->packages().first();
        system.files["models/Actor.hero.json"].replace("fate", "odds");
        VERIFY_OK(m_master->addPackage(system));
        m_player->refresh();
        QVERIFY(shown().contains("deeds") && !shown().contains("doomed"));
        system.files["migrations/1.json"] =
            writeJson(json("{'steps':[{'op':'convert','path':'system.fate','to':'number'}]}"));
        VERIFY_OK(m_master->addPackage(system));
        m_player->refresh();
        QVERIFY(shown().contains("Wren") && !shown().contains("deeds"));
    }

    void undoesOnlyThePartThatTheUserMayChange()
    {
        VERIFY_OK(updateDocument(*m_master, m_hero, json("{'system.hp':{'value':5,'max':20}}")));
        QCOMPARE(m_player->undo()->notices.value(0).field, "system.hp.max");
        QCOMPARE(stored("system.hp"), json("{'value':3,'max':20}"));
    }

    void hidesFieldsAndSecrets()
    {
        QCOMPARE(m_player->source(m_hero)->at({"system", "fate"}), Json());
        QVERIFY(m_player->search("doomed", 9)->isEmpty());
        QCOMPARE(m_player->search("spy", 9)->size(), 1);
        VERIFY_OK(m_master->viewAs({}));
        QCOMPARE(stored("system.story"), Json("<p>Hi</p>"));
        QVERIFY(m_master->search("spy", 9)->isEmpty());
        VERIFY_CONTAINS(errorOf(updateDocument(*m_master, m_hero, json("{'name':'X'}"))), "view the world as");
        m_master->stopViewing();
        QCOMPARE(stored("system.fate"), Json("doomed"));
    }

    void hidesSecretsInEmbeddedDocumentsAndPagesByTheirOwnLevel()
    {
        const Uuid journal =
            createDocument(
                *m_master, "JournalEntry", {},
                json("{'name':'Log','ownership':{'default':2},'pages':["
                     "{'name':'Open','type':'text','text':{'content':'<p>a</p><section class=secret>mole</section>'}},"
                     "{'name':'Plot','type':'text','ownership':{'default':0}}]}"))
                .orThrow()
                .created.first();
        const Json pages = (*m_player->source(journal))["pages"];
        QCOMPARE(pages.size(), 1);
        QCOMPARE(pages.at({"0", "text", "content"}), Json("<p>a</p>"));
        QVERIFY(m_player->search("mole", 9)->isEmpty() && m_player->search("plot", 9)->isEmpty());
    }

    void undoesNoStepThatIsHiddenFromTheUser()
    {
        QVERIFY(!m_player->undo()); // it would delete the hero, fate and all
        const Uuid villain = createDocument(*m_master, "Actor", "hero", json("{'name':'Traitor'}"))->created.first();
        VERIFY_OK(updateDocument(*m_master, villain, json("{'system.hp.value':1}")));
        VERIFY_CONTAINS(errorOf(m_player->undo()), "Only its owner");
        QVERIFY(!errorOf(m_player->undo()).contains("Traitor"));
    }

    void givesNoRoleBackByUndo()
    {
        const Uuid player({}, "users", m_player->session().user);
        VERIFY_OK(updateDocument(*m_master, {{}, "users", m_master->session().user}, json("{'password':'moth'}")));
        VERIFY_OK(updateDocument(*m_master, player, json("{'role':'admin'}")));
        VERIFY_OK(updateDocument(*m_player, player, json("{'role':'member'}")));
        QCOMPARE(m_player->undo()->notices.value(0).field, "role");
        QVERIFY(!m_player->access().isAdmin());
    }

    void neverRepeatsAPassword()
    {
        const QString refusal =
            errorOf(createDocument(*m_master, "users", {}, json("{'email':'a@b.org','password':'qz'}")));
        VERIFY_CONTAINS(refusal, "too short");
        QVERIFY2(!refusal.contains("qz"), qPrintable(refusal));
    }

    void asksForALoginOnceAnAdminHasAPassword()
    {
        const Uuid master({}, "users", m_master->session().user);
        QVERIFY(!m_master->needsLogin());
        VERIFY_OK(updateDocument(*m_master, master, json("{'password':'sesame-street'}")));
        QVERIFY(m_master->store().credentials().hashOf(master.id()).startsWith("$argon2id$"));
        QVERIFY(!(fileContent(m_master->path()) + fileContent(m_master->path() + "-wal")).contains("sesame"));
        const auto visitor = *World::open(m_master->path());
        QCOMPARE(visitor->session(), Session());
        VERIFY_CONTAINS(errorOf(updateDocument(*visitor, m_hero, json("{'name':'X'}"))), "Only its owner");
        VERIFY_CONTAINS(errorOf(visitor->logIn("pat@x.org", "wrong")), "wrong");
        VERIFY_OK(visitor->logIn("pat@x.org", "lamp"));
        VERIFY_CONTAINS(errorOf(updateDocument(*visitor, master, json("{'password':'mine'}"))), "Only its owner");
        QCOMPARE(
            updateDocument(*visitor, {{}, "users", visitor->session().user}, json("{'role':'admin'}"))->notices.size(),
            1);
        QVERIFY(!visitor->access().isAdmin());
        VERIFY_CONTAINS(errorOf(updateDocument(*m_master, master, json("{'role':'member'}"))), "last game master");
        VERIFY_CONTAINS(errorOf(deleteDocuments(*m_master, {master})), "last game master");
    }
};

SHEETSMITH_TEST(WriteGuardTest)
#include "write_guard_test.moc"
