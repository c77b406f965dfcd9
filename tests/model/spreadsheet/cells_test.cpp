#include "model/spreadsheet/cell_numbers.h"
#include "model/spreadsheet/cell_text.h"
#include "model/spreadsheet/code_page.h"
#include "model/spreadsheet/delimited.h"
#include "tests/support/checks.h"
#include "tests/support/packages.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::test;

class CellsTest : public QObject
{
    Q_OBJECT

    SchemaPtr m_schema = schemaWith(
        "'n':{'type':'NumberField','initial':3},'needed':{'type':'NumberField','nullable':false},"
        "'text':{'type':'StringField'},'color':{'type':'ColorField'},'flag':{'type':'BooleanField'},"
        "'size':{'type':'StringField','choices':{'sm':'Small','lg':'Très grand','a':'Twin','b':'Twin'}},"
        "'tags':{'type':'SetField','element':{'type':'StringField','choices':{'fin':'Finesse','two':'Two, Handed'}}},"
        "'steps':{'type':'ArrayField','element':{'type':'NumberField'}},'free':{'type':'ObjectField'}");

    /// The value that the cell sets, "same" where it gives no edit, or the cause of its refusal.
    QString outcome(const QString& key, const Json& held, const QString& cell, const CellOrigin& origin = {}) const
    {
        Json document = Json::object();
        document.setAt({"system", key}, held);
        const auto edit = cellEdit(*m_schema, document, {"system", key}, cell, origin);
        if (!edit)
            return edit.error().cause;
        const std::optional<Edit>& made = *edit;
        return made ? QString::fromUtf8(writeJson(made->value)).replace(u'"', u'\'') : "same";
    }

private slots:
    void guardsWhatASpreadsheetWouldRunOrRewrite()
    {
        for (const QString text : {"=1+1", "+2", "-1d4", "@mod", " =A1", "\t1", "-2+3", "007", "1/2", "1-2", "1.50",
                                   "1,5", "1234567890123456", "12345678e1234567", "5%", "12:30", "May 5", "'=1"})
            QCOMPARE(guardedCell(text), '\'' + text);
        for (const QString text : {"", "-2", "-0.5", "1200", "1d6 + 2", "'Tis", "Sword", "30 ft"})
            QCOMPARE(guardedCell(text), text);
        QCOMPARE(guardedCell("1,5", u','), "1,5");
        QCOMPARE(guardedCell("1.5", u','), "'1.5");
    }

    void anyRowsComeBackAsTheyWent()
    {
        const QString letters = "'''\"\"=+-@ ,;\t\r\n015.eä";
        QRandomGenerator random(8);
        for (int round = 0; round < 2000; ++round) {
            CellRows rows(random.bounded(1, 4));
            for (QStringList& row : rows) {
                row.resize(random.bounded(1, 4));
                for (QString& cell : row) {
                    for (int length = random.bounded(5); length > 0; --length)
                        cell += letters[random.bounded(int(letters.size()))];
                }
            }
            const QChar delimiter = QStringView(u",;\t")[round % 3];
            QCOMPARE(readDelimited(writeDelimited(rows, delimiter), delimiter).orThrow(), rows);
        }
    }

    void readsQuotationMarksAsPeopleTypeThem()
    {
        QCOMPARE(readDelimited(u"a, \"b, c\" ,5\" nail\r\"Lucky\" Jim", u',').orThrow(),
                 (CellRows{{"a", "b, c", "5\" nail"}, {"\"Lucky\" Jim"}}));
        QCOMPARE(readDelimited(u"\"open\tb", u'\t').orThrow(), (CellRows{{"\"open", "b"}}));
        const Result<CellRows> open = readDelimited(u"a\nb,\"open\nc,\"d\"", u',');
        VERIFY_CONTAINS(errorOf(open), "cell 2");
        QCOMPARE(open.error().line, 2);
    }

    void readsNumbers()
    {
        const QList<std::pair<QString, double>> numbers{
            {"1,5", 1.5},    {"0.125", 0.125}, {"1.234,50 €", 1234.5}, {"$1,234.50", 1234.5}, {"1\u202F200", 1200},
            {"1'200", 1200}, {"1/4", 0.25},    {"1,5E+03", 1500},      {"\u22122", -2},       {"1.234.567", 1234567}};
        for (const auto& [text, number] : numbers)
            QCOMPARE(readCellNumber(text, {}).orThrow(), number);
        VERIFY_CONTAINS(errorOf(readCellNumber("1.234", {})), "ambiguous");
        QCOMPARE(readCellNumber("1.234", u',').orThrow(), 1234.0);
        QCOMPARE(readCellNumber("1.234", u'.').orThrow(), 1.234);
        VERIFY_CONTAINS(errorOf(readCellNumber("01. Mai", {})), "is a date");
        for (const char* text : {"1,2,3", "1 2", "1e999", "1/0", "5 gp"})
            VERIFY_CONTAINS(errorOf(readCellNumber(text, u'.')), "not a number");
    }

    void readsEachKindOfField()
    {
        QCOMPARE(outcome("n", 1, " 2,5 "), "2.5");
        QCOMPARE(outcome("flag", false, "JA"), "true");
        QCOMPARE(outcome("flag", true, "FAUX"), "false");
        VERIFY_CONTAINS(outcome("flag", true, "maybe"), "neither yes nor no");
        QCOMPARE(outcome("size", "a", "SMALL"), "'sm'");
        QCOMPARE(outcome("size", "a", "tres grand"), "'lg'");
        VERIFY_CONTAINS(outcome("size", "sm", "Twin"), "a, b");
        QCOMPARE(outcome("tags", {}, "Finesse; two, handed"), "['fin','two']");
        QCOMPARE(outcome("tags", {}, "Two, Handed"), "['two']");
        QCOMPARE(outcome("steps", {}, "1,5; 2"), "[1.5,2]");
        QCOMPARE(outcome("free", {}, "{\"a\":1}"), "{'a':1}");
        VERIFY_CONTAINS(outcome("free", {}, "a"), "JSON");
        QCOMPARE(cellText(json("['a','b']")), "a, b");
        QCOMPARE(cellText(json("['a,b','']")), "[\"a,b\",\"\"]");
    }

    void anEmptyCellIsTheFieldsNothing()
    {
        QCOMPARE(outcome("n", 1, ""), "null");
        QCOMPARE(outcome("text", "a", ""), "''");
        QCOMPARE(outcome("color", "#ffffff", ""), "null");
        QCOMPARE(outcome("tags", json("['fin']"), ""), "[]");
        VERIFY_CONTAINS(outcome("needed", 1, ""), "needs a value");
        for (const Json& held : {Json(), Json(nullptr), Json("")})
            QCOMPARE(outcome("text", held, " "), "same");
    }

    void aCellThatSaysWhatIsHeldGivesNoEdit()
    {
        QCOMPARE(outcome("n", json("1.50"), "1,50"), "same");
        QCOMPARE(outcome("n", 1.234, "1,234"), "same");
        QCOMPARE(outcome("n", 1.234, "1.234", {u','}), "same");
        QCOMPARE(outcome("n", 1, "1.234", {u','}), "1234");
        QCOMPARE(outcome("n", 1.0 / 3, "0.333333333"), "same");
        QCOMPARE(outcome("n", 1.0 / 3, "0.33"), "0.33");
        QCOMPARE(outcome("n", {}, "3"), "same");
        QCOMPARE(outcome("n", "many", "many"), "same");
        QCOMPARE(outcome("text", "true", "WAHR"), "same");
        QCOMPARE(outcome("text", "a\nb\r\nc", "a\r\nb\r\nc"), "same");
        QCOMPARE(outcome("text", QString(40'000, u'a'), QString(32'767, u'a')), "same");
        QCOMPARE(outcome("tags", json("['fin','two']"), "two, Finesse"), "same");
    }

    void charactersThatWindows1252LacksAreKept()
    {
        const CellOrigin legacy{.mayLackCharacters = true};
        QCOMPARE(fromWindows1252("\x80\x92\x9F\xE4"), "€’Ÿä");
        QCOMPARE(outcome("text", "Łódź −1 火", "Lódz -1 ?", legacy), "same");
        QCOMPARE(outcome("text", "a 🔥?", "a ???", legacy), "same");
        QCOMPARE(outcome("text", "a 🔥?", "a ??", legacy), "same");
        QCOMPARE(outcome("text", "火 old 水", "? new ?", legacy), "'火 new 水'");
        QCOMPARE(outcome("text", "火", "A", legacy), "'A'");
        QCOMPARE(outcome("text", "火", "?"), "'?'");
        VERIFY_CONTAINS(outcome("text", "a 火 b", "x ? y", legacy), "CSV UTF-8");
    }
};

SHEETSMITH_TEST(CellsTest)
#include "cells_test.moc"
