#include "tests/app/desk.h"

#include <future>

using namespace sheetsmith;
using namespace sheetsmith::test;

class MigrateCommandTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    QString m_rope;

    Run migrate(const QStringList& options = {}) const { return m_desk->run(QStringList{"migrate", "w.db"} + options); }
    Json log() const { return migrate({"--log", "--json"}).json(); }
    Json rope() const { return m_desk->get(m_rope)["system"]; }

    void putSystem(const QString& folder) const
    {
        m_desk->put(folder + "/system.json", jsonText("{'id':'game','documentTypes':{'Item':{'gear':{}}}}"));
    }

    void putDoubling(const QString& folder, const QByteArray& first = {}) const
    {
        m_desk->put(folder + "/migrations/1-double.js",
                    "export function migrate(document) { " + first + " document.system.weight *= 2; }");
    }

private slots:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        putSystem("game");
        VERIFY_DONE(m_desk->run({"new", "w.db", "--system", "game"}));
        const Run created =
            m_desk->run({"create", "w.db", "Item.gear", "--data", jsonText("{'name':'Rope','system':{'weight':3}}")});
        VERIFY_DONE(created);
        m_rope = QString::fromUtf8(created.output).trimmed();
    }

    void aDryRunShowsTheDifferenceAndWritesNothing()
    {
        putDoubling("game");
        const Run dry = migrate({"--dry-run"});
        VERIFY_DONE(dry);
        VERIFY_CONTAINS(QString::fromUtf8(dry.output), "- system.weight: 3\n  + system.weight: 6");
        QCOMPARE(rope(), json("{'weight':3}"));
        QCOMPARE(log(), json("{'versions':{'game':0},'log':[]}"));
        QCOMPARE(m_desk->run({"backups", "w.db", "--json"}).json(), Json::array());
    }

    void aMigrationRunsOnceUnlessItIsRerun()
    {
        putSystem("newer");
        putDoubling("newer");
        VERIFY_DONE(migrate({"--system", "newer"}));
        VERIFY_CONTAINS(migrate().messages, "No migration is due.");
        QCOMPARE(rope(), json("{'weight':6}"));
        VERIFY_REFUSED(migrate({"--system", "game"}), "older than the world");
        VERIFY_REFUSED(migrate({"--rerun", "2"}), "no migration 2");
        VERIFY_DONE(migrate({"--rerun", "1"}));
        QCOMPARE(rope(), json("{'weight':12}"));
        QCOMPARE(log()["versions"], json("{'game':1}"));
        QCOMPARE(log()["log"].size(), 2);
    }

    void theFileExtensionMayBeInCapitals()
    {
        m_desk->put("game/migrations/1-more.JS", "export function migrate(document) { document.system.weight++; }");
        m_desk->put("game/migrations/2-mass.JSON",
                    jsonText("{'steps':[{'op':'move','from':'system.weight','to':'system.mass'}]}"));
        VERIFY_DONE(migrate());
        QCOMPARE(rope(), json("{'mass':4}"));
    }

    void aFailedDocumentIsRetried()
    {
        putDoubling("game", "if (document.name === 'Rope') throw new Error('frayed');");
        const Run failed = migrate();
        VERIFY_STATUS(failed, 1);
        VERIFY_CONTAINS(failed.messages, "frayed");
        QCOMPARE(rope(), json("{'weight':3}"));
        VERIFY_DONE(m_desk->run({"set", "w.db", m_rope, "name=Cord"}));
        VERIFY_DONE(migrate({"--retry"}));
        QCOMPARE(rope(), json("{'weight':6}"));
        QCOMPARE(log().at({"log", "0", "event"}), Json("retried"));
    }

    void ofTwoProgramsOneMigrates()
    {
        putDoubling("game");
        std::future<Run> other = std::async(std::launch::async, [this] { return migrate({"--json"}); });
        const Run first = migrate({"--json"});
        const Run second = other.get();
        VERIFY_DONE(first);
        VERIFY_DONE(second);
        QCOMPARE(first.json()["ran"].size() + second.json()["ran"].size(), 1);
        QCOMPARE(rope(), json("{'weight':6}"));
        QCOMPARE(m_desk->run({"backups", "w.db", "--json"}).column("occasion"), QStringList{"migration"});
    }

    void restoringReturnsToTheBackupAndCanBeTakenBack()
    {
        VERIFY_REFUSED(m_desk->run({"restore", "w.db"}), "no backup");
        putDoubling("game");
        VERIFY_DONE(migrate());
        VERIFY_DONE(m_desk->run({"restore", "w.db"}));
        QCOMPARE(rope(), json("{'weight':3}"));
        QCOMPARE(log()["versions"], json("{'game':0}"));
        const Run backups = m_desk->run({"backups", "w.db", "--json"});
        QCOMPARE(backups.column("occasion"), (QStringList{"restore", "migration"}));
        VERIFY_STATUS(m_desk->run({"restore", "w.db", "game/system.json"}), 1);
        VERIFY_DONE(m_desk->run({"restore", "w.db", backups.column("path").first()}));
        QCOMPARE(rope(), json("{'weight':6}"));
    }
};

SHEETSMITH_TEST(MigrateCommandTest)
#include "migrate_command_test.moc"
