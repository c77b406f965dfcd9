#include "model/table/column_offers.h"
#include "model/table/table.h"
#include "tests/model/scratch_world.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::test;

class TableTest : public QObject
{
    Q_OBJECT

    static QStringList names(const Table& table, const QString& filter, const QList<SortKey>& order = {})
    {
        QStringList found;
        for (const qsizetype row : table.arrange(*Filter::parse(filter), order))
            found.append(table.rows()[row].name);
        return found;
    }

private slots:
    void anAbsentValueCountsAsItsInitialOneAndEmptyCellsComeLast()
    {
        const ScratchWorld world;
        const Uuid absent = world.create("Actor", "hero", "{'name':'A'}");
        VERIFY_OK(editDocument(*world, absent, {Edit::remove({"system", "hp"})}));
        world.create("Actor", "hero", "{'name':'B','system.hp':3}");
        world.create("Actor", "hero", "{'name':'C','system.hp':40}");
        world.create("Item", "thing", "{'name':'0'}");
        const Column hp = Column::parse("system.hp");
        Table table(*world->list());
        VERIFY_OK(table.read(*world, {hp}));
        QVERIFY(table.cells(hp)[table.rowOf(absent)].isInitial);
        QCOMPARE(names(table, "system.hp >= 10"), QStringList({"A", "C"}));
        QCOMPARE(names(table, {}, {{hp, false}}), QStringList({"B", "A", "C", "0"}));
        QCOMPARE(names(table, {}, {{hp, true}}), QStringList({"C", "A", "B", "0"}));
    }

    void aFinalColumnHasTheEffects()
    {
        const ScratchWorld world;
        world.create(
            "Actor", "hero",
            "{'name':'Blessed','effects':[{'name':'E','changes':[{'key':'system.hp','mode':2,'value':'5'}]}]}");
        QCOMPARE(listWhere(*world, {}, *Filter::parse("final(system.hp) = 15 and system.hp = 10"))->size(), 1);
        VERIFY_CONTAINS(errorOf(listWhere(*world, {}, *Filter::parse("system.hpp = 10"))), "system.hpp");
    }

    void followingChangesGivesWhatReadingAnewWould()
    {
        const ScratchWorld world;
        QRandomGenerator random(8);
        const QList<Column> columns{Column::parse("system.calling"), Column::parse("system.hp")};
        const QList<SortKey> order{{columns[0], false}, {columns[1], true}};
        Table table;
        VERIFY_OK(table.read(*world, columns));
        for (int step = 0; step < 60; ++step) {
            const QList<Edit> edits{Edit::set(columns[0].path, QString("Rank %1").arg(random.bounded(14))),
                                    Edit::set(columns[1].path, random.bounded(5))};
            if (step % 3 == 0) {
                world.create("Actor", "hero", "{'name':'" + QByteArray::number(random.generate()) + "'}");
                VERIFY_OK(table.setRows(*world, *world->list()));
            }
            const Uuid uuid = table.rows()[random.bounded(table.rows().size())].uuid;
            VERIFY_OK(editDocument(*world, uuid, edits));
            VERIFY_OK(table.update(*world, {uuid}));
            Table fresh(*world->list());
            VERIFY_OK(fresh.read(*world, columns));
            QCOMPARE(names(table, "system.hp > 0", order), names(fresh, "system.hp > 0", order));
        }
    }

    void aPlayerCannotFilterByWhatIsHidden()
    {
        const ScratchWorld world;
        world.put("tiny/models/Actor.hero.json",
                  "{'fields':{'plot':{'type':'StringField','initial':'none','access':{'r':'admin'}}}}");
        QList<Error> skipped;
        VERIFY_OK(world->addPackage(*readPackage(world.path("tiny"), skipped)));
        world.create("Actor", "hero", "{'name':'Spy','system.plot':'treason','ownership':{'default':2}}");
        QCOMPARE(listWhere(*world, {}, *Filter::parse("system.plot = treason"))->size(), 1);
        VERIFY_OK(world->viewAs(world.create("users", {}, "{'email':'p@example.org','password':'lamp'}").id()));
        QCOMPARE(listWhere(*world, {}, *Filter::parse("system.plot is empty"))->size(), 1);
        QCOMPARE(listWhere(*world, {}, *Filter::parse("final(system.plot) is not empty"))->size(), 0);
        for (const ColumnOffer& offer : columnOffers(*world, schemasOf(*world, *world->list())))
            QVERIFY(offer.column.text() != "system.plot");
    }

    void defaultColumnsAreShortFields()
    {
        const ScratchWorld world;
        world.create("Actor", "hero", "{'name':'A'}");
        QStringList texts;
        for (const Column& column : defaultColumns(*world, schemasOf(*world, *world->list())))
            texts.append(column.text());
        QCOMPARE(texts, QStringList({"name", "system.hp", "system.size", "system.calling"}));
    }

    void defaultColumnsAreThoseInWhichTheRowsDiffer()
    {
        const ScratchWorld world;
        for (int i = 0; i < 12; ++i) {
            const QString data = "{'name':'Hero %1','system':{'hp':%1,'calling':'hero-%1'}}";
            world.create("Actor", "hero", qPrintable(data.arg(i + 1)));
        }
        const QList<Entry> rows = *world->list();
        QCOMPARE(defaultColumns(*world, schemasOf(*world, rows), rows),
                 (QList<Column>{Column::parse("name"), Column::parse("system.hp")}));
    }
};

SHEETSMITH_TEST(TableTest)
#include "table_test.moc"
