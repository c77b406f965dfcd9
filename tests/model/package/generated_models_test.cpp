#include "model/document/editing.h"
#include "model/document/uuid.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

SchemaPtr schemaThatMigrates(bool migrates = true)
{
    const QByteArray model =
        "{'migrates': " + QByteArray(migrates ? "true" : "false") +
        ", 'fields': {'count': {'type': 'NumberField'}, 'formula': {'type': 'StringField'},"
        " 'range': {'type': 'SchemaField', 'fields': {'value': {'type': 'NumberField'}}},"
        " 'steps': {'type': 'TypedObjectField', 'element': {'type': 'SchemaField', 'fields': {"
        "   '_id': {'type': 'DocumentIdField', 'randomInitial': true}, 'level': {'type': 'NumberField'}}}}}}";
    return Catalog({systemOf({{"generated/models/Item.thing.json", model}})}, "en").declaredSchema("Item", "thing");
}

Json thingWith(const QByteArray& system)
{
    return json("{'name': 'Thing', 'type': 'thing', 'system': " + system + '}');
}

/// The `system` after one value is set.
Result<Json> afterSetting(const QByteArray& system, const QString& path, const QByteArray& value)
{
    QList<Error> notices;
    return guarded([&] {
        const Edit edit = Edit::set(parsePath("system." + path), json(value));
        return Json(applyEdit(*schemaThatMigrates(), thingWith(system), edit, notices)["system"]);
    });
}

} // namespace

class GeneratedModelsTest : public QObject
{
    Q_OBJECT

private slots:
    void modelsThatDoNotLoadFallBackAlone()
    {
        PackageFiles files{{"generated/models/Item.good.json", "{'extends': 'M0'}"},
                           {"generated/models/Item.broken.json", "{"},
                           {"generated/models/Item.circular.json", "{'extends': 'Item.circular'}"},
                           {"generated/models/Item.huge.json", "{'extends': 'M25'}"},
                           {"generated/models/Nonsense.kind.json", "{}"},
                           {"generated/models/M0.json", "{'fields': {'a': {'type': 'NumberField'}}}"},
                           {"template.json", "{'Item': {'types': ['broken'], 'broken': {'a': 1}}}"}};
        for (int i = 1; i <= 25; ++i) {
            const QByteArray inner = "{'type': 'EmbeddedDataField', 'model': 'M" + QByteArray::number(i - 1) + "'}";
            files.insert(QString("generated/models/M%1.json").arg(i),
                         "{'fields': {'a': " + inner + ", 'b': " + inner + "}}");
        }
        const Catalog catalog({systemOf(files)}, "en");
        QStringList unusable;
        for (const Error& error : catalog.unusableModels())
            unusable.append(error.document);
        QCOMPARE(unusable, (QStringList{"Item.broken", "Item.circular", "Item.huge", "Nonsense.kind"}));
        QVERIFY(catalog.hasModel("Item", "good"));
        QCOMPARE(catalog.declaredSchema("Item", "broken")->source(), ModelSource::Template);
    }

    void eachNewValueGetsAFreshId()
    {
        const Json first = afterSetting("{'steps': {}}", "steps.a", "{}")->at({"steps", "a", "_id"});
        QVERIFY(isDocumentId(first.toString()));
        QVERIFY(first != afterSetting("{'steps': {}}", "steps.a", "{}")->at({"steps", "a", "_id"}));
    }

    void anOlderShapeIsANoteAndAnInvalidValueAnError()
    {
        const Json older = thingWith("{'count': {'value': 2}}");
        VERIFY_CONTAINS(problemsOf(*schemaThatMigrates(false), older), "error system.count");
        VERIFY_CONTAINS(problemsOf(*schemaThatMigrates(), older),
                        "note system.count: {\"value\":2} is in an older form");
        VERIFY_CONTAINS(problemsOf(*schemaThatMigrates(), thingWith("{'count': 'many'}")), "error system.count");
        VERIFY_CONTAINS(problemsOf(*schemaThatMigrates(), thingWith("{'steps': {'a': {'level': 'x'}}}")), "error");
    }

    void castsThatLoseNothingAreNoNotes()
    {
        const Json cast = thingWith("{'count': '6', 'formula': 30, 'range': null}");
        QCOMPARE(problemsOf(*schemaThatMigrates(), cast), QString());
        QCOMPARE(problemsOf(*schemaThatMigrates(false), cast).count("note"), 3);
    }

    void anOlderShapeStaysEditable()
    {
        const QByteArray listed = "{'steps': [{'level': 1}]}";
        QCOMPARE(schemaThatMigrates()->nodeAt({"system", "steps"}, thingWith(listed)).field->typeName(), "ArrayField");
        QCOMPARE(*afterSetting(listed, "steps.0.level", "2"), json("{'steps': [{'level': 2}]}"));
        VERIFY_CONTAINS(errorOf(afterSetting(listed, "steps.0.level", "'x'")), "not a number");
        QCOMPARE(*afterSetting("{'range': 5}", "range", "10"), json("{'range': 10}"));
        QCOMPARE(*afterSetting("{'count': {'value': 2}}", "count.value", "3"), json("{'count': {'value': 3}}"));
    }

    void whatReplacesAValueMustSuitTheModel()
    {
        VERIFY_CONTAINS(errorOf(afterSetting("{'steps': {}}", "steps", "[{}]")), "not a map");
        VERIFY_CONTAINS(errorOf(afterSetting("{'steps': [{}]}", "steps", "[{}, {}]")), "not a map");
        VERIFY_CONTAINS(errorOf(afterSetting("{'range': 5}", "range.value", "'far'")), "not a number");
        QCOMPARE(*afterSetting("{'steps': [{}]}", "steps", "{}"), json("{'steps': {}}"));
        QCOMPARE(*afterSetting("{'range': 5}", "range", "{'value': '5'}"), json("{'range': {'value': 5}}"));
    }
};

SHEETSMITH_TEST(GeneratedModelsTest)
#include "generated_models_test.moc"
