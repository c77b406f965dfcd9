#include "model/document/kinds.h"
#include "tests/support/suites.h"
#include "tests/ui/sheet/sheet_bench.h"
#include "ui/editors/shape.h"

#include <QMap>

namespace sheetsmith::test {
namespace {

/// Counts the plain values and empty containers under `system`, in embedded documents too. One is typed if the model
/// declares it and each field around it, and the editors of all those can show what is stored.
class TypedShare
{
public:
    explicit TypedShare(const World& world)
    {
        const auto entries = world.list().orThrow();
        for (const auto& entry : entries)
            addDocument(world, entry.uuid.kind(), world.source(entry.uuid).orThrow());
    }

    /// By the key below `system`, and in total under the empty key.
    QMap<QString, int> all;
    QMap<QString, int> typed;
    /// By pattern.
    QMap<QString, int> untyped;

private:
    void addDocument(const World& world, const QString& kind, const Json& source)
    {
        const SchemaPtr schema = world.schemaOf(kind, source);
        if (source["system"].size() > 0)
            addValue(*schema, schema->nodeAt({"system"}, source), source["system"], true);
        for (const EmbeddedCollection& collection : findKind(kind)->embedded) {
            for (const Json& embedded : source[collection.key].items())
                addDocument(world, collection.kind, embedded);
        }
    }

    void addValue(const DocumentSchema& schema, const FieldNode& node, const Json& value, bool isInTyped)
    {
        const Field& field = *node.field;
        const bool isTyped =
            isInTyped && !field.isGuessed() && field.typeName() != u"AnyField" && ui::suitsEditor(field, value);
        if (value.isContainer() && value.size() > 0) {
            for (const QString& key : value.keys())
                addValue(schema, schema.child(node, value, key), value[key], isTyped);
            return;
        }
        for (const QString& key : {QString(), node.path.value(1)}) {
            ++all[key];
            typed[key] += isTyped ? 1 : 0;
        }
        if (!isTyped)
            ++untyped[pathText(node.pattern)];
    }
};

} // namespace

class TypedShareTest : public QObject
{
    Q_OBJECT

private slots:
    void onlyStrayAndMisshapenValuesLackATypedEditor()
    {
        SheetBench bench;
        bench.openImported("Actor", json("{'name':'A','type':'character','system':{'level':2,'odd':[1],'hp':7}}"));
        const TypedShare share(bench.world());
        QCOMPARE(share.untyped["system.hp"], 1);
        QCOMPARE(share.all["odd"] - share.typed["odd"], 1);
        QCOMPARE(share.typed["level"], share.all["level"]);
        QVERIFY(share.typed["level"] > 1);
    }

    void aRealSystemIsNearlyAllTyped()
    {
        const QString path = qEnvironmentVariable("SHEETSMITH_TEST_WORLD");
        if (path.isEmpty())
            QSKIP("Set SHEETSMITH_TEST_WORLD to a world that was imported with --run-scripts.");
        const TypedShare share(*World::open(path).orThrow());
        const int total = share.all[{}];
        for (auto each = share.all.begin(); each != share.all.end(); ++each) {
            if (each.value() > total / 50)
                qInfo("typed: %d of %d in system.%s", share.typed[each.key()], each.value(), qPrintable(each.key()));
        }
        for (auto each = share.untyped.begin(); each != share.untyped.end(); ++each) {
            if (each.value() > total / 1000)
                qInfo("untyped: %d at %s", each.value(), qPrintable(each.key()));
        }
        QVERIFY(total > 0);
        QVERIFY(share.typed[{}] >= 0.95 * total);
    }
};

SHEETSMITH_TEST(TypedShareTest)

} // namespace sheetsmith::test

#include "typed_share_test.moc"
