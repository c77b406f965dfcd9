#include "model/exchange/yaml.h"

#include "model/base/limits.h"
#include "model/exchange/yaml_blocks.h"
#include "model/exchange/yaml_mask.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QDirIterator>
#include <QRandomGenerator>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

QString awkwardYamlText(QRandomGenerator& random)
{
    static const QStringList common = {" ", " ", " ", "\n", "word", "lantern oil", QString(45, 'w')};
    static const QStringList syntax =
        QString("- ? : , [ ] { } # & * ! | > ' ` % @ = ~ << --- ... \\ \\uD83D \\uFDD0 null true yes 0 1 0x . e _ "
                ".inf 2024-01-02 12:30 é 🕯 r0085")
            .split(' ')
        << "\"";
    static const std::u16string units = {0,    u'\t',  u'\r',  0x1B,   0x7F,   0x85,  0x9F,
                                         0xA0, 0x2028, 0x2029, 0xFDD0, 0xFEFF, 0xFFFF};
    const bool printable = random.bounded(4) > 0;
    QString text;
    for (int count = random.bounded(random.bounded(3) == 0 ? 40 : 4); count > 0; --count) {
        const int choice = random.bounded(printable ? 2 : 3);
        const QStringList& pieces = choice == 0 ? common : syntax;
        if (choice < 2)
            text += pieces[random.bounded(pieces.size())];
        else
            text += QChar(units[random.bounded(quint32(units.size()))]);
    }
    return text;
}

Json awkwardYamlValue(QRandomGenerator& random, int depth)
{
    static const Json leaves = json("[null,true,false,0,-7,1.50,1e3,1E-2,1e-7,1e21,-0.0,12345678901234567890]");
    const int choice = random.bounded(depth > 0 ? 6 : 3);
    if (choice == 0)
        return leaves.items()[random.bounded(leaves.size())];
    if (choice < 3)
        return awkwardYamlText(random);
    Json container = choice == 3 ? Json::array() : Json::object();
    for (int count = random.bounded(5); count > 0; --count) {
        const Json child = awkwardYamlValue(random, depth - 1);
        if (container.isArray())
            container.append(child);
        else
            container.set(awkwardYamlText(random), child);
    }
    return container;
}

} // namespace

class YamlTest : public QObject
{
    Q_OBJECT

private slots:
    void reads_data()
    {
        QTest::addColumn<QByteArray>("yaml");
        QTest::addColumn<QByteArray>("expected");
        const auto row = [](const char* name, const QByteArray& yaml, const QByteArray& expected) {
            QTest::newRow(name) << yaml << expected;
        };
        row("null", "a:\nb: [~, null, NULL, nULL, '']", "{'a':null,'b':[null,null,null,'nULL','']}");
        row("booleans", "[true, False, yes, no, on, 'true']", "[true,false,'yes','no','on','true']");
        row("bases", "[0x1F, -0o17, 0b101, 010, +3, 0x, 0b2, 1_0]", "[31,-15,5,10,3,'0x','0b2','1_0']");
        row("fractions", "[.5, 2., 1.e-7, -.5, 1e, 1e999]", "[0.5,2,1e-7,'-.5','1e','1e999']");
        row("spelling", "[1.50, 1e3, -0, 12345678901234567890]", "[1.50,1e3,-0,12345678901234567890]");
        row("times", "- 2024-01-02\n- 12:30", "['2024-01-02','12:30']");
        row("keys", "z: 1\n2: 2\n0x10: 3\n~: 4\n'<<': 5", "{'z':1,'2':2,'16':3,'null':4,'<<':5}");
        row("tags", "!!seq [!!str 1, !!int '2', !!float 3, !!bool 'true', ! 4]", "['1',2,3,true,'4']");
        row("aliases", "a: &x [&y k]\nb: *x\n*y : 1", "{'a':['k'],'b':['k'],'k':1}");
        row("merges", "- &x {a: 1, b: 1}\n- {a: 0, <<: [*x, {b: 2, c: 2, d: 2}], c: 3}",
            "[{'a':1,'b':1},{'a':0,'b':1,'c':3,'d':2}]");
        row("mark and CRLF", "\uFEFFa: |\r\n  x\r\n  y\r\n", "{'a':'x\\ny\\n'}");
        row("no line breaks", "a\u2028: b\xC2\x85z\u2029\nd: '\x7F\xC2\x9F\xEF\xBF\xBF'",
            "{'a\\u2028':'b\\u0085z\\u2029','d':'\\u007f\\u009f\\uffff'}");
        row("escaped pairs", "- \"\\uD83D\\uDD6F \\\\uD83D\"\n- \\uD83D", "['🕯 \\\\uD83D','\\\\uD83D']");
    }

    void reads()
    {
        QFETCH(QByteArray, yaml);
        QFETCH(QByteArray, expected);
        const Result<Json> value = parseYaml(yaml);
        VERIFY_OK(value);
        QCOMPARE(*value, json(expected));
    }

    void refuses_data()
    {
        QTest::addColumn<QByteArray>("yaml");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QByteArray& yaml, int line, const QString& cause) {
            QTest::newRow(name) << yaml << line << cause;
        };
        const auto nested = [](int depth, const QByteArray& inner) {
            return QByteArray(depth, '[') + inner + QByteArray(depth, ']');
        };
        row("empty", "", 1, "no data");
        row("syntax", "a: 1\nb: c: d\n", 2, "not valid YAML");
        row("open quote", "a: 1\nb: 'c\nd: 2\n", 4, "line 2");
        row("encoding", "a: 1\nb: \xFF\n", 2, "UTF-8");
        row("repeated key", "a: 1\nb: {a: 1}\n'a': 2\nc: 3", 3, "“a” appears twice");
        row("repeated empty key", "'': 1\n'': 2", 2, "appears twice");
        row("repeated after merge", "<<: {a: 1}\na: 2\na: 3", 3, "appears twice");
        row("two documents", "a: 1\n---\nb: 2", 2, "second");
        row("infinity", "a: 1\nb: -.inf", 2, ".inf");
        row("not a number", "- .NaN", 1, ".nan");
        row("list as key", "a: 1\n[b]: 2", 2, "must be text");
        row("half a pair as key", "\"\\uD83D\": 1", 1, "surrogate");
        row("half a pair as value", "a: 1\nb: \"cut \\uD83D\"", 2, "surrogate");
        row("unknown tag", "a: 1\nb: !spell x", 2, "!spell");
        row("unknown collection", "!!set {a}", 1, "!!set");
        row("wrong tag", "!!int 1.5", 1, "!!int");
        row("no anchor", "a: *x", 1, "no anchor");
        row("cycle", "a: &x\n  - *x", 2, "inside");
        row("merged text", "a: 1\n<<: b", 2, "merged");
        row("depth", nested(limits::dataDepth + 1, ""), 1, "deeper");
        row("depth by alias", "- &x " + nested(150, "") + "\n- " + nested(50, "*x"), 2, "deeper");
        row("long text by alias", "- &x " + QByteArray(640'000, 'x') + "\n- [" + QByteArray("*x,").repeated(101) + "]",
            2, "expand");
        QByteArray growing = "- &0 x\n";
        for (int i = 1; i < 10; ++i)
            growing +=
                "- &" + QByteArray::number(i) + " [" + ('*' + QByteArray::number(i - 1) + ",").repeated(10) + "]\n";
        row("many values by alias", growing, 7, "expand");
    }

    void refuses()
    {
        QFETCH(QByteArray, yaml);
        QFETCH(int, line);
        QFETCH(QString, cause);
        const Result<Json> value = parseYaml(yaml);
        VERIFY_CONTAINS(errorOf(value), cause);
        QCOMPARE(value.error().line, line);
    }

    void laysOutCollections()
    {
        QCOMPARE(writeYaml(json("{'z':[[1.50,1e-7],{'b':null,'a':[]}],'1':{'c':{}}}")),
                 QByteArray("z:\n  - - 1.50\n    - 1.e-7\n  - b: null\n    a: []\n'1':\n  c: {}\n"));
    }

    void writesText_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        for (const char* text : {"it's", "a:b#c", "1d6", "1st", "_id", "é🕯"})
            QTest::newRow(text) << text << text;
        for (const char* text : {"", "no", "1e3", "1_000", "12:30", "2024-01-02", "@mod", "a: b", "a #b", "a:", "..."})
            QTest::newRow(text) << text << "'" + QString(text) + "'";
        QTest::newRow("quotes") << "'a'" << "'''a'''";
        QTest::newRow("escapes") << "a\t\u00A0\x01\uFEFF\\" << "\"a\\t\\_\\x01\\uFEFF\\\\\"";
        QTest::newRow("literal") << "a\nb" << "|-\n  a\n  b";
        QTest::newRow("kept breaks") << " a\n\n" << "|2+\n   a\n";
        const QString word(76, 'w');
        QTest::newRow("fits") << word + " a" << word + " a";
        QTest::newRow("folded") << word + " a b\nc\n d\n" << ">\n  " + word + " a\n  b\n\n  c\n   d";
    }

    void writesText()
    {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QCOMPARE(QString::fromUtf8(writeYaml(text)), expected + '\n');
    }

    void marksKeysTooLongToStandAlone()
    {
        for (const int length : {1024, 1025}) {
            const QString key(length, QChar(0xE9));
            const Json value = Json::object({{key, json("[1,2]")}});
            const QString expected = length == 1024 ? key + ":\n  - 1\n  - 2\n" : "? " + key + "\n: - 1\n  - 2\n";
            QCOMPARE(QString::fromUtf8(writeYaml(value)), expected);
            QCOMPARE(parseYaml(expected.toUtf8()).valueOr({}), value);
        }
    }

    void randomValuesSurvive()
    {
        QRandomGenerator random(2024);
        for (int i = 0; i < 3000; ++i) {
            const Json value = awkwardYamlValue(random, 4);
            const QByteArray yaml = writeYaml(value);
            const Result<Json> read = parseYaml(yaml);
            QVERIFY2(read && *read == value, qPrintable(errorOf(read) + '\n' + QString::fromUtf8(yaml)));
        }
    }

    void theQuickReaderAgreesWithLibyamlOrGivesUp()
    {
        QRandomGenerator random(9);
        const QByteArrayList slips{" ", "  ", "\n", "\n\n", "- ", ":", ": ", " #",
                                   "'", "\"", "\\", "|",    ">-", "+", "[]"};
        int readQuickly = 0;
        for (int round = 0; round < 20'000; ++round) {
            QByteArray text = writeYaml(Json::object({{"top", awkwardYamlValue(random, 3)}, {"end", 1}}));
            for (int count = random.bounded(3); count > 0; --count)
                text.replace(random.bounded(text.size()), random.bounded(2), slips[random.bounded(slips.size())]);
            if (!text.isValidUtf8() || maskForLibyaml(text) != text)
                continue;
            if (const std::optional<Json> quick = readYamlBlocks(text.toStdString())) {
                ++readQuickly;
                // The marker leaves the text to libyaml.
                QVERIFY2(*quick == parseYaml("---\n" + text).valueOr({}), text.constData());
            }
        }
        QVERIFY(readQuickly > 4000);
    }

    void realSourcesKeepTheirBytes()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        int count = 0;
        QDirIterator files(realData("dnd5e") + "/packs/_source", {"*.yml"}, QDir::Files, QDirIterator::Subdirectories);
        for (; files.hasNext(); ++count) {
            const QString path = files.next();
            const QByteArray original = fileContent(path);
            const Result<Json> value = parseYaml(original);
            QVERIFY2(value && writeYaml(*value) == original, qPrintable(path + ' ' + errorOf(value)));
        }
        QCOMPARE(count, 4674);
    }
};

SHEETSMITH_TEST(YamlTest)
#include "yaml_test.moc"
