#include "model/base/files.h"
#include "model/document/html_guard.h"
#include "model/document/levels.h"
#include "model/package/app_language.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

/// Visits every value with its dotted key.
void visitValues(const Json& value, const QString& key, const std::function<void(const QString&, const Json&)>& visit)
{
    visit(key, value);
    for (const QString& inner : value.keys())
        visitValues(value[inner], key.isEmpty() ? inner : key + '.' + inner, visit);
}

QStringList translatedKeys(const Json& language)
{
    QStringList keys;
    visitValues(language, {}, [&](const QString& key, const Json& value) {
        if (!value.toString().isEmpty())
            keys.append(key);
    });
    keys.sort();
    return keys;
}

/// The fields at and below a node for which no language file has a label.
QStringList unlabelled(const DocumentSchema& schema, const FieldNode& node)
{
    QStringList paths;
    if (node.path.size() > 1 && schema.localizer().findFirst(node.textKeys, ".label").isEmpty())
        paths.append(pathText(node.path));
    if (node.field->element())
        return paths + unlabelled(schema, schema.child(node, {}, "0"));
    QList<Json> values{Json()};
    if (node.field->typeName() == u"TypedSchemaField") {
        for (const NamedField& variant : node.field->children())
            values.append(Json::object({{"type", variant.key}}));
    }
    for (const Json& value : values) {
        for (const FieldNode& child : schema.children(node, value))
            paths += unlabelled(schema, child);
    }
    return paths;
}

} // namespace

class LanternTest : public QObject
{
    Q_OBJECT

    const QString m_root = sourcePath("resources/samples") + '/';
    QList<Package> m_packages;
    QList<SchemaPtr> m_schemas;

private slots:
    void initTestCase()
    {
        for (const char* name : {"lantern", "lantern-relics"}) {
            QList<Error> skipped;
            const Result<Package> package = readPackage(m_root + name, skipped);
            VERIFY_OK(package);
            QVERIFY(skipped.isEmpty());
            m_packages.append(*package);
        }
        VERIFY_OK(guarded([&] {
            const Catalog catalog(m_packages, "en");
            for (const char* kind : {"Actor", "Item"}) {
                for (const QString& type : catalog.declaredTypes(kind))
                    m_schemas.append(catalog.declaredSchema(kind, type));
            }
        }));
        QCOMPARE(m_schemas.size(), 7);
    }

    void usesEveryFieldKind()
    {
        QByteArray models;
        for (const SchemaPtr& schema : m_schemas)
            models += writeJson(schema->describeModel());
        for (const char* kind :
             {"Boolean",     "String",      "Number", "HTML",   "Color",      "FilePath",        "JSON",
              "Angle",       "Alpha",       "Hue",    "Object", "Any",        "Schema",          "EmbeddedData",
              "TypedObject", "TypedSchema", "Array",  "Set",    "DocumentId", "ForeignDocument", "DocumentUUID"})
            QVERIFY2(models.contains('"' + QByteArray(kind) + "Field\""), kind);
    }

    void describesModelsThatCanBeReadAgain()
    {
        for (const SchemaPtr& schema : m_schemas) {
            const Result<Model> model = readModel(schema->describeModel(), {});
            VERIFY_OK(model);
            QCOMPARE(model->toField()->initial(), schema->nodeAt({"system"}, {}).field->initial());
        }
    }

    void needsOnlyANameForANewDocument()
    {
        for (const SchemaPtr& schema : m_schemas) {
            Check check(Check::Purpose::Write);
            schema->root().field->clean(Json::object({{"name", "A"}, {"type", schema->type()}}), check);
            QCOMPARE(findingsText(check.findings()), "");
        }
    }

    void hasEveryTextInEveryLanguage()
    {
        for (const Package& package : m_packages) {
            const QStringList english = translatedKeys(package.parsed("lang/en.json"));
            for (const QString& language : applicationLanguages())
                QCOMPARE(translatedKeys(package.parsed("lang/" + language + ".json")), english);

            for (const QString& file : package.files.keys().filter(QRegularExpression("^(models|sheets)/"))) {
                visitValues(package.parsed(file), {}, [&](const QString& key, const Json& value) {
                    const QString text = value.toString();
                    if (text.contains(QRegularExpression("^[A-Z]+\\.")) && !key.contains("localizationPrefixes"))
                        QVERIFY2(english.contains(text), qPrintable(text));
                });
            }
        }
        for (const SchemaPtr& schema : m_schemas) {
            QVERIFY(!schema->localizer().find("TYPES." + schema->kind() + '.' + schema->type()).isEmpty());
            QCOMPARE(unlabelled(*schema, schema->nodeAt({"system"}, {})), QStringList());
        }
    }

    void hasFlawlessDocuments()
    {
        const Catalog catalog(m_packages, "en");
        int documents = 0;
        for (const QString& file : filesUnder(m_root).filter(QRegularExpression("^world/|/_source/"))) {
            const Json source = readJsonFile(m_root + file).orThrow();
            const DocumentKind* kind = findKindOfCollection(source["_key"].toString().section('!', 1, 1));
            QVERIFY2(kind, qPrintable(file));
            documents += kind->name != u"Folder";
            for (Level level : levelsOf({{}, kind->name, source["_id"].toString()}, source)) {
                level.source.remove("_key");
                const SchemaPtr schema =
                    catalog.declaredSchema(level.uuid.kind(), subtypeOf(level.uuid.kind(), level.source));
                QCOMPARE(file + problemsOf(*schema, level.source), file);
                QList<Error> notices;
                QCOMPARE(sanitizeChanges(*schema, {}, level.source, notices), level.source);
                const QString image = level.source["img"].toString();
                QVERIFY2(image.isEmpty() || QFileInfo::exists(m_root + image.section('/', 1)), qPrintable(image));
            }
        }
        QVERIFY(documents >= 30);
    }
};

SHEETSMITH_TEST(LanternTest)
#include "lantern_test.moc"
