#include "model/store/database.h"
#include "model/world/backups.h"
#include "tests/app/desk.h"
#include "tests/support/disk_trouble.h"

#include <QDir>
#include <QProcess>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// Full disks, read-only files, damage and backups, on the command line.
class SafetyTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    const QString m_maren = "Actor.marenTallow00000";

    QString world() const { return m_desk->path("w.db"); }
    Run setHealth(int value) const
    {
        return m_desk->run({"set", "w.db", m_maren, QString("system.hp.value=%1").arg(value)});
    }
    Json health() const { return m_desk->get(m_maren)["system"]["hp"]["value"]; }
    QStringList occasions() const { return m_desk->run({"backups", "w.db", "--json"}).column("occasion"); }
    QStringList files() const { return QDir(m_desk->path({})).entryList(QDir::Files); }

    QString backupPath(const QDateTime& time, const QString& occasion) const
    {
        return world() + ".backups/" + time.toUTC().toString("yyyyMMdd'T'HHmmsszzz'Z-'") + occasion + ".sheetsmith";
    }

    void ageNewestBackup() const
    {
        QVERIFY(QFile::rename(backupsOf(world()).value(0).path,
                              backupPath(QDateTime::currentDateTime().addSecs(-3600), "rolling")));
    }

private slots:
    void initTestCase() { obeyPermissions(); }

    void init()
    {
        m_desk = std::make_unique<Desk>();
        VERIFY_DONE(m_desk->run({"new", "w.db", "--sample"}));
    }

    void aWriteThatTheDiskRefusesChangesNothing()
    {
        m_desk->put("big.json", jsonText("{'name':'Big','type':'character','flags':{'a':{'b':'" +
                                         QByteArray(300000, 'x') + "'}}}"));
        const QStringList before = m_desk->names();
        Run run;
        {
            const FileSizeLimit limit(100000);
            run = m_desk->run({"import", "w.db", "big.json"});
        }
        VERIFY_REFUSED(run, "full");
        QCOMPARE(m_desk->names(), before);
        VERIFY_DONE(m_desk->run({"import", "w.db", "big.json"}));
    }

    void aFullDiskIsNamed()
    {
        const QString script = "mkdir disk && mount -t tmpfs -o size=4m none disk && cp w.db disk || exit 77;"
                               "cat /dev/zero > disk/filler;"
                               "\"$0\" set disk/w.db $1 name=Lost; echo status $?; rm disk/filler;"
                               "\"$0\" set disk/w.db $1 name=Kept; echo status $?";
        QProcess process;
        process.setWorkingDirectory(m_desk->path({}));
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start("env", {"LC_ALL=C", "unshare", "-rm", "sh", "-c", script, SHEETSMITH_PROGRAM, m_maren});
        QVERIFY(process.waitForFinished(-1));
        const QString output = process.readAll();
        if (!output.contains("status"))
            QSKIP("A small disk cannot be mounted here.");
        VERIFY_CONTAINS(output, "w.db: The disk is full.\nstatus 1");
        QVERIFY2(output.endsWith("status 0\n"), qPrintable(output));
    }

    void aReadOnlyWorldCanBeRead_data()
    {
        QTest::addColumn<QString>("locked");
        QTest::newRow("file") << "w.db";
        QTest::newRow("folder") << ".";
    }

    void aReadOnlyWorldCanBeRead()
    {
        SKIP_UNLESS_PERMISSIONS_HOLD();
        QFETCH(QString, locked);
        {
            const ReadOnly readOnly(m_desk->path(locked));
            VERIFY_REFUSED(setHealth(3), "read-only");
            QCOMPARE(health(), Json(17));
            QCOMPARE(files(), QStringList{"w.db"});
        }
        VERIFY_DONE(setHealth(3));
    }

    void aReadOnlyCopyOfAnOpenWorldHasItsLastEdits()
    {
        SKIP_UNLESS_PERMISSIONS_HOLD();
        Database open(world(), Database::Mode::Open);
        open.run("SELECT 1 FROM settings");
        VERIFY_DONE(setHealth(3));
        m_desk->put("copy/w.db", fileContent(world()));
        m_desk->put("copy/w.db-wal", fileContent(world() + "-wal"));
        const ReadOnly readOnly(m_desk->path("copy"));
        QCOMPARE(m_desk->run({"get", "copy/w.db", m_maren}).json()["system"]["hp"]["value"], Json(3));
        VERIFY_REFUSED(m_desk->run({"set", "copy/w.db", m_maren, "name=X"}), "read-only");
    }

    void backupsRollAtMostEveryTenMinutes()
    {
        VERIFY_DONE(setHealth(3));
        VERIFY_DONE(setHealth(4));
        QCOMPARE(occasions(), QStringList{"rolling"});
        QCOMPARE(m_desk->run({"get", backupsOf(world()).first().path, m_maren}).json()["system"]["hp"]["value"],
                 Json(17));
        ageNewestBackup();
        VERIFY_DONE(setHealth(5));
        QCOMPARE(occasions().size(), 2);
    }

    void anUnchangedOrEmptyWorldNeedsNone()
    {
        VERIFY_DONE(setHealth(3));
        ageNewestBackup();
        QFile file(world());
        QVERIFY(file.open(QFile::ReadWrite));
        QVERIFY(file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        QCOMPARE(backUpIfDue(world()).orThrow(), QString());
        VERIFY_DONE(m_desk->run({"new", "empty.db"}));
        QCOMPARE(backUpIfDue(m_desk->path("empty.db")).orThrow(), QString());
    }

    void onlyOldRollingBackupsGo()
    {
        const auto day = [](int ago, int hour) {
            return QDateTime(QDate::currentDate().addDays(-ago), QTime(hour, 0));
        };
        QStringList kept;
        for (int ago = 2; ago < 9; ++ago) {
            for (const int hour : {15, 12, 9}) {
                const QString path = putFile(backupPath(day(ago, hour), "rolling"), "old");
                if ((ago == 2 && hour > 9) || (ago < 7 && hour == 15))
                    kept.append(path);
            }
        }
        kept.append(putFile(backupPath(day(30, 9), "migration"), "old"));
        const QString writtenBack = putFile(world() + ".backups/2020-01-01/items.db", "old");
        putFile(backupPath(QDateTime::currentDateTime(), "rolling") + ".part", "half");
        VERIFY_DONE(setHealth(3));
        QCOMPARE(m_desk->run({"backups", "w.db", "--json"}).column("path").mid(1), kept);
        QVERIFY(QFile::exists(writtenBack));
    }

    void aDamagedWorldIsNotBackedUp()
    {
        VERIFY_DONE(setHealth(3));
        ageNewestBackup();
        QVERIFY(damageText(world(), "\"name\":\"Pip Farthing\""));
        VERIFY_CONTAINS(setHealth(4).messages, "damaged");
        VERIFY_REFUSED(m_desk->run({"backups", "w.db", "--make"}), "w.db: The world's file is damaged.");
        QCOMPARE(QDir(world() + ".backups").entryList(QDir::Files).size(), 1);
    }

    void aDamagedWorldReturnsToItsNewestSoundBackup_data()
    {
        QTest::addColumn<QString>("damage");
        for (const char* damage : {"header", "pages", "cut", "emptied", "text"})
            QTest::newRow(damage) << damage;
    }

    void aDamagedWorldReturnsToItsNewestSoundBackup()
    {
        QFETCH(QString, damage);
        VERIFY_DONE(setHealth(3));
        VERIFY_DONE(m_desk->run({"backups", "w.db", "--make"}));
        VERIFY_DONE(setHealth(4));
        damageFile(m_desk->run({"backups", "w.db", "--make", "--json"}).json()["path"].toString(), 16384, 50000);
        if (damage == u"header")
            damageFile(world(), 0, 100);
        else if (damage == u"pages")
            damageFile(world(), 16384, QFileInfo(world()).size() - 16384);
        else if (damage == u"text")
            QVERIFY(damageText(world(), "\"name\":\"Maren Tallow\""));
        else
            QVERIFY(QFile::resize(world(), damage == u"cut" ? 40000 : 0));
        const QByteArray damaged = fileContent(world());

        VERIFY_REFUSED(m_desk->run({"get", "w.db", m_maren}), "\"sheetsmith restore w.db\"");
        const Run restored = m_desk->run({"restore", "w.db", "--json"});
        VERIFY_DONE(restored);
        QCOMPARE(health(), Json(3));
        QVERIFY(fileContent(restored.json()["damaged"].toString()) == damaged);
    }

    void withoutABackupTheDamagedFileStays()
    {
        QVERIFY(QFile::resize(world(), 40000));
        VERIFY_REFUSED(m_desk->run({"restore", "w.db"}), "no sound backup");
        QCOMPARE(files(), QStringList{"w.db"});
    }

    void aWorldThatIsOpenElsewhereIsNotReplaced()
    {
        VERIFY_DONE(setHealth(3));
        QVERIFY(damageText(world(), "\"name\":\"Maren Tallow\""));
        Database open(world(), Database::Mode::Open);
        open.run("SELECT 1 FROM settings");
        VERIFY_REFUSED(m_desk->run({"restore", "w.db"}), "Another program has this world open");
    }

    void recoveryKeepsToTheLogin()
    {
        m_desk->password = "a long secret";
        const QStringList addMaster{"create", "w.db", "users", "--data",
                                    jsonText("{'email':'gm@example.org','password':'a long secret','role':'admin'}")};
        VERIFY_DONE(m_desk->run(addMaster));
        VERIFY_REFUSED(m_desk->run({"backups", "w.db", "--make"}), "game master");
        // The only backup is from before the password, but the world still knows of it.
        QVERIFY(damageText(world(), "\"name\":\"Maren Tallow\""));
        VERIFY_REFUSED(m_desk->run({"restore", "w.db"}), "game master");
        VERIFY_DONE(m_desk->run({"restore", "w.db", "--user", "gm@example.org"}));

        VERIFY_DONE(m_desk->run(addMaster));
        VERIFY_DONE(m_desk->run({"backups", "w.db", "--make", "--user", "gm@example.org"}));
        damageFile(world(), 0, 100);
        VERIFY_REFUSED(m_desk->run({"restore", "w.db"}), "game master");
        VERIFY_DONE(m_desk->run({"restore", "w.db", "--user", "gm@example.org"}));
    }
};

SHEETSMITH_TEST(SafetyTest)
#include "safety_test.moc"
