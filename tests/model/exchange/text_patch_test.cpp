#include "model/base/files.h"
#include "model/exchange/source_file.h"
#include "model/exchange/text_patch.h"
#include "model/exchange/text_style.h"
#include "model/exchange/yaml.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"

#include <QRandomGenerator>
#include <QStringEncoder>

using namespace sheetsmith;
using namespace sheetsmith::test;

class TextPatchTest : public QObject
{
    Q_OBJECT

    static Json read(const QByteArray& bytes, bool isYaml)
    {
        return parseSourceFile(bytes, isYaml ? "a.yml" : "a.json").valueOr({});
    }

    static Json randomValue(QRandomGenerator& random, int depth)
    {
        const QStringList texts{"plain",
                                "",
                                "13",
                                "it's: #1",
                                "two\nlines\n",
                                " é😀\u2028",
                                "- [x]",
                                "a\"b\\c",
                                "true",
                                "end\n\n",
                                QString("long words ").repeated(12) + "end"};
        const int choice = random.bounded(depth > 0 ? 8 : 4);
        if (choice < 2)
            return texts[random.bounded(int(texts.size()))];
        if (choice < 4)
            return QList<Json>{1, -2.5, true, nullptr, 40}[random.bounded(5)];
        Json value = choice < 6 ? Json::array() : Json::object();
        for (int count = random.bounded(5); count > 0; --count) {
            if (value.isArray())
                value.append(randomValue(random, depth - 1));
            else
                value.set(randomKey(random), randomValue(random, depth - 1));
        }
        return value;
    }

    static QString randomKey(QRandomGenerator& random)
    {
        return QStringList{"a", "b", "c", "name", "1", "x: y", "ü"}[random.bounded(7)];
    }

    static Json edited(QRandomGenerator& random, Json value)
    {
        if (value.size() == 0)
            return randomValue(random, 2);
        const int index = random.bounded(int(value.size()));
        const QString key = value.keys()[index];
        const int choice = random.bounded(6);
        if (choice > 1) {
            value.set(key, choice == 2 ? randomValue(random, 2) : edited(random, value[key]));
        } else if (value.isArray()) {
            QList<Json> items = value.items();
            if (choice == 0)
                items.removeAt(index);
            else
                items.insert(random.bounded(int(items.size()) + 1), randomValue(random, 2));
            return Json::array(items);
        } else if (choice == 0) {
            value.remove(key);
        } else if (const QString added = randomKey(random); !value.contains(added)) {
            value.insert(index, added, randomValue(random, 2));
        }
        return value;
    }

private slots:
    void onlyTheEditChanges_data()
    {
        QTest::addColumn<bool>("isYaml");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* name, bool isYaml, const QByteArray& before, const QByteArray& after) {
            QTest::newRow(name) << isYaml << before << after;
        };
        row("tabs", false, "{\n\t\"a\" : [1,2],\n\t\"é\": \"\\u00e9\", \"hp\": 7\n}",
            "{\n\t\"a\" : [1,2],\n\t\"é\": \"\\u00e9\", \"hp\": 12\n}");
        row("mark and mixed line ends", false, "\xEF\xBB\xBF{\r\n \"a\": 1.50,\n \"b\": 2\r\n}\r\n",
            "\xEF\xBB\xBF{\r\n \"a\": 1.50,\n \"b\": 3\r\n}\r\n");
        row("new member", false, "{\r\n    \"a\": [1, 2]\r\n}",
            "{\r\n    \"a\": [1, 2, 3],\r\n    \"b\": {\r\n        \"c\": 1\r\n    }\r\n}");
        row("one line", false, "{\"a\":1,\"b\":[]}", "{\"b\":[{\"c\":1,\"d\":2}]}");
        row("comments", true, "# top 😀\n---\nname: \"Imp\" # who\n\nhp:   7   # few\n# end",
            "# top 😀\n---\nname: \"Old Imp\" # who\n\nhp:   12   # few\n# end");
        row("key without a value", true, "a:\n- ? b\n- c: d # x\nn: 1\n", "a:\n- ? b\n- c: d # x\nn: 2\n");
        row("flow", true, "a: {x: 1,   y: [p, q]} # c\n", "a: {x: 2,   y: [p, q, 'null'], z: 3} # c\n");
        row("own folding", true, "t: >\n    one two\n    two four\nn: 1\n",
            "t: >\n    one two\n    three four\nn: 1\n");
        row("removed key", true, "a: 1 # one\n# about b\nb: 2 # two\n# about c\nc: 3\n",
            "a: 1 # one\n# about c\nc: 3\n");
        row("flush list", true, "m:\n    l:\n    - a # x\n    - k: 1\n      j: 2\n",
            "m:\n    l:\n    - a # x\n    - j: 2\n    - b\n    o:\n        p:\n        - 1\n");
        row("empty value", true, "a:\nb: 1 # c\n", "a: 5\nb: |- # c\n  x\n  y\n");
        row("alias", true, "a: &n 1 # c\nb: *n\n", "a: &n 2 # c\nb: 1\n");
        row("beside a merge", true, "a: &m {x: 1, y: 2}\nb:\n  <<: *m\nc: 1\n",
            "a: &m {x: 1, y: 2}\nb:\n  <<: *m\nc: 2\n");
    }

    void onlyTheEditChanges()
    {
        QFETCH(bool, isYaml);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QCOMPARE(patchedSourceText(before, read(after, isYaml), isYaml), after);
    }

    void theEncodingStays()
    {
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Utf32LE}) {
            const auto saved = [&](const QString& text) -> QByteArray {
                return QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text);
            };
            QCOMPARE(patchedSourceText(saved("é: 1 # ü\r\n"), json("{'é': 2}"), true), saved("é: 2 # ü\r\n"));
        }
    }

    void whatCannotBeSplicedKeepsTheLayout()
    {
        QCOMPARE(patchedSourceText("{\r\n\t\"a\": 1,\r\n\t\"a\": 2\r\n}", json("{'a': [3]}"), false),
                 QByteArray("{\r\n\t\"a\": [\r\n\t\t3\r\n\t]\r\n}"));
        QCOMPARE(patchedSourceText("{broken", json("{'a': 3}"), false), QByteArray("{\n  \"a\": 3\n}\n"));
    }

    void randomEditsReadBackAndKeepTheLayout()
    {
        QRandomGenerator random(4);
        for (int round = 0; round < 1500; ++round) {
            const bool isYaml = round % 2 == 0;
            const TextStyle style{isYaml, QString(2 + round % 3, isYaml || round % 5 > 0 ? u' ' : u'\t'), round % 4};
            const auto saved = [&](const Json& value) {
                const Json whole = Json::object({{"shape", json("{'of': ['all']}")}, {"data", value}, {"last", 1}});
                // Writing anew would lose the comment and the blank line.
                const QString text = (isYaml ? "# kept\n" : "\n") + style.document(whole) + '\n';
                return std::pair(whole, text.toUtf8().replace('\n', round % 7 < 3 ? "\r\n" : "\n"));
            };
            const Json value = randomValue(random, 4);
            const auto [old, before] = saved(value);
            const auto [wanted, expected] = saved(edited(random, edited(random, value)));
            QCOMPARE(read(before, isYaml), old);
            const QByteArray after = patchedSourceText(before, wanted, isYaml);
            QCOMPARE(read(after, isYaml), wanted);
            // Blank lines that end a text may stay behind when it goes.
            if (!isYaml || !before.contains("|+"))
                QVERIFY2(after == expected, (before + "became\n" + after + "and not\n" + expected).constData());
        }
    }

    void oneNumberInARealFileIsOneLine()
    {
        SKIP_WITHOUT_DATA("dnd5e");
        const QString folder = realData("dnd5e") + "/packs/_source/monsters/";
        const QStringList files = filesUnder(folder);
        int tried = 0;
        for (qsizetype i = 0; i < files.size(); i += 12) {
            const QByteArray before = fileContent(folder + files[i]);
            Json wanted = read(before, true);
            const Path path = parsePath("system.attributes.hp.max");
            if (!wanted.at(path).isNumber())
                continue;
            wanted.setAt(path, 9999);
            const QByteArrayList oldLines = before.split('\n');
            QByteArrayList lines = patchedSourceText(before, wanted, true).split('\n');
            const qsizetype changed = lines.indexOf("      max: 9999");
            QVERIFY(changed >= 0);
            lines[changed] = oldLines.value(changed);
            QVERIFY2(lines == oldLines, qPrintable(files[i]));
            ++tried;
        }
        QVERIFY(tried > 10);
    }
};

SHEETSMITH_TEST(TextPatchTest)
#include "text_patch_test.moc"
