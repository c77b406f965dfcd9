#include "tests/app/desk.h"

#include <QDirIterator>

using namespace sheetsmith;
using namespace sheetsmith::test;

class UsersTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    const QString m_pip = "Actor.pipFarthing00000";

    Run as(const QString& user, const QString& password, const QStringList& arguments)
    {
        m_desk->password = password;
        return m_desk->run(arguments + QStringList{"--user", user});
    }
    QByteArray filesIn(const QString& folder) const
    {
        QByteArray all;
        for (QDirIterator files(m_desk->path(folder), QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
            all += fileContent(files.next());
        return all;
    }

private slots:
    void initTestCase()
    {
        m_desk = std::make_unique<Desk>();
        VERIFY_DONE(m_desk->run({"new", "w.db", "--sample"}));
        const Run pat = m_desk->run({"create", "w.db", "users", "--json", "--data",
                                     jsonText("{'email':'pat@example.org','password':'lamp oil'}")});
        VERIFY_DONE(pat);
        VERIFY_DONE(
            m_desk->run({"set", "w.db", m_pip, "ownership." + pat.json()["uuid"].toString().section('.', 1) + "=3"}));
        QVERIFY(m_desk->names().contains("Mister Soot"));
        VERIFY_DONE(m_desk->run({"create", "w.db", "users", "--data",
                                 jsonText("{'email':'gm@example.org','password':'moth wing','role':'admin'}")}));
    }

    void takesNoUserForAVisitor()
    {
        QVERIFY(m_desk->names().contains("Pip Farthing"));
        QVERIFY(!m_desk->names().contains("Mister Soot"));
        VERIFY_REFUSED(m_desk->run({"set", "w.db", m_pip, "name=X"}), "Only its owner");
    }

    void refusesAWrongPassword()
    {
        VERIFY_REFUSED(as("pat@example.org", "moth wing", {"list", "w.db"}), "password is wrong");
        VERIFY_REFUSED(as("gamemaster", "", {"list", "w.db"}), "password is wrong");
    }

    void namesWhatAnOwnerMayNotChange()
    {
        const Json level = m_desk->get(m_pip).at({"system", "level"});
        const Run run =
            as("Pat@example.org", "lamp oil", {"set", "w.db", m_pip, "system.level=9", "system.pennies=77"});
        VERIFY_DONE(run);
        VERIFY_CONTAINS(run.messages, "system.level");
        QCOMPARE(m_desk->get(m_pip).at({"system", "level"}), level);
        QCOMPARE(m_desk->get(m_pip).at({"system", "pennies"}), Json(77));
    }

    void exportsWhatAPlayerSees()
    {
        VERIFY_DONE(as("gm@example.org", "moth wing", {"export", "w.db", "all", "--format", "json"}));
        VERIFY_DONE(as("gm@example.org", "moth wing",
                       {"export", "w.db", "safe", "--format", "json", "--view-as", "pat@example.org"}));
        QVERIFY(filesIn("all").contains("A taller hat") && !filesIn("all").contains("lamp oil\"") &&
                !filesIn("all").contains("argon2"));
        QVERIFY(filesIn("safe").contains("Snuffer") && !filesIn("safe").contains("A taller hat"));
        VERIFY_REFUSED(as("pat@example.org", "lamp oil", {"list", "w.db", "--view-as", "gm@example.org"}),
                       "Only a game master");
    }
};

SHEETSMITH_TEST(UsersTest)
#include "users_test.moc"
