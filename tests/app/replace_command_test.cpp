#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class ReplaceCommandTest : public QObject
{
    Q_OBJECT

private slots:
    void replacesInWhatTheFilterLeaves()
    {
        const Desk desk;
        VERIFY_DONE(desk.run(newLanternWorld()));
        for (const char* name : {"name=Red Imp", "name=Blue Imp"})
            VERIFY_DONE(desk.run({"create", "w.db", "Actor.npc", name}));
        QCOMPARE(desk.names({"--where", "name starts with red"}), QStringList{"Red Imp"});
        VERIFY_STATUS(desk.run({"list", "w.db", "--where", "name red"}), 2);
        VERIFY_REFUSED(desk.run({"list", "w.db", "--where", "system.nonsense > 1"}), "system.nonsense");

        const QStringList replace{"replace", "w.db", "imp", "Owl", "--where", "name contains blue"};
        VERIFY_CONTAINS(desk.run(replace + QStringList{"--dry-run"}).output, "Blue Owl");
        QCOMPARE(desk.names(), QStringList({"Blue Imp", "Red Imp"}));
        VERIFY_DONE(desk.run(replace));
        QCOMPARE(desk.names(), QStringList({"Blue Owl", "Red Imp"}));
    }
};

SHEETSMITH_TEST(ReplaceCommandTest)
#include "replace_command_test.moc"
