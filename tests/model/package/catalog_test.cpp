#include "model/package/model_files.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

QString refusalOf(const PackageFiles& files)
{
    return QDir::fromNativeSeparators(
        errorOf(guarded([&] { return Catalog({systemOf(files)}, "en").packages().size(); })));
}

QStringList offeredAt(const DocumentSchema& schema, const QString& path)
{
    QStringList offered;
    for (const Choice& choice : schema.choices(schema.nodeAt(parsePath("system." + path), {})))
        offered.append(choice.value.toString(choice.value.numberText()) + '=' + choice.label);
    return offered;
}

Package gearSystem()
{
    return systemOf({
        {"models/Item.gear.json",
         "{'fields':{'category':{'type':'StringField'},'size':{'type':'StringField','choices':{'s':'Small'}},"
         "'tags':{'type':'SetField','element':{'type':'StringField'}}}}"},
        {"sheets/Item.gear.json",
         "{'choices':{'category':{'tool':'Tool'},'tags':['oldGold']},'order':['tags'],'hidden':['size']}"},
    });
}

Package relicModule(bool enabled)
{
    Package module =
        packageOf("mod", Package::Kind::Module,
                  {
                      {"module.json", "{'documentTypes':{'Item':{'relic':{}}}}"},
                      {"models/Item.relic.json", "{'extends':['Item.gear'],'fields':{'power':{'type':'NumberField'}}}"},
                      {"sheets/Item.gear.json", "{'choices':{'category':{'curio':'Curio'},'size':{'xl':'Vast'}}}"},
                  });
    module.enabled = enabled;
    return module;
}

} // namespace

class CatalogTest : public QObject
{
    Q_OBJECT

private slots:
    void noFileHasAnEmptyStem()
    {
        QCOMPARE(stemOf("models/Actor.npc.json"), "Actor.npc");
        QCOMPARE(stemOf({}), QString());
    }

    void inheritsFieldsInOrder()
    {
        const Catalog catalog(
            {systemOf({
                {"models/Actor.npc.json",
                 "{'extends':['Living','Named'],'fields':{'c':{'type':'BooleanField'},'a':{'type':'StringField'}}}"},
                {"models/Living.json", "{'extends':'Root','fields':{'b':{'type':'EmbeddedDataField','model':'Root'}}}"},
                {"models/Named.json", "{'extends':['Root']}"},
                {"models/Root.json", "{'fields':{'a':{'type':'NumberField','initial':3}}}"},
            })},
            "en");
        QCOMPARE(catalog.declaredTypes("Actor"), QStringList{"npc"});
        const SchemaPtr schema = catalog.declaredSchema("Actor", "npc");
        QCOMPARE(schema->source(), ModelSource::ModelFile);
        const Json fields = schema->describeModel()["fields"];
        QCOMPARE(fields.keys(), QStringList({"a", "b", "c"}));
        QCOMPARE(fields["a"]["type"], Json("StringField"));
        QCOMPARE(fields["b"]["fields"]["a"]["initial"], Json(3));
    }

    void refusesAWrongField_data()
    {
        QTest::addColumn<QByteArray>("definition");
        QTest::addColumn<QString>("message");
        const std::initializer_list<std::array<const char*, 2>> rows{
            {"3", ": Expected a field's definition"},
            {"{}", ".type: Expected a field type"},
            {"{'type':'NumbrField'}", ".type: Expected a field type, but found \"NumbrField\""},
            {"{'type':'NumberField','blank':true}", ".blank: NumberField has no such option"},
            {"{'type':'NumberField','min':'0'}", ".min: Expected a number"},
            {"{'type':'NumberField','min':2,'max':1}", ".min: The minimum is greater"},
            {"{'type':'NumberField','step':0}", ".step: Expected a number greater than 0"},
            {"{'type':'NumberField','required':'yes'}", ".required: Expected true or false"},
            {"{'type':'NumberField','choices':{'a':'A'}}", ".choices: Expected a list"},
            {"{'type':'NumberField','max':10,'initial':15}", ".initial: 15 does not suit"},
            {"{'type':'BooleanField','initial':null}", ".initial: The value may not be null"},
            {"{'type':'StringField','choices':['a'],'initial':'b'}", ".initial: \"b\" is not one of the choices"},
            {"{'type':'StringField','blank':false,'initial':''}", ".initial: The text may not be blank"},
            {"{'type':'FilePathField'}", ".categories: A FilePathField needs"},
            {"{'type':'FilePathField','categories':['PICTURE']}", ".categories: Expected a list of file categories"},
            {"{'type':'DocumentUUIDField','documentType':'actor'}", ".documentType: Expected a document name"},
            {"{'type':'ArrayField'}", ".element: Expected a field's definition"},
            {"{'type':'TypedObjectField','validateKey':'('}", ".validateKey: Expected a regular expression"},
            {"{'type':'SchemaField'}", ".fields: Expected an object"},
            {"{'type':'SchemaField','fields':{'_source':{'type':'AnyField'}}}", ".fields._source: A field's name"},
            {"{'type':'EmbeddedDataField','model':'Gone'}", ".model: There is no model named \"Gone\""},
            {"{'type':'TypedSchemaField','types':{}}", ".types: Expected an object of types"},
            {"{'type':'TypedSchemaField','types':{'t':{'fields':{'n':{'type':'X'}}}}}",
             ".types.t.fields.n.type: Expected"},
        };
        for (const auto& [definition, message] : rows)
            QTest::newRow(definition) << QByteArray(definition) << message;
    }

    void refusesAWrongField()
    {
        QFETCH(QByteArray, definition);
        QFETCH(QString, message);
        VERIFY_CONTAINS(refusalOf({{"models/Item.a.json", "{'fields':{'x':" + definition + "}}"}}),
                        "game/models/Item.a.json: fields.x" + message);
    }

    void refusesAWrongFile()
    {
        const QString model = "models/Item.a.json";
        VERIFY_CONTAINS(refusalOf({{model, "{\n'fields':,}"}}), "game/models/Item.a.json:2: ");
        VERIFY_CONTAINS(refusalOf({{model, "[]"}}), "Item.a.json: A model file holds an object");
        VERIFY_CONTAINS(refusalOf({{model, "{'hp':{}}"}}), "Item.a.json: hp: A model file has no such key");
        VERIFY_CONTAINS(refusalOf({{model, "{'extends':['Gone']}"}}), "Item.a.json: extends: There is no model named");
        VERIFY_CONTAINS(refusalOf({{model, "{'extends':['Z']}"}, {"models/Z.json", "{'fields':{'n':1}}"}}),
                        "Z.json: fields.n: ");
        VERIFY_CONTAINS(refusalOf({{"models/Itme.a.json", "{}"}}), "Itme.a.json: The name must be");
        VERIFY_CONTAINS(refusalOf({{"sheets/Item.a.json", "{'tabs':[{'fields':[]}]}"}}),
                        "sheets/Item.a.json: tabs.0.label: ");
        VERIFY_CONTAINS(refusalOf({{"system.json", "{'documentTypes':{'Item':{'a':{'htmlFields':'x'}}}}"}}),
                        "system.json: documentTypes.Item.a.htmlFields: ");
    }

    void refusesModelsThatContainThemselves()
    {
        VERIFY_CONTAINS(refusalOf({{"models/A.json", "{'extends':['A']}"}}),
                        "A.json: extends: The model \"A\" contains itself");
        VERIFY_CONTAINS(refusalOf({{"models/A.json", "{'extends':['B']}"},
                                   {"models/B.json", "{'fields':{'a':{'type':'EmbeddedDataField','model':'A'}}}"}}),
                        "B.json: fields.a.model: The model \"A\" contains itself");
    }

    void mergesTemplatesInOrder()
    {
        const Catalog catalog(
            {systemOf({{"template.json", "{'Item':{'types':['a','bare'],'htmlFields':['text'],"
                                         "'templates':{'x':{'n':1,'g':{'p':1}},'y':{'n':2,'text':''}},"
                                         "'a':{'templates':['x','y','gone'],'g':{'q':[0]}}}}"}})},
            "en");
        QCOMPARE(catalog.declaredTypes("Item"), QStringList({"a", "bare"}));
        const SchemaPtr schema = catalog.declaredSchema("Item", "a");
        QCOMPARE(schema->source(), ModelSource::Template);
        QCOMPARE(schema->nodeAt({"system"}, {}).field->initial(), json("{'n':2,'g':{'p':1,'q':[0]},'text':''}"));
        QCOMPARE(schema->nodeAt({"system", "text"}, {}).field->typeName(), "HTMLField");
        QVERIFY(catalog.isUnknownType("Item", "b"));
        QVERIFY(!catalog.isUnknownType("Actor", "b"));
    }

    void readsARealTemplate()
    {
        SKIP_WITHOUT_DATA("blades");
        QList<Error> skipped;
        const Package package = readPackage(realData("blades"), skipped).orThrow();
        const Catalog catalog({package}, "en");
        QVERIFY(catalog.declaredTypes("Actor").contains("🕛 clock"));
        QCOMPARE(catalog.declaredTypes("Item").size(), 14);
        const Json actors = package.parsed("template.json")["Actor"];
        for (const QString& type : catalog.declaredTypes("Actor"))
            QCOMPARE(catalog.declaredSchema("Actor", type)->nodeAt({"system"}, {}).field->initial(), actors[type]);

        const SchemaPtr item = catalog.declaredSchema("Item", "item");
        QCOMPARE(item->nodeAt({"system", "logic"}, {}).field->initial(), Json(""));
        // The template has a number here, and the packs have text.
        QCOMPARE(problemsOf(*item, json("{'name':'A','type':'item','system':{'load':'2'}}")), "");
    }

    void enforcesAModelsChoicesAndOffersASheets()
    {
        const SchemaPtr gear = Catalog({relicModule(true), gearSystem()}, "en").declaredSchema("Item", "gear");
        QCOMPARE(offeredAt(*gear, "category"), QStringList({"tool=Tool", "curio=Curio"}));
        QCOMPARE(offeredAt(*gear, "tags"), QStringList{"oldGold=Old Gold"});
        QCOMPARE(offeredAt(*gear, "size"), QStringList{"s=Small"});
        QCOMPARE(problemsOf(*gear, json("{'name':'A','type':'gear','system':{'category':'own'}}")), "");
        VERIFY_CONTAINS(problemsOf(*gear, json("{'name':'A','type':'gear','system':{'size':'xl'}}")),
                        "error system.size");
    }

    void arrangesASheet()
    {
        const SchemaPtr gear = Catalog({gearSystem()}, "en").declaredSchema("Item", "gear");
        QStringList shown;
        for (const FieldNode& node : gear->children(gear->nodeAt({"system"}, {}), {})) {
            if (!gear->isHidden(node))
                shown.append(node.path.last());
        }
        QCOMPARE(shown, QStringList({"tags", "category"}));
    }

    void keepsAModulesDocumentsValidWhileItIsOff()
    {
        const Json relic = json("{'name':'A','type':'mod.relic','system':{'power':3,'size':'s'}}");
        const Catalog on({gearSystem(), relicModule(true)}, "en");
        QCOMPARE(on.declaredTypes("Item"), QStringList({"gear", "mod.relic"}));
        QVERIFY(on.hasModel("Item", "mod.relic"));
        QCOMPARE(problemsOf(*on.declaredSchema("Item", "mod.relic"), relic), "");

        const Catalog off({gearSystem(), relicModule(false)}, "en");
        QCOMPARE(off.declaredTypes("Item"), QStringList{"gear"});
        QVERIFY(!off.isUnknownType("Item", "mod.relic"));
        QCOMPARE(problemsOf(*off.declaredSchema("Item", "mod.relic"), relic), "");
        const SchemaPtr gear = off.declaredSchema("Item", "gear");
        QCOMPARE(offeredAt(*gear, "category"), QStringList{"tool=Tool"});
        QCOMPARE(problemsOf(*gear, json("{'name':'A','type':'gear','system':{'category':'curio'}}")), "");
    }

    void readsAFolderAndNamesWhatItSkips()
    {
        const QTemporaryDir temporary;
        const QString folder = temporary.filePath("game");
        QList<Error> skipped;
        VERIFY_CONTAINS(errorOf(readPackage(folder, skipped)), "not a package");
        putFile(folder + "/system.json", "{}");
        VERIFY_CONTAINS(errorOf(readPackage(folder, skipped)), "system.json: id: ");

        putFile(temporary.filePath("outside.json"), "{}");
        putFile(folder + "/broken.json", "{");
        putFile(folder + "/models/Item.a.json", "\xEF\xBB\xBF{\r\n}");
        putFile(folder + "/system.json", writeJson(json("{'id':'game','languages':[{'lang':'en','path':'broken.json'},"
                                                        "{'lang':'de','path':'../outside.json'}]}")));
        const Result<Package> package = readPackage(folder, skipped);
        VERIFY_OK(package);
        QCOMPARE(package->files.keys(), QStringList({"models/Item.a.json", "system.json"}));
        QVERIFY(Catalog({*package}, "en").hasModel("Item", "a"));
        QCOMPARE(skipped.size(), 2);
        VERIFY_CONTAINS(skipped[0].text(), "broken.json:1");
        VERIFY_CONTAINS(skipped[1].text(), "outside the package");
    }
};

SHEETSMITH_TEST(CatalogTest)
#include "catalog_test.moc"
