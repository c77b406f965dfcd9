#include "tests/model/preparation/scripted_world.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class PreparationTest : public QObject
{
    Q_OBJECT

private slots:
    void derivesValuesWithoutStoringOrStacking()
    {
        const ScriptedWorld world("export function prepareDerivedData() {\n"
                                  "  this.hp.bloodied = Math.floor(this.hp.max / 2);\n"
                                  "  this.might += 1; this.undeclared = this.tags.has('a');\n}");
        const Uuid hero = world.hero();
        QCOMPARE(world.prepared(hero, "system.hp.bloodied"), Json(5));
        QCOMPARE(world.prepared(hero, "system.undeclared"), Json(true));
        VERIFY_OK(updateDocument(*world, hero, json("{'system.hp.max':20}")));
        QCOMPARE(world.prepared(hero, "system.hp.bloodied"), Json(10));
        QCOMPARE(world.prepared(hero, "system.might"), Json(15));
        QCOMPARE(world.prepared(hero, "system.tags"), json("['a','b']"));
        QCOMPARE(world.stored(hero, "system.hp"), json("{'max':20}"));
        QCOMPARE(world.stored(hero, "system.might"), Json(14));
        VERIFY_CONTAINS(errorOf(updateDocument(*world, hero, json("{'system.luck':3}"))), "takes no input");
        QCOMPARE(world.problems(hero), QString());
    }

    void followsFoundrysOrder()
    {
        const ScriptedWorld world(
            "export function prepareBaseData() { this.title = 'base'; }\n"
            "export function prepareDerivedData() {\n"
            "  this.title += ' derived';\n"
            "  this.load = this.parent.items.reduce((sum, item) => sum + item.system.bulk, 0);\n"
            "  this.seen = [this.parent.itemTypes.gear.length, this.parent.itemTypes.other.length,\n"
            "    this.parent.items.getName('Rope').uuid === this.parent.uuid + '.Item.' + this.parent.items[0].id,\n"
            "    this.parent.statuses.has('prone'), this._source.title];\n}",
            "export function prepareDerivedData() {\n"
            "  this.bulk = this.weight * 10; this.parent.actor.system.title += ' item';\n}");
        const Uuid hero =
            world.hero("'items':[{'name':'Rope','type':'gear'}],'effects':[{'name':'E','statuses':['prone'],"
                       "'system':{'changes':[{'key':'system.title','value':' final','phase':'final'},"
                       "{'key':'system.title','value':' effect'}]}}]");
        QCOMPARE(world.prepared(hero, "system.title"), Json("base item effect derived final"));
        QCOMPARE(world.prepared(hero, "system.load"), Json(20));
        QCOMPARE(world.prepared(hero, "system.seen"), json("[1,0,true,true,'the Bold']"));
        QCOMPARE(world.prepared(hero, "items.0.system.bulk"), Json(20));
    }

    void preparesOnlyWhatChanged()
    {
        const ScriptedWorld world("let runs = 0;\nexport function prepareDerivedData() { this.run = ++runs; }");
        const Uuid first = world.hero("'items':[{'name':'Rope','type':'gear'}]");
        const Uuid second = world.hero();
        QCOMPARE(world.prepared(first, "system.run"), Json(1));
        QCOMPARE(world.prepared(second, "system.run"), Json(2));
        const Uuid rope = first.child("Item", world.stored(first, "items.0._id").toString());
        VERIFY_OK(updateDocument(*world, rope, json("{'system.weight':5}")));
        QCOMPARE(world.prepared(second, "system.run"), Json(2));
        QCOMPARE(world.prepared(first, "system.run"), Json(3));
    }

    void inheritsAndOverridesMethods()
    {
        const auto step = [](const QByteArray& name) {
            return "export function prepareDerivedData() { super.prepareDerivedData(); this.trail += '" + name +
                   "'; }\n";
        };
        const ScriptedWorld world(
            step("H") + "export function rank() { return `${super.rank()}+`; }", {},
            {{"models/Base.json", "{'script':'base.js','fields':{'trail':{'type':'StringField','required':true}}}"},
             {"base.js", step("B") +
                             "export function rank() { return 'base'; }\n"
                             "export function prepareBaseData() { this.shown = this.rank() + this.die.most(); }"},
             {"models/Left.json", "{'extends':['Base'],'script':'left.js'}"},
             {"left.js", step("L")},
             {"models/Right.json", "{'extends':['Base'],'script':'right.js'}"},
             {"right.js", step("R")},
             {"models/Die.json", "{'script':'die.js','fields':{'sides':{'type':'NumberField','initial':6}}}"},
             {"die.js", "const most = function () { return this.sides + this.parent.parent.name; }; export { most };"},
             {"models/Actor.hero.json", "{'extends':['Left','Right'],'script':'scripts/hero.js',"
                                        "'fields':{'die':{'type':'EmbeddedDataField','model':'Die'}}}"}});
        const Uuid hero = world.hero();
        QCOMPARE(world.problems(hero), QString());
        QCOMPARE(world.prepared(hero, "system.trail"), Json("BLRH"));
        QCOMPARE(world.prepared(hero, "system.shown"), Json("base+6Wren"));
    }

    void passesRollDataThroughEachSubtype()
    {
        const ScriptedWorld world(
            "export function modifyRollData(data) { data.half = this.might / 2; data.hp.max = 0; }",
            "export function modifyRollData(data) { data.heft = data.half + data.item.weight; }");
        const Uuid hero = world.hero("'items':[{'name':'Axe','type':'gear','effects':[{'name':'E','changes':"
                                     "[{'key':'system.luck','value':'@heft * 2'}]}]}]");
        QCOMPARE(world.prepared(hero, "system.luck"), Json(19));
        QCOMPARE(world.prepared(hero, "system.hp.max"), Json(11));
    }

    void letsAModuleLayScriptsOverAnyModel()
    {
        const ScriptedWorld world(
            {}, {},
            {{"generated/models/Actor.read.json", "{'fields':{'str':{'type':'NumberField','initial':15}}}"},
             {"template.json", "{'Actor':{'types':['read','old'],'old':{'str':9}}}"}});
        const Uuid read = world.hero({}, "read");
        const Uuid old = world.hero("'system':{'stray':1}", "old");
        VERIFY_OK(world->addPackage(packageOf(
            "mods", Package::Kind::Module,
            {{"module.json", "{'id':'mods'}"},
             {"models/Actor.read.json", "{'script':'mod.js'}"},
             {"models/Actor.old.json", "{'script':'mod.js'}"},
             {"mod.js", "export function prepareDerivedData() { this.mod = Math.floor((this.str - 10) / 2); }"}})));
        QCOMPARE(world.prepared(read, "system"), json("{'str':15,'mod':2}"));
        QCOMPARE(world.prepared(old, "system.mod"), Json(-1));
        QCOMPARE(world.problems(old), QString());
        VERIFY_OK(world->setPackageEnabled("mods", false));
        QCOMPARE(world.prepared(read, "system.mod"), Json());
    }

    void callsFunctionsForInitialValuesAndValidation()
    {
        const ScriptedWorld world(
            "export const fullHealth = data => data.level * 5;\n"
            "export function isEven(value) { return value % 2 === 0; }\n"
            "export function validateJoint(data) { if (data.hp > data.level * 10) throw new Error('Too hardy.'); }",
            {},
            {{"models/Actor.hero.json",
              "{'script':'scripts/hero.js','fields':{'level':{'type':'NumberField','initial':2},"
              "'hp':{'type':'NumberField','required':true,'nullable':false,'initial':{'$function':'fullHealth'}},"
              "'legs':{'type':'NumberField','initial':2,'validate':'isEven','validationError':'Pairs only.'}}}"}});
        QCOMPARE(world.stored(world.hero("'system':{'level':3}"), "system.hp"), Json(15));
        const Uuid hero = world.hero("'system':{'hp':4}");
        QCOMPARE(world.stored(hero, "system.hp"), Json(4));
        VERIFY_CONTAINS(errorOf(updateDocument(*world, hero, json("{'system.legs':3}"))), "system.legs: Pairs only.");
        VERIFY_CONTAINS(errorOf(updateDocument(*world, hero, json("{'system.hp':21}"))), "Too hardy.");
        VERIFY_OK(updateDocument(*world, hero, json("{'system':{'hp':21,'level':3}}")));
        VERIFY_OK(updateDocument(*world, hero, json("{'system.-=hp':null}")));
        QCOMPARE(world.stored(hero, "system.hp"), Json());
        QCOMPARE(world.prepared(hero, "system.hp"), Json(15));
    }

    void letsADocumentThatIsAlreadyRefusedBeEdited()
    {
        const ScriptedWorld world;
        const Uuid hero = world.hero();
        VERIFY_OK(world->addPackage(packageOf("strict", Package::Kind::Module,
                                              {{"module.json", "{'id':'strict'}"},
                                               {"models/Actor.hero.json", "{'script':'s.js'}"},
                                               {"s.js", "export const validateJoint = data => data.might < 10;"}})));
        VERIFY_CONTAINS(world.problems(hero), "do not go together");
        VERIFY_OK(updateDocument(*world, hero, json("{'system.might':12}")));
        VERIFY_OK(updateDocument(*world, hero, json("{'system.might':9}")));
        QCOMPARE(world.problems(hero), QString());
        QVERIFY(!updateDocument(*world, hero, json("{'system.might':12}")));
    }

    void embedsScriptsAndRefusesAMissingOne()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("s/system.json"), "{\"id\":\"s\"}");
        putFile(folder.filePath("outside.js"), "export function prepareBaseData() {}");
        const auto catalogWith = [&](const QByteArray& script) {
            putFile(folder.filePath("s/models/Item.a.json"), "{\"script\":\"" + script + "\"}");
            QList<Error> skipped;
            return guarded([&] { return Catalog({*readPackage(folder.filePath("s"), skipped)}, "en").scripts(); });
        };
        VERIFY_CONTAINS(errorOf(catalogWith("a.js")), "Item.a.json: script: ");
        VERIFY_CONTAINS(errorOf(catalogWith("../outside.js")), "Item.a.json: script: ");
        putFile(folder.filePath("s/a.js"),
                "\xEF\xBB\xBF// Saved on Windows.\r\nexport function prepareBaseData() {}\r\n");
        QCOMPARE((*catalogWith("./a.js"))["s/a.js"].lineOfExport("prepareBaseData"), 2);
    }
};

SHEETSMITH_TEST(PreparationTest)
#include "preparation_test.moc"
