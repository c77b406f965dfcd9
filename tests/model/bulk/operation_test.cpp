#include "model/bulk/likeness.h"
#include "model/bulk/operation_plan.h"
#include "model/document/editing.h"
#include "tests/model/scratch_world.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class OperationTest : public QObject
{
    Q_OBJECT

    SchemaPtr m_schema =
        schemaWith("'whole':{'type':'NumberField','integer':true,'initial':10},'real':{'type':'NumberField'},"
                   "'text':{'type':'StringField'},'flag':{'type':'BooleanField'},'tags':{'type':'SetField',"
                   "'element':{'type':'StringField','choices':{'fin':'Finesse','two':'Two-Handed'}}}");

    /// What becomes of `system`, with ' for ", or the cause of the refusal.
    QString outcome(const QByteArray& system, const QString& change,
                    Operation::Rounding rounding = Operation::Rounding::AsField) const
    {
        const Result<Json> after = guarded([&] {
            Operation operation = parseOperation("system." + change).orThrow();
            operation.rounding = rounding;
            Json document = json("{'system':" + system + '}');
            QList<Error> notices;
            const QList<Edit> edits = editsOf(operation, *m_schema, document, notices);
            for (const Edit& edit : edits)
                document = applyEdit(*m_schema, document, edit, notices);
            return Json(document["system"]);
        });
        return after ? QString::fromUtf8(writeJson(*after)).replace(u'"', u'\'') : after.error().cause;
    }

    static Plan planned(const World& world, const QList<Uuid>& uuids, const QStringList& changes)
    {
        QList<Operation> operations;
        for (const QString& change : changes)
            operations.append(parseOperation(change).orThrow());
        return planOperations(world, uuids, operations).orThrow();
    }

private slots:
    void calculatesAndRounds()
    {
        QCOMPARE(outcome("{'whole':45}", "whole+=10%"), "{'whole':50}");
        QCOMPARE(outcome("{'whole':45}", "whole+=10%", Operation::Rounding::Down), "{'whole':49}");
        QCOMPARE(outcome("{'whole':50}", "whole*=1.1", Operation::Rounding::Up), "{'whole':55}");
        QCOMPARE(outcome("{'real':0.1}", "real+=0.2"), "{'real':0.3}");
        QCOMPARE(outcome("{'real':5}", "real*=50%"), "{'real':2.5}");
        QCOMPARE(outcome("{'real':5}", "real-=7"), "{'real':-2}");
        QCOMPARE(outcome("{'text':'12'}", "text*=2"), "{'text':'24'}");
    }

    void startsFromTheInitialValueWhereTheFieldIsAbsent()
    {
        QCOMPARE(outcome("{}", "whole+=5"), "{'whole':15}");
        QCOMPARE(outcome("{}", "real+=5"), "{'real':5}");
        QCOMPARE(outcome("{}", "real*=5"), "{}");
        QCOMPARE(outcome("{}", "flag=true"), "{'flag':true}");
        QCOMPARE(outcome("{}", "tags+=fin"), "{'tags':['fin']}");
        QCOMPARE(outcome("{}", "tags-=fin"), "{}");
    }

    void changesMembersByValueOrLabel()
    {
        QCOMPARE(outcome("{'tags':['two']}", "tags+=finesse"), "{'tags':['two','fin']}");
        QCOMPARE(outcome("{'tags':['two']}", "tags+=two"), "{'tags':['two']}");
        QCOMPARE(outcome("{'tags':['fin','two']}", "tags-=Finesse"), "{'tags':['two']}");
    }

    void namesWhatCannotBeCalculated()
    {
        VERIFY_CONTAINS(outcome("{'text':'1d6'}", "text+=1"), "not a plain number");
        VERIFY_CONTAINS(outcome("{'real':1}", "real+=many"), "not a number");
        VERIFY_CONTAINS(outcome("{'real':1e308}", "real*=10"), "too large");
        VERIFY_CONTAINS(outcome("{'tags':[]}", "tags*=2"), "cannot be multiplied");
        VERIFY_CONTAINS(outcome("{}", "real"), "is not PATH=VALUE");
    }

    void isOneUndoStepAndPassesOverWhatItRefuses()
    {
        const ScratchWorld world;
        const Uuid ann = world.create("Actor", "hero", "{'name':'Ann','system':{'hp':20}}");
        const Uuid bob = world.create("Actor", "hero", "{'name':'Bob','system':{'hp':4}}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}");
        const Json before = world.at(ann);
        const Plan plan = planned(*world, {ann, bob, rope}, {"system.hp*=2", "system.hp+=1", "flags.mine.seen=true"});
        QCOMPARE(plan.documents.size(), 2);
        QCOMPARE(plan.refusals.size(), 1);
        VERIFY_CONTAINS(plan.refusals.first().text(), "Rope");
        QCOMPARE(world.at(ann), before);

        VERIFY_OK(applyPlan(*world, plan));
        QCOMPARE(world.at(ann, "system.hp"), Json(41));
        QCOMPARE(world.at(bob, "system.hp"), Json(9));
        QVERIFY(!world.at(bob, "flags.mine.seen").isAbsent());
        VERIFY_OK(world->undo());
        QCOMPARE(world.at(ann), before);
        QCOMPARE(world.at(bob, "system.hp"), Json(4));
    }

    void tellsWhereDocumentsDiffer()
    {
        const ScratchWorld world;
        const Uuid ann = world.create("Actor", "hero", "{'name':'Ann','system':{'hp':20,'size':'s','calling':'cook'}}");
        const Uuid bob = world.create("Actor", "hero", "{'name':'Bob','system':{'hp':4,'size':'s'}}");
        const Uuid rope = world.create("Item", "thing", "{'name':'Rope'}");
        const QList<Likeness> likenesses = compareDocuments(*world, {rope, ann, bob}).orThrow();
        QCOMPARE(likenesses.size(), 2);
        const Likeness& heroes = likenesses.first();
        QCOMPARE(heroes.count, 2);
        QCOMPARE(heroes.shared["system"]["size"], Json("s"));
        QCOMPARE(heroes.shared["system"]["hp"], Json(nullptr));
        QVERIFY(!heroes.differences.contains(parsePath("system.size")));
        QVERIFY(heroes.differences.contains(parsePath("system.calling")));
        QVERIFY(heroes.differences.value(parsePath("system.hp")).range == std::pair(4.0, 20.0));
    }
};

SHEETSMITH_TEST(OperationTest)
#include "operation_test.moc"
