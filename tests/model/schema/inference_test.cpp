#include "model/base/files.h"
#include "model/document/levels.h"
#include "model/exchange/yaml.h"
#include "model/schema/inference.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

FieldPtr inferredFrom(const QByteArray& systems, const QList<Path>& htmlPaths = {})
{
    Census census;
    const Json list = json('[' + systems + ']');
    for (const Json& system : list.items())
        census.count(system);
    return inferModel(census, {}, htmlPaths);
}

/// The type of the field at a path, where "*" is a collection's element.
QString inferredType(FieldPtr field, const QString& path)
{
    for (const QString& key : parsePath(path)) {
        field = key == u"*" ? field->element() : field->child(key);
        if (!field)
            return "none";
    }
    return field->typeName().remove("Field");
}

QList<Level> realLevels(const QString& root, const Json& manifest)
{
    QList<Level> levels;
    for (const Json& pack : manifest["packs"].items()) {
        const QString folder = root + "/packs/_source/" + pack["name"].toString() + '/';
        for (const QString& file : filesUnder(folder)) {
            const Json source = parseYaml(fileContent(folder + file)).orThrow();
            const QString kind = source["_key"].toString().startsWith("!folders") ? "Folder" : pack["type"].toString();
            levels += levelsOf({{}, kind, source["_id"].toString()}, source);
        }
    }
    return levels;
}

} // namespace

class InferenceTest : public QObject
{
    Q_OBJECT

private slots:
    void recognizes_data()
    {
        QTest::addColumn<QByteArray>("systems");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("type");
        const std::initializer_list<std::array<const char*, 3>> rows{
            {"{'a':1},{'a':null},{'a':2.5}", "a", "Number"},
            {"{'a':1},{'a':2},{'a':'1d4'}", "a", "Number"},
            {"{'a':true}", "a", "Boolean"},
            {"{'a':null}", "a", "Any"},
            {"{'a':{}}", "a", "Object"},
            {"{'a':'1 < 2 and 3 > 2'}", "a", "String"},
            {"{'a':'<p>Hi</p>'},{'a':''},{'a':'Hi'}", "a", "HTML"},
            {"{'a':'icons/a b.webp'}", "a", "FilePath"},
            {"{'a':'See the file a.png'}", "a", "String"},
            {"{'a':'#00ff00'}", "a", "Color"},
            {"{'a':['Compendium.p.q.Item.abcdefgh12345678']}", "a.*", "DocumentUUID"},
            {"{'a':[]},{'a':[{'n':1}]}", "a.*.n", "Number"},
            {"{'hp':{'value':1,'max':2,'min':0,'temp':0}}", "hp", "Schema"},
            {"{'a':{'x':{'v':1},'y':{'v':2},'z':{'v':3}}}", "a.*.v", "Number"},
            {"{'a':{'x':{'v':1},'y':{'v':2},'z':{'v':3,'w':1}}},{'a':{'x':{'v':1,'w':1},'y':{'v':2,'w':1}}},{'a':{'x':{"
             "'v':1},'y':{'v':2}}}",
             "a", "TypedObject"},
            {"{'a':{'x':{'u':1},'y':{'v':2},'z':{'w':3}}}", "a", "Schema"},
            {"{'a':{'abcdefgh12345678':{'v':1}}}", "a", "TypedObject"},
            {"{'a':{'1':'x','2':'y'}}", "a", "TypedObject"},
            {"{'a':{'spellcastingType':'x'}}", "a", "Schema"},
            {"{'a':{'w':1}},{'a':{'x':1}},{'a':{'y':1}},{'a':{'z':1}}", "a", "TypedObject"},
            {"{'':1,'_source':2,'a.b':true}", "a\\.b", "Boolean"},
        };
        for (const auto& [systems, path, type] : rows)
            QTest::newRow(systems) << QByteArray(systems) << path << type;
    }

    void recognizes()
    {
        QFETCH(QByteArray, systems);
        QFETCH(QString, path);
        QTEST(inferredType(inferredFrom(systems), path), "type");
    }

    void marksWhatFewDocumentsHave()
    {
        const FieldPtr model = inferredFrom("{'a':1,'b':1},{'a':1},{'a':1}");
        QVERIFY(!model->child("a")->isRare());
        QVERIFY(model->child("b")->isRare());
    }

    void forgetsDeletedDocuments()
    {
        Census census;
        census.count(json("{'a':1}"));
        census.count(json("{'b':1}"));
        census.count(json("{'b':1}"), -1);
        QCOMPARE(inferredType(inferModel(census, {}, {}), "a"), "Number");
        QCOMPARE(inferredType(inferModel(census, {}, {}), "b"), "none");
    }

    void takesTheManifestsWordForHtml()
    {
        const FieldPtr model = inferredFrom("{'steps':[{'hint':''}]}", {{"steps", "*", "hint"}, {"bio", "value"}});
        QCOMPARE(inferredType(model, "steps.*.hint"), "HTML");
        QCOMPARE(inferredType(model, "bio.value"), "HTML");
    }

    void neitherChangesNorRefusesAValue()
    {
        const Json odd = json("{'n':'many','tags':7,'img':' a.txt ','extra':null}");
        Check check(Check::Purpose::Write);
        QCOMPARE(inferredFrom("{'n':1,'tags':['a'],'img':'a.png','on':true}")->clean(odd, check), odd);
        QCOMPARE(findingsText(check.findings()), "");
    }

    void makesSenseOfRealDocuments()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        QList<Error> skipped;
        const Package package = readPackage(realData("dnd5e"), skipped).orThrow();
        const Catalog catalog({package}, "en");
        const QList<Level> levels = realLevels(package.folder, package.manifest);
        QVERIFY(levels.size() > 4674);

        const auto nameOf = [](const Level& level) {
            return level.uuid.kind() + '.' + subtypeOf(level.uuid.kind(), level.source);
        };
        QMap<QString, Census> censuses;
        for (const Level& level : levels)
            censuses[nameOf(level)].count(level.source["system"]);
        QMap<QString, SchemaPtr> schemas;
        for (const QString& name : censuses.keys())
            schemas[name] = catalog.buildSchema(name.section('.', 0, 0), name.section('.', 1), censuses[name]);

        for (const Level& level : levels) {
            const QString problems = problemsOf(*schemas[nameOf(level)], level.source);
            QVERIFY2(!problems.contains("error ") && !problems.contains("note system"),
                     qPrintable(nameAndUuid(level.uuid, level.source) + problems));
        }

        const std::initializer_list<std::array<const char*, 3>> expected{
            {"Actor.npc", "abilities.*.value", "Number"},
            {"Actor.npc", "skills.*.ability", "String"},
            {"Actor.npc", "attributes.hp.max", "Number"},
            {"Actor.npc", "details.biography.value", "HTML"},
            {"Actor.npc", "traits.languages.value", "Array"},
            {"Actor.npc", "currency.gp", "Number"},
            {"Actor.npc", "bonuses.spell.dc", "String"},
            {"Actor.character", "spells.*.value", "Number"},
            {"Item.weapon", "damage.versatile.number", "Number"},
            {"Item.spell", "activities.*.type", "String"},
            {"Item.spell", "activities.*.img", "FilePath"},
            {"Item.spell", "activities.*.profiles.*.uuid", "DocumentUUID"},
            {"Item.spell", "description.chat", "HTML"},
            {"Item.weapon", "damage.base.denomination", "Number"},
            {"Item.weapon", "equipped", "Boolean"},
        };
        for (const auto& [name, path, type] : expected)
            QCOMPARE(path + (' ' + inferredType(schemas[name]->root().field->child("system"), path)),
                     path + (' ' + QString(type)));
    }
};

SHEETSMITH_TEST(InferenceTest)
#include "inference_test.moc"
