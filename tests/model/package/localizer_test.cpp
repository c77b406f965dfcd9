#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

Package bilingualSystem()
{
    return systemOf({
        {"system.json", "{'languages':[{'lang':'en','path':'en.json'},{'lang':'de','path':'./de.json'}]}"},
        {"en.json",
         "{'TYPES':{'Item.gear':'Gear'},'TYPES.Item':{'rope':'Rope'},'A':'Word','A.b':'Below',"
         "'Base.FIELDS':{'hp':{'label':'Health','hint':'Base hint','max.label':'Maximum'},'own.label':'Old'},"
         "'Gear':{'FIELDS.own.label':'New','FIELDS.parts.element':{'label':'Part','name.label':'Part Name'}},"
         "'Inner.FIELDS.n.label':'Count','Size.s':'Small'}"},
        {"de.json", "{'TYPES.Item.gear':'Ausrüstung','Base.FIELDS.hp.label':'Leben','Base.FIELDS.own.label':'Alt','"
                    "Size':{'s':'Klein'},'A':''}"},
        {"models/Inner.json", "{'localizationPrefixes':['Inner'],'fields':{'n':{'type':'NumberField'}}}"},
        {"models/Base.json", "{'localizationPrefixes':['Base'],'fields':{'hp':{'type':'SchemaField','fields':{'max':{'"
                             "type':'NumberField'}}}}}"},
        {"models/Item.gear.json",
         "{'extends':['Base'],'localizationPrefixes':['Gear'],'fields':{'own':{'type':'AnyField'},"
         "'inner':{'type':'EmbeddedDataField','model':'Inner'},'plain':{'type':'AnyField','label':'In words'},"
         "'lostKey':{'type':'AnyField','label':'No.Such.Key','hint':'No.Hint'},"
         "'size':{'type':'StringField','choices':{'s':'Size.s','extraLarge':'Size.xl'}},"
         "'parts':{'type':'ArrayField','element':{'type':'SchemaField','fields':{'name':{'type':'StringField'}}}}}}"},
    });
}

} // namespace

class LocalizerTest : public QObject
{
    Q_OBJECT

private slots:
    void mixesNestedAndDottedKeys()
    {
        const Localizer english({bilingualSystem()}, "en");
        QCOMPARE(english.typeLabel("Item", "gear"), "Gear");
        QCOMPARE(english.find("TYPES.Item.rope"), "Rope");
        QCOMPARE(english.find("A"), "Word");
        QCOMPARE(english.find("A.b"), "Below");
    }

    void fallsBackToEnglishThenToTheKey()
    {
        for (const char* language : {"de", "de_AT"}) {
            const Localizer german({bilingualSystem()}, language);
            QCOMPARE(german.typeLabel("Item", "gear"), "Ausrüstung");
            QCOMPARE(german.typeLabel("Item", "rope"), "Rope");
            QCOMPARE(german.typeLabel("Item", "mod.crew_upgrade"), "Crew Upgrade");
            QCOMPARE(german.text("A"), "Word");
            QCOMPARE(german.text("Some.missingKey"), "Missing Key");
            QCOMPARE(german.text("Approx. size"), "Approx. size");
        }
    }

    void letsEnabledModulesOverride()
    {
        Package module = packageOf(
            "mod", Package::Kind::Module,
            {
                {"module.json",
                 "{'languages':[{'lang':'en','path':'en.json'},{'lang':'en','path':'if.json','system':'other'}]}"},
                {"en.json", "{'A':'Changed'}"},
                {"if.json", "{'A':'For another system'}"},
            });
        QCOMPARE(Catalog({module, bilingualSystem()}, "en").localizer().find("A"), "Changed");
        module.enabled = false;
        QCOMPARE(Catalog({module, bilingualSystem()}, "en").localizer().find("A"), "Word");
    }

    void labelsFieldsThroughPrefixes()
    {
        SchemaPtr schema = Catalog({bilingualSystem()}, "en").declaredSchema("Item", "gear");
        const auto node = [&](const QString& path) { return schema->nodeAt(parsePath("system." + path), {}); };
        QCOMPARE(schema->label(node("own")), "New");
        QCOMPARE(schema->label(node("inner.n")), "Count");
        QCOMPARE(schema->label(node("plain")), "In words");
        QCOMPARE(schema->label(node("lostKey")), "Lost Key");
        QCOMPARE(schema->hint(node("lostKey")), "");
        QCOMPARE(schema->labelTrail(parsePath("system.parts.0.name"), {}), QStringList({"Parts", "1", "Part Name"}));
        QCOMPARE(schema->describeModel().at({"fields", "parts", "element", "label"}), Json("Part"));

        schema = Catalog({bilingualSystem()}, "de").declaredSchema("Item", "gear");
        QCOMPARE(schema->labelTrail(parsePath("system.hp.max"), {}), QStringList({"Leben", "Maximum"}));
        QCOMPARE(schema->hint(node("hp")), "Base hint");
        QCOMPARE(schema->label(node("own")), "Alt");
        const QList<Choice> sizes = schema->choices(node("size"));
        QCOMPARE(sizes.value(0).label, "Klein");
        QCOMPARE(sizes.value(1).label, "Extra Large");
    }

    void makesLabelsFromKeys()
    {
        const std::initializer_list<std::array<const char*, 2>> rows{
            {"spellLevel", "Spell Level"},
            {"healing-clock", "Healing Clock"},
            {"goal_1", "Goal 1"},
            {"spell3", "Spell 3"},
            {"d20", "D20"},
            {"hp", "HP"},
            {"to", "To"},
            {"-1", "-1"},
            {"_", "_"},
            {"abcdEfgh12345678", "abcdEfgh12345678"},
        };
        for (const auto& [key, label] : rows)
            QCOMPARE(labelFromKey(key), label);
    }
};

SHEETSMITH_TEST(LocalizerTest)
#include "localizer_test.moc"
