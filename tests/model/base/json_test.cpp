#include "model/base/files.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

class JsonTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsKeyOrderAndNumberSpelling()
    {
        const QByteArray text = QByteArray("{'z':1.50,'10':1e3,'2':-0,'a':[12345678901234567890,0.1,null],"
                                           "'é':'\\'\\n\\u0001🕛'}")
                                    .replace('\'', '"');
        QCOMPARE(writeJson(*parseJson(text)), text);
    }

    void indentsAsJavaScriptDoes()
    {
        QCOMPARE(writeJson(json("{'a':[1,{}],'b':[]}"), JsonStyle::Indented),
                 QByteArray("{\n  \"a\": [\n    1,\n    {}\n  ],\n  \"b\": []\n}"));
    }

    void printsNumbersAsJavaScriptDoes()
    {
        QCOMPARE(numberToText(0.125), "0.125");
        QCOMPARE(numberToText(-12.5), "-12.5");
        QCOMPARE(numberToText(1e-6), "0.000001");
        QCOMPARE(numberToText(1.5e-7), "1.5e-7");
        QCOMPARE(numberToText(1e20), "100000000000000000000");
        QCOMPARE(numberToText(1e21), "1e+21");
    }

    void tellsAbsentFromNull()
    {
        Json value = json("{'a':null,'b':{'c':1}}");
        QVERIFY(value["a"].isNull());
        QVERIFY(value["x"]["y"].isAbsent());
        value.setAt({"b", "c"}, Json());
        value.setAt({"x", "y"}, Json());
        QCOMPARE(value, json("{'a':null,'b':{}}"));
    }

    void changingACopyLeavesTheOriginal()
    {
        const Json original = json("{'list':[{'n':1},{'n':2}]}");
        Json copy = original;
        copy.setAt({"list", "1", "n"}, 3);
        QCOMPARE(copy, json("{'list':[{'n':1},{'n':3}]}"));
        QCOMPARE(original, json("{'list':[{'n':1},{'n':2}]}"));
    }

    void comparesStrictlyOrByValue()
    {
        QVERIFY(json("{'a':1,'b':2}") != json("{'b':2,'a':1}"));
        QVERIFY(json("1.0") != json("1"));
        QVERIFY(json("{'a':1.0,'b':2}").sameValue(json("{'b':2,'a':1}")));
        QVERIFY(!json("[1,2]").sameValue(json("[2,1]")));
    }

    void namesTheLineOfAnError()
    {
        QCOMPARE(parseJson("{\n\"a\": 1,\n\"b\": oops\n}").error().line, 3);
        VERIFY_CONTAINS(errorOf(parseJson(QByteArray(100000, '['))), "nested deeper");
    }

    void theQuickReaderLetsNoMistakeThrough()
    {
        for (const char* text :
             {"[01]",      "[1.]",     "[-]",   "[1e]", "[1x]",  "[nul]",      "[nullx]", "[truex]",
              "[1] 2",     "[1]]",     "{} {}", "[1,]", "[1 2]", "{\"a\" 1}",  "[1e999]", "[\"\\ud83d\"]",
              "[\"\\q\"]", "[\"\t\"]", "[[1]",  "[}",   "{]",    "{\"a\":[1}}"})
            QVERIFY2(!parseJson(text), text);
        const QByteArray numbers = "[-0,-0.0,-5,1E+2,123456789012345678901234567890,18446744073709551615,0.1]";
        QCOMPARE(writeJson(parseJson(numbers).valueOr({})), numbers);
    }

    void readsTheValueOfALongFraction()
    {
        QCOMPARE(parseJson("[0.1844674407370955161650]").valueOr({})["0"].toNumber(), 0.1844674407370955);
    }

    void passesOverNothingAfterANullByte()
    {
        const Result<Json> read = parseJson(QByteArray("{}\n\0\0{}", 7));
        VERIFY_CONTAINS(errorOf(read), "null character");
        QCOMPARE(read.error().line, 2);
    }

    void keepsAZeroWidthSpaceThatBeginsAText()
    {
        const QString text = QChar(0xFEFF) + QString("a");
        const Json value = Json::object({{text, text}, {"a", 1}});
        QCOMPARE(parseJson(writeJson(value)).valueOr({}), value);
        QCOMPARE(parseJson(writeJson(text)).valueOr({}), Json(text));
    }

    void namesTheUsualSlips()
    {
        VERIFY_CONTAINS(errorOf(parseJson("{\"a\": [1,\n]}")), "no comma may stand before the closing ]");
        VERIFY_CONTAINS(errorOf(parseJson("{\n// why\n}")), "comments");
        VERIFY_CONTAINS(errorOf(parseJson("{\"a\": 1")), "ends too early");
        VERIFY_CONTAINS(errorOf(parseJson(" \n")), "empty");
        QVERIFY(!errorOf(parseJson("[1 2]")).contains("comma may"));
    }

    void readsFilesHoweverTheyWereSaved()
    {
        const QString text = "{\r\n\"name\": \"Éowyn 🕛\"\r\n}";
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, flag).encode(text);
                QCOMPARE(parseJsonFile(bytes, "a.json").valueOr({}), json("{'name':'Éowyn 🕛'}"));
            }
        }
        VERIFY_CONTAINS(errorOf(parseJsonFile("{\n\"name\": \"\xC9owyn\"}", "a.json")),
                        "a.json:2: The text is not UTF-8");
    }

    void pathsCannotLeaveTheirFolder()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("in/a.txt"), "a");
        QVERIFY(QFile::link(folder.path(), folder.filePath("in/up")));
        QCOMPARE(pathInside(folder.filePath("in"), "./new/b.txt"), folder.filePath("in/new/b.txt"));
        for (const QString path : {"../b.txt", "x/../../b.txt", "..\\b.txt", "/etc/hosts", "up/b.txt"})
            QCOMPARE(pathInside(folder.filePath("in"), path), QString());
    }

    void pathTextKeepsDotsInKeys()
    {
        const Path path{"flags", "a.b", "c\\"};
        QCOMPARE(parsePath(pathText(path)), path);
    }
};

SHEETSMITH_TEST(JsonTest)
#include "json_test.moc"
