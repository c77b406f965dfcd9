#include "tests/app/desk.h"
#include "tests/app/disk_state.h"

#include <QDir>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QScopeGuard>

#include <future>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

#ifdef SHEETSMITH_KILLER
constexpr const char* killerLibrary = SHEETSMITH_KILLER;
constexpr const char* typistLibrary = SHEETSMITH_TYPIST;
#else
constexpr const char* killerLibrary = "";
constexpr const char* typistLibrary = "";
#endif

constexpr int typedEdits = 3;

QString gearId(const QString& pack, int number)
{
    return pack + QString::number(number).rightJustified(16 - pack.size(), '0');
}

QString gearUuid(const QString& pack, int number)
{
    return "Compendium.game." + pack + ".Item." + gearId(pack, number);
}

/// Each job's arguments. The window has no command.
QMap<QString, QStringList> jobsToKill()
{
    return {{"edit", {"set", "w.db", gearUuid("tree", 1), "name=Renamed", "system.weight=70", "--json"}},
            {"bulk edit", {"edit", "w.db", "system.weight*=2", "--type", "Item.gear", "--json"}},
            {"window", {"w.db"}},
            {"import", {"import", "w.db", "more", "--pack", "more"}},
            {"migration", {"migrate", "w.db", "--system", "newer", "--json"}},
            {"write-back", {"write-back", "w.db"}},
            {"export", {"export", "w.db", "out", "--format", "yaml"}},
            {"module export", {"export-module", "w.db", "modules", "--id", "loot"}}};
}

bool isMoveIntoPlace(const QString& call)
{
    return call.startsWith("rename") && !call.contains("/.sheetsmith-") && !call.contains("/temporary/");
}

/// The calls to choose a kill from: those around a rename into place, those around a sync, and all.
QList<QList<int>> momentsAmong(const QStringList& calls)
{
    QList<int> moves;
    QList<int> syncs;
    QList<int> all;
    for (int number = 1; number <= calls.size(); ++number) {
        const QStringList near{calls[number - 1], calls.value(number - 2)};
        if (isMoveIntoPlace(near[0]) || isMoveIntoPlace(near[1]))
            moves.append(number);
        if (near[0].endsWith("sync ") || near[1].endsWith("sync "))
            syncs.append(number);
        all.append(number);
    }
    QList<QList<int>> groups{moves, all, syncs};
    groups.removeAll(QList<int>());
    return groups;
}

int numberFromEnvironment(const char* name, int fallback)
{
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : fallback;
}

} // namespace

/// SHEETSMITH_KILLS is the number of kills, and SHEETSMITH_KILL_SEED chooses their moments.
class KillsTest : public QObject
{
    Q_OBJECT

    Desk m_desk;
    /// For all that is not under test: settings, temporary files and the killer's log.
    QTemporaryDir m_aside;
    DiskState m_start;

    void putGear(const QString& folder, const QString& pack, int count) const
    {
        for (int i = 0; i < count; ++i) {
            const QString notes =
                "<p>@UUID[" + gearUuid("tree", 1) + "] " + QString("word%1 ").arg(i).repeated(60) + "</p>";
            const Json item = Json::object({{"_id", gearId(pack, i)},
                                            {"name", QString("Gear %1 %2").arg(pack).arg(i)},
                                            {"type", "gear"},
                                            {"system", Json::object({{"weight", i}, {"notes", notes}})}});
            m_desk.put(QString("%1/%2.json").arg(folder).arg(i), writeJson(item, JsonStyle::Indented));
        }
    }

    Run runWatched(const QStringList& job, int fatalCall, const QMap<QString, QString>& more = {})
    {
        const QMap<QString, QString> plain = m_desk.variables;
        const auto restore = qScopeGuard([&] { m_desk.variables = plain; });
        const bool isWindow = job.size() == 1;
        m_desk.variables.insert({{"LD_PRELOAD", QString(killerLibrary) + ':' + (isWindow ? typistLibrary : "")},
                                 {"KILLER_AT", QString::number(fatalCall)},
                                 {"KILLER_LOG", m_aside.filePath("calls")},
                                 {"TYPIST_DOCUMENT", "Gear tree 7"},
                                 {"TYPIST_EDITS", QString::number(typedEdits)},
                                 {"QT_QPA_PLATFORM", "offscreen"}});
        m_desk.variables.insert(more);
        return m_desk.run(job);
    }

    QStringList loggedCalls() const
    {
        return QString::fromUtf8(fileContent(m_aside.filePath("calls"))).split('\n', Qt::SkipEmptyParts);
    }

    void reset() const
    {
        restoreFiles(m_desk.path({}), m_start);
        for (const char* folder : {"home", "temporary"}) {
            QDir(m_aside.filePath(folder)).removeRecursively();
            QDir().mkpath(m_aside.filePath(folder));
        }
    }

    /// The world's tables and all files around it. The backups of the world itself are judged apart.
    DiskState state() const
    {
        static const QRegularExpression apart("\\Aw\\.db(-wal|-shm|\\.backups/(\\d{8}T.*)?)?\\z");
        static const QRegularExpression date("\\d{4}-\\d\\d-\\d\\d-\\d{6}");
        DiskState all = tablesOf(m_desk.path("w.db"));
        const DiskState files = filesAt(m_desk.path({}));
        for (const auto& [name, content] : files.asKeyValueRange()) {
            if (!apart.match(name).hasMatch())
                all.insert("./" + QString(name).replace(date, "DATE"), content);
        }
        return all;
    }

    /// The number of the call that is the second rename into the system's packs.
    int middleOfWriteBack()
    {
        reset();
        runWatched({"write-back", "w.db"}, 0);
        const QStringList calls = loggedCalls();
        reset();
        for (int i = 0, found = 0; i < calls.size(); ++i) {
            if (isMoveIntoPlace(calls[i]) && calls[i].contains("/game/packs/") && ++found == 2)
                return i + 1;
        }
        return 0;
    }

private slots:
    void initTestCase()
    {
        if (QByteArray(killerLibrary).isEmpty())
            QSKIP("The killer is built only for Linux.");
        const QString home = m_aside.filePath("home");
        m_desk.variables = {{"HOME", home},          {"XDG_CONFIG_HOME", home},
                            {"XDG_DATA_HOME", home}, {"XDG_STATE_HOME", home},
                            {"QT_HASH_SEED", "0"},   {"TMPDIR", m_aside.filePath("temporary")}};
        reset();
        const QByteArray manifest = jsonText("{'id':'game','documentTypes':{'Item':{'gear':{}}},'packs':["
                                             "{'name':'tree','type':'Item'},{'name':'level','type':'Item'},"
                                             "{'name':'lines','type':'Item'}]}");
        m_desk.put("game/system.json", manifest);
        m_desk.put("newer/system.json", manifest);
        m_desk.put("newer/migrations/1-mass.json",
                   jsonText("{'steps':[{'op':'move','from':'system.weight','to':'system.mass'}]}"));
        for (const QString pack : {"tree", "level", "lines"})
            putGear("game/packs/_source/" + pack, pack, 12);
        putGear("more", "more", 60);
        const QList<QStringList> steps{
            {"new", "first/w.db"},
            {"import", "first/w.db", "game"},
            {"export", "first/w.db", "game/packs", "--format", "leveldb", "--pack", "level"},
            {"export", "first/w.db", "game/packs", "--format", "nedb", "--pack", "lines"},
            {"new", "w.db"},
            {"import", "w.db", "game"},
            {"export-module", "w.db", "modules", "--id", "loot"},
            {"edit", "w.db", "system.weight+=1", "--type", "Item.gear"},
            {"delete", "w.db", gearUuid("tree", 2)},
            {"create", "w.db", "Item.gear", "name=Added", "system.weight=1", "--pack", "tree"}};
        for (const QStringList& step : steps)
            VERIFY_DONE(m_desk.run(step));
        QDir(m_desk.path("first")).removeRecursively();
        m_start = filesAt(m_desk.path({}));
        const DiskState tables = tablesOf(m_desk.path("w.db"));
        QCOMPARE(tables.keys("cannot be read"), QStringList());
    }

    void aKillLeavesTheStateBeforeOrAfter_data()
    {
        QTest::addColumn<QStringList>("job");
        QTest::addColumn<int>("kills");
        const QMap<QString, QStringList> jobs = jobsToKill();
        int left = numberFromEnvironment("SHEETSMITH_KILLS", 2 * int(jobs.size()));
        int rows = int(jobs.size());
        for (const auto& [name, job] : jobs.asKeyValueRange()) {
            const int kills = left / rows--;
            left -= kills;
            if (kills > 0)
                QTest::newRow(qPrintable(name)) << job << kills;
        }
    }

    void aKillLeavesTheStateBeforeOrAfter()
    {
        QFETCH(const QStringList, job);
        QFETCH(const int, kills);
        const int edits = job.size() == 1 ? typedEdits : 1;
        reset();
        QList<DiskState> states{state()};
        for (int done = 1; done <= edits; ++done) {
            reset();
            VERIFY_DONE(runWatched(job, 0, {{"TYPIST_EDITS", QString::number(done)}}));
            QVERIFY(!states.contains(state()));
            states.append(state());
        }
        const QList<QList<int>> moments = momentsAmong(loggedCalls());
        QVERIFY(!moments.isEmpty());

        QRandomGenerator random(quint32(numberFromEnvironment("SHEETSMITH_KILL_SEED", 1)));
        int hits = 0;
        int finished = 0;
        QList<int> ends(states.size());
        for (int kill = 0; kill < kills; ++kill) {
            const QList<int>& group = moments[kill % moments.size()];
            const int call = group[random.bounded(int(group.size()))];
            reset();
            const Run killed = runWatched(job, call);
            const QString where = QString("After a kill at call %1, %2: ").arg(call).arg(loggedCalls().value(call - 1));
            const bool isHit = killed.status == -1 && loggedCalls().size() >= call;
            QVERIFY2(isHit || killed.status == 0, qPrintable(where + killed.messages));
            hits += isHit ? 1 : 0;

            const Run opened = m_desk.run({"list", "w.db"});
            QVERIFY2(opened.status == 0, qPrintable(where + opened.messages));
            finished += opened.messages.contains("has now been finished") ? 1 : 0;
            const DiskState now = state();
            QCOMPARE(now["integrity"], QByteArray("ok"));
            const qsizetype reached = states.indexOf(now);
            QVERIFY2(reached >= 0,
                     qPrintable(where + "not as before in " + differences(now, states.first()).join(", ") +
                                "; not as after in " + differences(now, states.last()).join(", ")));
            const qsizetype acknowledged = std::min<qsizetype>(killed.output.count('\n'), edits);
            QVERIFY2(reached >= acknowledged, qPrintable(where + "an acknowledged edit is lost"));
            ++ends[reached];

            const QDir backups(m_desk.path("w.db.backups"));
            for (const QString& name : backups.entryList({"*.sheetsmith"})) {
                DiskState restored = states.first();
                restored.insert(tablesOf(backups.filePath(name)));
                QVERIFY2(m_start.contains("w.db.backups/" + name) || states.contains(restored),
                         qPrintable(where + "the backup " + name + " is not whole"));
            }
        }
        qInfo("%d kills, %d hit; before: %d, between edits: %d, after: %d, of which the next opening finished %d",
              kills, hits, ends.first(), kills - ends.first() - ends.last(), ends.last(), finished);
        QVERIFY2(2 * hits >= kills, "Most kills came after the program had ended.");
    }

    void finishingKeepsWhatFoundryChangedMeanwhile()
    {
        QCOMPARE(runWatched({"write-back", "w.db"}, middleOfWriteBack()).status, -1);
        const QString lines = m_desk.path("game/packs/lines.db");
        const QByteArray theirs = fileContent(lines).replace("Gear lines 3", "Theirs");
        QCOMPARE(fileContent(lines), m_start["game/packs/lines.db"]);
        putFile(lines, theirs);

        const Run next = m_desk.run({"write-back", "w.db", "--dry-run", "--json"});
        VERIFY_CONTAINS(next.messages, "lines.db: This was left as it is");
        QCOMPARE(fileContent(lines), theirs);
        QStringList conflicts;
        const Json changes = next.json()["changes"];
        QCOMPARE(changes.size(), 12);
        for (const Json& change : changes.items()) {
            VERIFY_CONTAINS(change["target"].toString(), "lines.db");
            if (change["conflict"].toBool())
                conflicts.append(change["name"].toString());
        }
        QCOMPARE(conflicts, QStringList{"Gear lines 3"});
    }

    void aKillWhileFinishingIsFinishedToo()
    {
        const int middle = middleOfWriteBack();
        VERIFY_DONE(m_desk.run({"write-back", "w.db"}));
        const DiskState after = state();
        reset();
        QCOMPARE(runWatched({"write-back", "w.db"}, middle).status, -1);
        int kills = 0;
        for (int call = 1; runWatched({"list", "w.db"}, call).status == -1; call += 4)
            ++kills;
        QVERIFY(kills > 1);
        QCOMPARE(differences(state(), after), QStringList());
    }

    void aRunningWriteBackIsLeftAlone()
    {
        const int middle = middleOfWriteBack();
        QFile::remove(m_aside.filePath("calls"));
        auto running = std::async(std::launch::async, [&] {
            return runWatched({"write-back", "w.db"}, middle, {{"KILLER_WAIT_FOR", m_aside.filePath("go")}});
        });
        auto release = qScopeGuard([&] { putFile(m_aside.filePath("go"), {}); });
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(m_aside.filePath("calls")) && loggedCalls().size() >= middle, 120'000);
        const DiskState packs = filesAt(m_desk.path("game"));
        const Run other = Desk().run({"list", m_desk.path("w.db")});
        VERIFY_DONE(other);
        QCOMPARE(other.messages, QString());
        QCOMPARE(differences(filesAt(m_desk.path("game")), packs), QStringList());
        putFile(m_aside.filePath("go"), {});
        VERIFY_DONE(running.get());
    }
};

SHEETSMITH_TEST(KillsTest)
#include "kills_test.moc"
