#include "model/world/refresh.h"
#include "model/world/writer.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class RefreshTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<ScratchWorld> m_world;
    Uuid m_rope;
    Uuid m_hero;
    Uuid m_copy;

    World& world() const { return **m_world; }
    Json at(const Uuid& uuid, const QString& field = {}) const { return m_world->at(uuid, field); }
    void change(const Uuid& uuid, const QByteArray& update) const
    {
        updateDocument(world(), uuid, json(update)).orThrow();
    }
    RefreshPlan plan(const QList<Uuid>& targets) const { return planRefresh(world(), targets).orThrow(); }
    void refresh(const Uuid& target) const { refreshCopies(world(), plan({target})).orThrow(); }

    QString differences(const Uuid& target) const
    {
        const QStringList kinds{"update", "clash", "question", "local"};
        QStringList found;
        for (const CopyRefresh& copy : plan({target}).copies) {
            for (const Difference& difference : copy.differences)
                found.append(kinds[int(difference.kind)] + ' ' + pathText(difference.path));
        }
        return found.join(", ");
    }

private slots:
    void init()
    {
        m_world = std::make_unique<ScratchWorld>();
        m_rope = m_world->create("Item", "thing",
                                 "{'name':'Rope','system':{'weight':1},'effects':["
                                 "{'_id':'aaaaaaaaaaaaaaaa','name':'A'},{'_id':'bbbbbbbbbbbbbbbb','name':'B'}]}");
        m_hero = m_world->create("Actor", "hero", "{'name':'Wren'}");
        m_copy = copyDocuments(world(), {m_rope}, {{}, {}, m_hero}).orThrow().created.first();
    }

    void aCopyNamesItsSourceAndHoldsNothingMore()
    {
        Json expected = at(m_rope);
        expected.set("_id", m_copy.id());
        expected.setAt({"_stats", "duplicateSource"}, m_rope.toString());
        QCOMPARE(at(m_copy), expected);
        QVERIFY(!plan({m_copy}).hasWork());
    }

    void mergesThreeWaysInOneStep()
    {
        change(m_rope, "{'name':'Silk Rope','system.weight':2,'sort':7,'ownership.default':3,'flags.a.x':1}");
        change(m_copy, "{'name':'My Rope','system.text':'Frayed','flags.a.y':2}");
        QCOMPARE(differences(m_copy),
                 "clash name, update system.weight, local system.text, local flags.a.y, update flags.a.x");
        const Json before = at(m_hero);
        Json expected = at(m_copy);
        expected.setAt({"system", "weight"}, 2);
        expected.setAt({"flags", "a", "x"}, 1);
        refresh(m_hero);
        QCOMPARE(at(m_copy), expected);
        QCOMPARE(differences(m_copy), "clash name, local system.text, local flags.a.y");
        VERIFY_OK(world().undo());
        QCOMPARE(at(m_hero), before);
    }

    void mergesEffectsById()
    {
        change(m_rope,
               "{'effects':[{'_id':'bbbbbbbbbbbbbbbb','disabled':true},{'_id':'cccccccccccccccc','name':'C'}]}");
        VERIFY_OK(deleteDocuments(world(), {m_rope.child("ActiveEffect", "aaaaaaaaaaaaaaaa")}));
        change(m_copy, "{'effects':[{'_id':'bbbbbbbbbbbbbbbb','name':'Mine'},{'_id':'dddddddddddddddd','name':'D'}]}");
        refresh(m_copy);
        QStringList names;
        const Json effects = at(m_copy, "effects");
        for (const Json& effect : effects.items())
            names.append(effect["name"].toString());
        QCOMPARE(names, QStringList({"Mine", "D", "C"}));
        QCOMPARE(at(m_copy, "effects.0.disabled"), Json(true));
    }

    void theOriginalFollowsUndoAndRedo()
    {
        change(m_rope, "{'system.weight':2}");
        refresh(m_copy);
        VERIFY_OK(world().undo());
        QCOMPARE(differences(m_copy), "update system.weight");
        VERIFY_OK(world().redo());
        m_world->reopen();
        QCOMPARE(plan({m_copy}).copies.first().original.at({"system", "weight"}), Json(2));
        // An undone refresh must not come back when its step is dropped.
        VERIFY_OK(world().undo());
        change(m_hero, "{'name':'Robin'}");
        QCOMPARE(differences(m_copy), "update system.weight");
    }

    void theOriginalFollowsDuplicatesAndMoves()
    {
        change(m_rope, "{'system.weight':2}");
        const Uuid twin = duplicateDocuments(world(), {m_hero})->created.first();
        VERIFY_OK(world().write("Pack", [](Writer& writer) { writer.putPack({"world.cast", "Cast", "Actor"}); }));
        const Uuid moved = moveDocuments(world(), {m_hero}, {"world.cast"})->created.first();
        QCOMPARE(differences(m_rope), "update system.weight, update system.weight");
        refresh(moved);
        QCOMPARE(differences(twin), "update system.weight");

        VERIFY_OK(moveDocuments(world(), {moved}, {}));
        change(m_rope, "{'system.weight':3}");
        QCOMPARE(differences(m_hero), "update system.weight");
        const Uuid handedOver = moveDocuments(world(), {m_copy}, {{}, {}, twin})->created.first();
        QCOMPARE(differences(handedOver), "update system.weight");
    }

    void asksWhereTheOriginalIsNotKnown()
    {
        const QByteArray flags = "'flags':{'core':{'sourceId':'" + m_rope.toString().toUtf8() + "'}}";
        const Uuid imported = m_world->create("Item", "thing", "{'name':'Cord'," + flags + "}", {{}, {}, m_hero});
        VERIFY_CONTAINS(differences(imported), "question name, question system.weight, question effects.aaaa");
        const Json before = at(imported);
        refresh(imported);
        QCOMPARE(world().undoLabel(), "Create Cord");

        RefreshPlan kept = plan({imported});
        kept.decideAll(Difference::Choice::Keep);
        VERIFY_OK(refreshCopies(world(), kept));
        QCOMPARE(at(imported), before);
        VERIFY_CONTAINS(differences(imported), "local name");
        VERIFY_OK(world().undo());

        RefreshPlan taken = plan({imported});
        taken.decideAll(Difference::Choice::Take);
        VERIFY_OK(refreshCopies(world(), taken));
        QCOMPARE(differences(imported), "");
        QCOMPARE(at(imported, "name"), Json("Rope"));
        QCOMPARE(at(imported, "flags"), before["flags"]);
    }

    void aNewTypeComesWithItsData()
    {
        change(m_rope, "{'type':'loose','==system':{'length':50}}");
        QCOMPARE(differences(m_copy), "update type");
        refresh(m_copy);
        QCOMPARE(at(m_copy, "type"), Json("loose"));
        QCOMPARE(at(m_copy, "system"), json("{'length':50}"));
    }

    void refusesAStalePlanAndNamesLostSources()
    {
        change(m_rope, "{'system.weight':2}");
        const RefreshPlan stale = plan({});
        change(m_copy, "{'system.weight':9}");
        VERIFY_CONTAINS(errorOf(refreshCopies(world(), stale)), "since the preview");
        QCOMPARE(at(m_copy, "system.weight"), Json(9));
        VERIFY_OK(deleteDocuments(world(), {m_rope}));
        VERIFY_CONTAINS(plan({}).orphans.value(0).text(), m_rope.toString());
    }
};

SHEETSMITH_TEST(RefreshTest)
#include "refresh_test.moc"
