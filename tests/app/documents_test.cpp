#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class DocumentsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    QString m_wolf;

    Run run(const QString& command, const QStringList& arguments = {}) const
    {
        return m_desk->run(QStringList{command, "w.db"} + arguments);
    }

    QString create(const QString& type, const QByteArray& fixture, const QStringList& options = {}) const
    {
        return run("create", QStringList{type, "--data", jsonText(fixture)} + options).output.trimmed();
    }

    Json ofWolf(const QString& path) const { return m_desk->get(m_wolf).at(parsePath(path)); }

private slots:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        VERIFY_DONE(m_desk->run(newLanternWorld()));
        m_wolf = create("Actor.npc", "{'name': 'Wolf', 'system': {'tallies': {'sheep': 3, 'geese': 1}}}");
        QVERIFY(m_wolf.startsWith("Actor."));
    }

    void theFieldCastsEachValue()
    {
        QCOMPARE(ofWolf("system.hp.max"), Json(10));
        const Run set = run("set", {m_wolf, "system.hp.max=12", "name=12", "system.biography=a=b"});
        VERIFY_DONE(set);
        QCOMPARE(set.output + set.messages, QString());
        QCOMPARE(ofWolf("system.hp.max"), Json(12));
        QCOMPARE(ofWolf("name"), Json("12"));
        QCOMPARE(ofWolf("system.biography"), Json("a=b"));
    }

    void referencesAreFilledInAndMissed()
    {
        const QString pupil =
            create("Actor.character", "{'name': 'Pupil', 'system.guild.mentor': '" + m_wolf.mid(6).toUtf8() + "'}");
        const Path mentor = parsePath("system.guild.mentor");
        QCOMPARE(run("get", {pupil, "--expand"}).json().at(mentor), m_desk->get(m_wolf));
        QCOMPARE(run("get", {pupil, "--expand", "--prepared"}).json().at(mentor),
                 run("get", {m_wolf, "--prepared"}).json());

        const Run deleted = run("delete", {m_wolf});
        VERIFY_DONE(deleted);
        VERIFY_CONTAINS(deleted.messages, "Pupil (" + pupil + "): system.guild.mentor");
        const Run validated = run("validate", {"--json"});
        VERIFY_DONE(validated);
        QCOMPARE(validated.column("path"), QStringList{"system.guild.mentor"});
    }

    void whatCleaningChangesIsTold()
    {
        const Run set = run("set", {m_wolf, "system.hp.max=2.6", "system.biography=<p>Hi<script>x()</script></p>"});
        VERIFY_DONE(set);
        VERIFY_CONTAINS(set.messages, "system.hp.max");
        VERIFY_CONTAINS(set.messages, "script");
        QCOMPARE(ofWolf("system.hp.max"), Json(3));
        QCOMPARE(ofWolf("system.biography"), Json("<p>Hi</p>"));
    }

    void aRefusedWriteChangesNothing()
    {
        const Json before = m_desk->get(m_wolf);
        VERIFY_REFUSED(run("set", {m_wolf, "name=Dog", "system.size=vast"}), "system.size");
        VERIFY_REFUSED(run("set", {m_wolf, "system.hp.max=many"}), "many");
        VERIFY_REFUSED(run("set", {"Actor.nobody0000000000", "name=Dog"}), "nobody0000000000");
        VERIFY_REFUSED(run("get", {"Wolf"}), "Wolf");
        VERIFY_REFUSED(run("create", {"Actor.npc"}), "name");
        VERIFY_REFUSED(run("create", {"Actor.dragon", "--data", jsonText("{'name': 'Ember'}")}), "dragon");
        VERIFY_REFUSED(run("create", {"JournalEntry.diary", "--data", jsonText("{'name': 'Day 1'}")}), "diary");
        QCOMPARE(m_desk->get(m_wolf), before);
        QCOMPARE(m_desk->names(), QStringList{"Wolf"});
    }

    void anUpdateMergesRemovesAndReplaces()
    {
        VERIFY_DONE(run("set", {m_wolf, "--data", jsonText("{'system.tallies': {'hens': 2, '-=sheep': null}}")}));
        QCOMPARE(ofWolf("system.tallies"), json("{'geese': 1, 'hens': 2}"));
        VERIFY_DONE(run("set", {m_wolf, "--data", jsonText("{'system.==tallies': {'ducks': 4}}")}));
        QCOMPARE(ofWolf("system.tallies"), json("{'ducks': 4}"));
    }

    void documentsGoIntoParentsFoldersAndPacks()
    {
        const QString bite = create("Item.weapon", "{'name': 'Bite'}", {"--parent", m_wolf});
        QVERIFY(bite.startsWith(m_wolf + ".Item."));
        VERIFY_DONE(run("set", {bite, "system.range=2"}));
        QCOMPARE(ofWolf("items.0.system.range"), Json(2));
        VERIFY_DONE(run("delete", {bite}));
        QCOMPARE(ofWolf("items"), Json::array());

        const QString den = create("Folder", "{'name': 'Den', 'type': 'Actor'}");
        const QString cub = create("Actor.npc", "{'name': 'Cub'}", {"--parent", den});
        QCOMPARE("Folder." + m_desk->get(cub)["folder"].toString(), den);
        VERIFY_DONE(run("delete", {den}));
        QCOMPARE(m_desk->get(cub)["folder"], Json(nullptr));

        VERIFY_DONE(run("import", {sourcePath("resources/samples/lantern")}));
        QVERIFY(create("Actor.npc", "{'name': 'Fox'}", {"--pack", "bestiary"})
                    .startsWith("Compendium.lantern.bestiary.Actor."));
        VERIFY_REFUSED(run("create", {"Actor.npc", "--data", jsonText("{'name': 'Fox'}"), "--pack", "spells"}),
                       "cannot hold");
    }

    void undoAndRedoWorkAcrossRuns()
    {
        const Json first = m_desk->get(m_wolf);
        VERIFY_DONE(run("set", {m_wolf, "system.hp.max=12"}));
        const Json second = m_desk->get(m_wolf);
        VERIFY_DONE(run("delete", {m_wolf}));
        VERIFY_REFUSED(run("get", {m_wolf}), m_wolf);

        VERIFY_CONTAINS(run("undo").output, "Wolf");
        QCOMPARE(m_desk->get(m_wolf), second);
        VERIFY_DONE(run("undo"));
        QCOMPARE(m_desk->get(m_wolf), first);
        VERIFY_DONE(run("undo"));
        VERIFY_REFUSED(run("undo"), "nothing to undo");
        VERIFY_DONE(run("redo"));
        QCOMPARE(m_desk->get(m_wolf), first);
        VERIFY_DONE(run("set", {m_wolf, "name=Dog"}));
        VERIFY_REFUSED(run("redo"), "nothing to redo");
    }

    void searchTextStaysText()
    {
        VERIFY_DONE(run("set", {m_wolf, "name=Éclair'); DROP TABLE documents; --"}));
        QVERIFY(!create("Actor.npc", "{'name': 'Near or Not'}").isEmpty());
        for (const char* words : {"ECLAIR", "eclair'); drop table", "\"eclair", "(eclair", "-eclair"})
            QCOMPARE(m_desk->names({"--search", words}), QStringList{"Éclair'); DROP TABLE documents; --"});
        QCOMPARE(m_desk->names({"--search", "NEAR OR NOT"}), QStringList{"Near or Not"});
        for (const char* words : {"eclair OR near", "name:eclair"})
            QCOMPARE(m_desk->names({"--search", words}), QStringList());
        for (const char* words : {"*", "%", "\"", "\\", "^", ""})
            VERIFY_DONE(run("list", {"--search", words}));
    }

    void namesCannotSteerTheTerminal()
    {
        const QString name = QString("A\x1B[2J\tB\nC") + QChar(0x9B) + QChar(0x202E) + QChar(0x7F) + "D";
        VERIFY_DONE(run("set", {m_wolf, "name=" + name}));
        QCOMPARE(m_desk->names(), QStringList{name});
        QCOMPARE(run("list").output, m_wolf + "\tActor.npc\tA\\u001b[2J\\u0009B\\u000aC\\u009b\\u202e\\u007fD\n");

        const QRegularExpression steering("[\\x1B\\x7F\\x9B\\x{202E}]");
        for (const Run& each :
             {run("get", {m_wolf}), run("set", {m_wolf, "system.size=" + name}), run("delete", {name}), run(name)}) {
            const QString shown = each.output + each.messages;
            QVERIFY2(shown.contains("\\u009b"), qPrintable(shown));
            QVERIFY(!shown.contains(steering));
        }
    }
};

SHEETSMITH_TEST(DocumentsTest)
#include "documents_test.moc"
