#include "model/table/saved_views.h"
#include "model/world/world.h"
#include "tests/app/desk.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

/// worlds/format-1.zlib is a world as version 0.1 wrote it, packed by qCompress(). Never write it anew: every later
/// version must pass with it as it is. The folders that it names, under /srv, do not exist.
class ReleasedWorldsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    const QString m_guard = "Actor.guard00000000001";
    const QString m_pike = m_guard + ".Item.pike000000000001";
    const QString m_rope = "Compendium.keep.stores.Item.rope000000000001";
    const QString m_bucket = "Item.bucket0000000001";

    Run run(const QString& command, const QStringList& more = {}) const
    {
        return m_desk->run(QStringList{command, "w.db", "--json"} + more);
    }

private slots:
    void init()
    {
        m_desk = std::make_unique<Desk>();
        m_desk->put("w.db", qUncompress(fileContent(sourcePath("tests/app/worlds/format-1.zlib"))));
    }

    void itsDocumentsAreThere()
    {
        QCOMPARE(m_desk->get(m_rope),
                 json("{'_id':'rope000000000001','name':'Rope','type':'gear','folder':'tools00000000001',"
                      "'system':{'mass':1.50},'flags':{'z':1,'a':'Seil, \\u00fcbrig'}}"));
        QCOMPARE(m_desk->get(m_pike)["system"], json("{'mass':4}"));
        QCOMPARE(m_desk->get(m_guard)["folder"], Json("watch00000000001"));
        QCOMPARE(m_desk->names({"--type", "Folder"}), (QStringList{"Night Watch", "Tools"}));
        QCOMPARE(m_desk->names({"--pack", "stores"}), QStringList{"Rope"});
        QCOMPARE(m_desk->names({"--search", "portcullis"}), QStringList{"Gate Guard"});
        QCOMPARE(run("validate").json(), Json::array());

        VERIFY_DONE(run("export", {"out", "--format", "json"}));
        QVERIFY(QFile::exists(m_desk->path("out/stores/hemp-rope.json")));
        VERIFY_DONE(run("save-file", {m_guard, "system.orders"}));
        QCOMPARE(fileContent(m_desk->path("orders.txt")), QByteArray("Hold the gate.\n"));
        VERIFY_DONE(run("delete", {m_rope}));
        QCOMPARE(run("validate").column("uuid"), QStringList{m_guard});
    }

    void itsPackageIsThere()
    {
        QCOMPARE(run("types").json().at({"Actor", "guard"}), Json("Guard of the Keep"));
        VERIFY_STATUS(run("set", {m_rope, "system.mass=heavy"}), 1);
        const Json migrations = run("migrate", {"--log"}).json();
        QCOMPARE(migrations["versions"], json("{'keep':1}"));
        QCOMPARE(migrations.at({"log", "0", "description"}), Json("Weight becomes mass"));
        QVERIFY(World::open(m_desk->path("w.db")).orThrow()->asset("systems/keep/assets/gate.svg").startsWith("<svg"));
    }

    void itsUsersAndViewsAreThere()
    {
        m_desk->password = "lamp oil";
        QCOMPARE(m_desk->names({"--type", "Actor", "--user", "player@example.org"}), QStringList{"Gate Guard"});
        VERIFY_STATUS(run("set", {m_guard, "name=Mine", "--user", "player@example.org"}), 1);
        m_desk->password = "candle wax";
        VERIFY_STATUS(run("list", {"--user", "player@example.org"}), 1);

        const QList<SavedView> views = savedViews(*World::open(m_desk->path("w.db")).orThrow());
        QCOMPARE(views.size(), 1);
        QCOMPARE(views[0].name, QString("Heavy"));
        QCOMPARE(views[0].words, QString("rope"));
        const Arrangement& table = views[0].arrangement;
        QCOMPARE(table.columns.value(1).text(), QString("system.mass"));
        QCOMPARE(table.widths.value("name"), 120);
        QVERIFY(table.order.value(0).descending);
        QCOMPARE(table.filter.text(), QString("system.mass > 1"));
    }

    void itsTrashAndRevisionsAreThere()
    {
        QCOMPARE(run("history", {m_guard}).column("label").value(0), QString("Change HP of Gate Guard"));
        QCOMPARE(run("trash").column("name"), QStringList{"Leaky Bucket"});
        VERIFY_DONE(run("trash", {"--restore", m_bucket}));
        QCOMPARE(m_desk->get(m_bucket)["system"], json("{'mass':2}"));
    }

    void allItsStepsCanBeUndoneAndRedone()
    {
        constexpr int steps = 8;
        VERIFY_DONE(run("redo"));
        const Json last = m_desk->get(m_guard);
        QCOMPARE(last["name"], Json("Captain"));
        for (int i = 0; i < steps / 2; ++i)
            VERIFY_DONE(run("undo"));
        QCOMPARE(m_desk->get(m_guard).at({"system", "hp"}), Json(10));
        QCOMPARE(m_desk->get(m_bucket)["system"], json("{'weight':2}"));
        QVERIFY(run("schema", {"Item.gear"}).json()["fields"].contains("weight"));
        for (int i = 0; i < steps / 2; ++i)
            VERIFY_DONE(run("undo"));
        QCOMPARE(m_desk->names({"--type", "Actor"}) + m_desk->names({"--type", "Item"}), QStringList());
        for (int i = 0; i < steps; ++i)
            VERIFY_DONE(run("redo"));
        QCOMPARE(m_desk->get(m_guard), last);
    }
};

SHEETSMITH_TEST(ReleasedWorldsTest)
#include "released_worlds_test.moc"
