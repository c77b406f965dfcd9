#include "model/base/json_picking.h"
#include "model/table/filter.h"
#include "tests/support/checks.h"
#include "tests/support/suites.h"

using namespace sheetsmith;
using namespace sheetsmith::test;

class FilterTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsWhatItSays_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("kept");
        const QList<std::pair<const char*, bool>> cases{
            {"", true},
            {"system.cr >= 5", true},
            {"system.cr>5", false},
            {"system.cr = '5'", true},
            {"system.fraction < 1", true},
            {"system.fraction = 0.25", true},
            {"system.none < 1", false},
            {"system.none = null", true},
            {"system.missing != 3", true},
            {"system.none is empty and name IS NOT EMPTY", true},
            {"name = 'red DRAGON'", true},
            {"name contains drag", true},
            {"name starts with drag", false},
            {"name lacks imp", true},
            {"name > 3", false},
            {"system.tags contains fin", true},
            {"system.tags contains fi", false},
            {"system.tags != fin", false},
            {"system.flying = true", true},
            {"system.cr in (1, 5)", true},
            {"not system.cr in (1)", true},
            {"system.cr = 1 or system.cr = 5 and name = x", false},
            {"system.cr = 5 || system.cr = 1 && name = x", true},
            {"not (system.cr = 1 or name = x)", true},
            {"notes is empty", true},
            {"`flags.a b` = 'it''s'", true},
            {"items.*.name contains bite", true},
            {"items.*.name = Claw", false},
        };
        for (const auto& [text, kept] : cases)
            QTest::addRow("%s.", text) << text << kept;
    }

    void keepsWhatItSays()
    {
        QFETCH(QString, text);
        QFETCH(bool, kept);
        Json dragon = json("{'name':'Red Dragon','system':{'cr':5,'fraction':'1/4','none':null,'tags':['fin','two'],"
                           "'flying':true},'items':[{'name':'Great Bite'},{'name':'Tail'}]}");
        dragon.setAt({"flags", "a b"}, "it's");
        const Result<Filter> filter = Filter::parse(text);
        VERIFY_OK(filter);
        Json value;
        QCOMPARE(filter->matches([&](const Column& column) -> const Json& {
            value = valueAtPattern(dragon, column.path);
            return value;
        }),
                 kept);
        QVERIFY(Filter::parse(filter->text()).orThrow() == *filter);
    }

    void saysWhereItGoesWrong()
    {
        VERIFY_CONTAINS(errorOf(Filter::parse("name = Red Dragon")), "character 12");
        VERIFY_CONTAINS(errorOf(Filter::parse("name ~ x")), "Expected one of");
        VERIFY_CONTAINS(errorOf(Filter::parse("name =")), "Expected a value");
        VERIFY_CONTAINS(errorOf(Filter::parse("name = 'x")), "not closed");
        VERIFY_CONTAINS(errorOf(Filter::parse("(a = 1")), "closing");
        VERIFY_CONTAINS(errorOf(Filter::parse("a..b = 1")), "path");
        VERIFY_CONTAINS(errorOf(Filter::parse(QString(100'000, '('))), "deeper");
    }

    void pickingGivesWhatParsingWould()
    {
        const Json whole = json("{'a':{'x':1.50,'y':{'z':'é\\n'},'list':[{'k':1},{'k':2}]},'b':null,'c':7,'d':{}}");
        QList<Path> patterns;
        for (const char* text :
             {"a.x", "a.y.z", "a.y", "a.list.1.k", "a.list.*.k", "b", "b.x", "c", "c.x", "d.x", "e"}) {
            patterns.append(parsePath(text));
            QCOMPARE(pickFromJson(writeJson(whole), {patterns.last()})->first(),
                     valueAtPattern(whole, patterns.last()));
        }
        const QList<Json> picked = *pickFromJson(writeJson(whole), patterns);
        for (qsizetype i = 0; i < patterns.size(); ++i)
            QCOMPARE(picked[i], valueAtPattern(whole, patterns[i]));
        VERIFY_CONTAINS(errorOf(pickFromJson("{\"a\":", patterns)), "not valid JSON");
    }
};

SHEETSMITH_TEST(FilterTest)
#include "filter_test.moc"
