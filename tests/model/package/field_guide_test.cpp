#include "model/package/field_guide.h"
#include "model/world/commands.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

namespace sheetsmith::test {
namespace {

/// A world whose spells and scrolls have plain text fields, and whose system has lists.
class ListedWorld
{
public:
    ListedWorld()
    {
        const QByteArray model =
            "{'fields':{'school':{'type':'StringField'},'note':{'type':'StringField'},'level':{'type':'NumberField'},"
            "'cost':{'type':'NumberField'},'harm':{'type':'SetField','element':{'type':'StringField'}},"
            "'range':{'type':'SchemaField','fields':{'units':{'type':'StringField'},'max':{'type':'NumberField'},"
            "'min':{'type':'NumberField'},'far':{'type':'NumberField'}}},"
            "'wards':{'type':'TypedObjectField','element':{'type':'NumberField'}}}}";
        const Package system = systemOf({
            {"system.json",
             "{'id':'game','languages':[{'lang':'en','path':'en.json'},{'lang':'de','path':'de.json'}]}"},
            {"en.json", "{'GAME.Evo':'Evocation','GAME.Max':'Maximum','GAME.Min':'Wisdom',"
                        "'GAME.BOW.FIELDS.range.far.label':'Long Range'}"},
            {"de.json", "{'GAME.Evo':'Beschwoerung'}"},
            {"models/Item.spell.json", model},
            {"models/Item.scroll.json", model},
            {"generated/lists.json",
             "{'GAME.spellSchools':{'abj':'Abjuration','evo':'GAME.Evo','nec':'Necromancy'},"
             "'GAME.elements':{'fi':'Fire','ic':'Ice','ac':'Acid','th':'Thunder'},"
             "'GAME.moods':{'gr':'Grim','ha':'Happy','ca':'Calm'},'GAME.hues':{'gr':'Green','ha':'Hazel','ca':'Cyan'},"
             "'GAME.rangeUnits':{'m':'Metres','km':'Kilometres'},'GAME.timeUnits':{'m':'Minutes','h':'Hours'},"
             "'GAME.casters':{'none':'None','half':'Half Caster','full':'Full Caster'},"
             "'GAME.spellLevels':{'0':'Trick','1':'First','2':'Second','3':'Third'}}"},
        });
        m_world = World::create(m_folder.filePath("w"), {system}).orThrow();
    }

    World& operator*() const { return *m_world; }
    void reopen()
    {
        m_world.reset();
        m_world = World::open(m_folder.filePath("w")).orThrow();
    }
    void add(const QString& type, const QByteArray& system) const
    {
        createDocument(*m_world, "Item", type, json("{'name':'A','system':" + system + '}'), {}).orThrow();
    }
    SchemaPtr schema(const QString& type = "spell") const { return m_world->schema("Item", type); }
    FieldNode node(const QString& path) const { return schema()->nodeAt(parsePath("system." + path), {}); }
    QString listAt(const QString& path, const QString& type = "spell") const
    {
        const SchemaPtr own = schema(type);
        const ValueList* list = own->listOf(own->nodeAt(parsePath("system." + path), {}));
        return list ? list->name : QString();
    }

private:
    QTemporaryDir m_folder;
    std::unique_ptr<World> m_world;
};

} // namespace

class FieldGuideTest : public QObject
{
    Q_OBJECT

private slots:
    void valuesThatClearlyComeFromAListBindIt_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QByteArrayList>("documents");
        QTest::addColumn<QString>("list");
        const auto row = [](const char* name, const char* path, const QByteArrayList& documents, const char* list) {
            QTest::newRow(name) << path << documents << list;
        };
        row("many values", "harm", {"{'harm':['fi','ic']}", "{'harm':['ac']}"}, "GAME.elements");
        row("one value, no likeness", "harm", {"{'harm':['fi']}"}, "");
        row("one value and the name", "school", {"{'school':'evo'}"}, "GAME.spellSchools");
        row("the name alone", "school", {}, "GAME.spellSchools");
        row("the name, against the values", "school", {"{'school':'Old Tower'}"}, "");
        row("the name breaks a tie", "range.units", {"{'range':{'units':'m'}}"}, "GAME.rangeUnits");
        row("words that any list has", "harm", {"{'harm':['none','half','full']}"}, "");
        row("a tie", "harm", {"{'harm':['gr','ha','ca']}"}, "");
        row("mostly other values", "harm", {"{'harm':['fi','ic','ac','x','y']}"}, "");
        row("numbers with the name", "level", {"{'level':2}"}, "GAME.spellLevels");
        row("numbers without it", "cost", {"{'cost':1}", "{'cost':2}", "{'cost':3}"}, "");
        row("keys", "wards", {"{'wards':{'fi':1,'ic':1,'th':2}}"}, "GAME.elements");
    }

    void valuesThatClearlyComeFromAListBindIt()
    {
        QFETCH(QString, path);
        QFETCH(QByteArrayList, documents);
        QFETCH(QString, list);
        const ListedWorld world;
        world.listAt(path); // a verdict from before the documents came must not stay
        for (const QByteArray& system : std::as_const(documents))
            world.add("spell", system);
        QCOMPARE(world.listAt(path), list);
    }

    void subtypesPoolTheirEvidenceUnlessTheyDisagree()
    {
        const ListedWorld world;
        world.add("spell", "{'harm':['fi','ic','ac']}");
        QCOMPARE(world.listAt("harm", "scroll"), "GAME.elements");
        world.add("scroll", "{'harm':['paper cut']}");
        QCOMPARE(world.listAt("harm", "scroll"), "");
        QCOMPARE(world.listAt("harm"), "GAME.elements");
    }

    void listsLabelInTheLanguageAndEnforceNothing()
    {
        const ListedWorld world;
        world.add("spell", "{'school':'evo','wards':{'fi':1,'ic':1,'th':2}}");
        QCOMPARE(world.schema()->choices(world.node("school")).value(1).label, "Evocation");
        QCOMPARE(world.schema()->label(world.node("wards.th")), "Thunder");
        (*world).setLanguage("de");
        QCOMPARE(world.schema()->choices(world.node("school")).value(1).label, "Beschwoerung");
        QCOMPARE(problemsOf(*world.schema(), json("{'name':'A','type':'spell','system':{'school':'own'}}")), "");
    }

    void theUsersChoiceIsKept()
    {
        ListedWorld world;
        VERIFY_OK((*world).bindList(*world.schema(), world.node("school"), nullptr));
        VERIFY_OK((*world).bindList(*world.schema(), world.node("note"), "GAME.moods"));
        QVERIFY(!(*world).bindList(*world.schema(), world.node("note"), "GAME.missing"));
        QVERIFY(!(*world).bindList(*world.schema(), world.node("range"), "GAME.moods"));
        world.reopen();
        QCOMPARE(world.listAt("school"), "");
        QCOMPARE(world.listAt("note"), "GAME.moods");
        QCOMPARE(world.listAt("note", "scroll"), "");
        VERIFY_OK((*world).bindList(*world.schema(), world.node("school"), {}));
        QCOMPARE(world.listAt("school"), "GAME.spellSchools");
    }

    void textsThatPlainlyNameAFieldLabelIt()
    {
        const ListedWorld world;
        QCOMPARE(world.schema()->label(world.node("range.max")), "Maximum");
        QCOMPARE(world.schema()->label(world.node("range.far")), "Long Range");
        QCOMPARE(world.schema()->label(world.node("range.min")), "Min");
    }

    void numbersAreCountedButNotSuggested()
    {
        const ListedWorld world;
        for (int index = 0; index < 10; ++index)
            world.add("spell", "{'cost':5,'level':" + QByteArray::number(index % 2) + '}');
        QCOMPARE(world.schema()->guide()->useAt({"level"}).variety, 0.5);
        QCOMPARE(world.schema()->guide()->useAt({"cost"}).variety, 0.0);
        QCOMPARE((*world).suggestions(*world.schema(), world.node("cost")), QStringList());
    }
};

SHEETSMITH_TEST(FieldGuideTest)

} // namespace sheetsmith::test

#include "field_guide_test.moc"
