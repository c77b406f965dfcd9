#include "model/world/expansion.h"
#include "model/world/problems.h"
#include "model/world/uses.h"
#include "model/world/writer.h"
#include "tests/model/scratch_world.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class ReferencesTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<ScratchWorld> m_world;
    const Uuid m_wren{"", "Actor", "wren000000000000"};
    const Uuid m_rope = m_wren.child("Item", "rope000000000000");
    const Uuid m_hook = m_wren.child("Item", "hook000000000000");
    const Uuid m_lamp{"tiny.gear", "Item", "lamp000000000000"};
    const Uuid m_note{"", "Item", "note000000000000"};

    World& world() const { return **m_world; }

    /// As it is, without cleaning.
    void put(const Uuid& uuid, const QByteArray& fixture) const
    {
        const Json source = merged(Json::object({{"_id", uuid.id()}, {"type", "loose"}}), json(fixture));
        world().write("Put", [&](Writer& writer) { writer.put(uuid, source); }).orThrow();
    }

    QStringList uses(const QList<Uuid>& uuids, FolderContents contents = FolderContents::MoveUp) const
    {
        QStringList lines;
        for (const Use& use : usesOf(world(), uuids, contents).orThrow())
            lines.append(nameWithHolder(use.user) + ' ' + pathText(use.path) + ' ' + use.target.name);
        return lines;
    }

    QStringList brokenLinks() const
    {
        QStringList lines;
        for (const Problem& problem : findProblems(world()).orThrow()) {
            if (problem.cause == Cause::BrokenLink && problem.severity == Severity::Note)
                lines.append(problem.name + ' ' + pathText(problem.path));
        }
        return lines;
    }

    Expansion expanded(const Uuid& uuid, const ExpansionLimits& limits = {}) const
    {
        const auto read = [this](const Uuid& wanted) { return world().source(wanted).orThrow(); };
        return expandReferences(world(), uuid, read, limits).orThrow();
    }

    static Uuid numbered(int number) { return {"", "Item", QString("n%1").arg(number, 15, 10, QChar('0'))}; }

private slots:
    void init()
    {
        m_world = std::make_unique<ScratchWorld>();
        VERIFY_OK(world().write("Pack", [](Writer& writer) { writer.putPack({"tiny.gear", "Gear", "Item"}); }));
        put(m_wren, "{'name':'Wren','type':'hero','items':[]}");
        put(m_rope, "{'name':'Rope'}");
        put(m_lamp, "{'name':'Lamp & St. Oil'}");
    }

    void everyFormIsAUseAndBreaks_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<Uuid>("target");
        const auto row = [](const QByteArray& text, const Uuid& target) { QTest::newRow(text) << text << target; };
        row("Item.note000000000000", m_note);
        row("Compendium.tiny.gear.Item.lamp000000000000", m_lamp);
        row("Compendium.tiny.gear.lamp000000000000", m_lamp);
        row("Actor.wren000000000000.Item.rope000000000000", m_rope);
        row(".rope000000000000", m_rope);
        row("..Item.rope000000000000", m_rope);
        row(".Item.rope000000000000.Activity.swing00000000000", m_rope);
        row("<p>@UUID[.rope000000000000#knots]{It}, and @UUID[.rope000000000000]</p>", m_rope);
        row("@Embed[Item.note000000000000 inline]", m_note);
        row("@embed[caption=a.b uuid=&quot;Item.note000000000000&quot;]", m_note);
        row("@Item[note000000000000]", m_note);
        row("@Item[A Note]{read}", m_note);
        row("@Compendium[tiny.gear.lamp000000000000]", m_lamp);
        row("@Compendium[tiny.gear.Lamp &amp; St. Oil]", m_lamp);
    }

    void everyFormIsAUseAndBreaks()
    {
        QFETCH(QByteArray, text);
        QFETCH(Uuid, target);
        put(m_note, "{'name':'A Note'}");
        put(m_hook, "{'name':'Hook','system':{'list':[1,'" + text + "']}}");
        const QStringList expected{"Wren › Hook system.list.1 " + m_world->at(target, "name").toString()};
        QCOMPARE(uses({target}), expected);
        QCOMPARE(brokenLinks(), QStringList());

        VERIFY_OK(deleteDocuments(world(), {target}));
        QCOMPARE(brokenLinks(), QStringList{"Hook system.list.1"});
        VERIFY_OK(world().undo());
        QCOMPARE(brokenLinks(), QStringList());
        QCOMPARE(uses({target}), expected);
        VERIFY_OK(world().undo());
        QCOMPARE(uses({target}), QStringList());
    }

    void provenanceAndAbsentPacksAreNotBroken()
    {
        put(m_note, "{'name':'Note','_stats':{'compendiumSource':'Compendium.tiny.gear.Item.lamp000000000000'},"
                    "'effects':[{'_id':'glow000000000000','name':'Glow','origin':'Actor.gone000000000000'}],"
                    "'system':{'far':'@UUID[Compendium.other.gear.Item.lamp000000000000]','file':'a.png',"
                    "'mail':'me@home[1]','typo':'@UUID[nonsense]'}}");
        QCOMPARE(uses({m_lamp}), QStringList{"Note _stats.compendiumSource Lamp & St. Oil"});
        VERIFY_OK(deleteDocuments(world(), {m_lamp}));
        QCOMPARE(brokenLinks(), QStringList{"Note system.typo"});
    }

    void usesFromInsideDoNotCount()
    {
        put(m_hook, "{'name':'Hook','system':{'owner':'Actor.wren000000000000','with':'.rope000000000000'}}");
        const Uuid folder = m_world->create("Folder", "Item", "{'name':'Box'}");
        put(m_note, "{'name':'Note','folder':'" + folder.id().toUtf8() + "','system':{'about':'" +
                        m_rope.toString().toUtf8() + "'}}");
        put(m_lamp, "{'name':'Lamp','system':{'see':'Item.note000000000000'}}");
        QCOMPARE(uses({m_wren}), QStringList{"Note system.about Rope"});
        QCOMPARE(uses({m_wren, m_note, m_lamp}), QStringList());
        QCOMPARE(uses({folder}), QStringList());
        QCOMPARE(uses({folder}, FolderContents::Delete), QStringList{"Lamp system.see Note"});
    }

    void bareIdsFollowTheModels()
    {
        put(m_note, "{'name':'Note','type':'extra.letter','system':{'to':['wren000000000000']}}");
        QCOMPARE(uses({m_wren}), QStringList());
        VERIFY_OK(world().addPackage(
            packageOf("extra", Package::Kind::Module,
                      {{"module.json", "{'id':'extra','documentTypes':{'Item':{'letter':{}}}}"},
                       {"models/Item.letter.json", "{'fields':{'to':{'type':'ArrayField','element':"
                                                   "{'type':'ForeignDocumentField','documentType':'Actor'}}}}"}})));
        QCOMPARE(uses({m_wren}), QStringList{"Note system.to.0 Wren"});
        QCOMPARE(expanded(m_note).data.at(parsePath("system.to.0.name")), Json("Wren"));
        VERIFY_OK(world().setPackageEnabled("extra", false));
        QCOMPARE(uses({m_wren}), QStringList());
    }

    void onlyLinkersThatMayHaveChangedAreRechecked()
    {
        put(m_note, "{'name':'Note','system':{'text':'@Actor[Wren]'}}");
        QCOMPARE(*linkersToRecheck(world(), {m_wren}, true, {}), QSet<Uuid>());
        VERIFY_OK(updateDocument(world(), m_wren, json("{'name':'Robin'}")));
        QCOMPARE(*linkersToRecheck(world(), {m_wren}, true, {}), QSet<Uuid>{m_note});
        VERIFY_OK(world().undo());
        QCOMPARE(*linkersToRecheck(world(), {m_wren}, true, {m_note}), QSet<Uuid>{m_note});
    }

    void expandingLeavesCyclesAndTextAlone()
    {
        put(m_hook, "{'name':'Hook','system':{'owner':'Actor.wren000000000000','note':'Item.note000000000000'}}");
        put(m_note, "{'name':'Note','system':{'back':'Actor.wren000000000000','rope':'" + m_rope.toString().toUtf8() +
                        "','text':'@UUID[Compendium.tiny.gear.lamp000000000000]','lost':'Item.gone000000000000'}}");
        Json note = m_world->at(m_note);
        note.setAt({"system", "rope"}, m_world->at(m_rope));
        Json wanted = m_world->at(m_wren);
        wanted.setAt(parsePath("items.1.system.note"), note);
        QCOMPARE(expanded(m_wren).data, wanted);
        QVERIFY(expanded(m_wren).notices.isEmpty());
    }

    void expandingStopsAtTenLevels()
    {
        for (int i = 0; i < 12; ++i)
            put(numbered(i), "{'name':'N','next':'" + numbered(i + 1).toString().toUtf8() + "'}");
        const Expansion expansion = expanded(numbered(0));
        QCOMPARE(expansion.data.at(Path(11, "next")), Json(numbered(11).toString()));
        QCOMPARE(expansion.notices.size(), 1);
        VERIFY_CONTAINS(expansion.notices.first().text(), "10 levels");
    }

    void wideFanOutIsCutFarthestFirst()
    {
        constexpr int count = 20;
        QStringList all;
        for (int i = 0; i < count; ++i)
            all.append(numbered(i).toString());
        for (int i = 0; i < count; ++i)
            put(numbered(i), "{'name':'N','all':" + writeJson(Json::strings(all)) + '}');
        const Expansion expansion = expanded(numbered(0));
        QCOMPARE(writeJson(expansion.data).count("\"name\""), 1 + ExpansionLimits().documents);
        QVERIFY(expansion.data.at(parsePath("all.19.all.18")).isObject());
        VERIFY_CONTAINS(expansion.notices.value(0).text(), "limit");

        const qsizetype size = writeJson(m_world->at(numbered(0))).size();
        QCOMPARE(writeJson(expanded(numbered(0), {.bytes = 3 * size}).data).count("\"name\""), 4);
    }
};

SHEETSMITH_TEST(ReferencesTest)
#include "references_test.moc"
