#include "tests/app/desk.h"

#include <QDir>
#include <QStringEncoder>

using namespace sheetsmith;
using namespace sheetsmith::test;

class UsageTest : public QObject
{
    Q_OBJECT

private slots:
    void everyCommandHasHelpAndIsInTheManual()
    {
        const Desk desk;
        const Run help = desk.run({"--help"});
        VERIFY_DONE(help);
        const QString manual = fileContent(sourcePath("docs/command-line.md"));
        const QStringList lines = QString(help.output).section("Commands:\n", 1).section("\n\n", 0, 0).split('\n');
        QVERIFY(lines.size() > 10);
        for (const QString& line : lines) {
            const QString name = line.trimmed().section(' ', 0, 0);
            const Run own = desk.run({name, "--help"});
            VERIFY_DONE(own);
            const QString usage = QString(own.output).section('\n', 0, 0).remove("Usage: sheetsmith ");
            QVERIFY(usage.startsWith(name));
            QVERIFY2(manual.contains('`' + QString(usage).replace("|", "\\|") + '`'), qPrintable(usage));
        }
        QCOMPARE(desk.run({"help", "set"}).output, desk.run({"set", "-h"}).output);
        QVERIFY(desk.run({"--version"}).output.startsWith("Sheetsmith "));
    }

    void wrongUsageIsExplained_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("part");
        for (const auto& [line, part] : QList<std::pair<const char*, const char*>>{
                 {"lsit w.db", "Did you mean list?"},
                 {"frobnicate", "not a command"},
                 {"--json", "needs a command"},
                 {"list", "WORLD is missing"},
                 {"import w.db", "FILE-OR-DIR is missing"},
                 {"list w.db more", "\"more\""},
                 {"list w.db --colour", "colour"},
                 {"list w.db --type", "--type"},
                 {"list w.db --format json", "no option --format"},
                 {"list w.db --type Actor --type Item", "only once"},
                 {"export w.db out", "--format is missing"},
                 {"export w.db out --format xml", "json, jsonl, yaml"},
                 {"export w.db  --format json", "empty"},
                 {"new w.db --sample --system lantern", "its own system"},
                 {"set w.db Actor.a", "either"},
                 {"set w.db Actor.a name=x --data {}", "either"},
                 {"set w.db Actor.a name", "PATH=VALUE"},
                 {"set w.db Actor.a system..hp=1", "PATH=VALUE"},
                 {"set w.db Actor.a flags.-=old=null", "only in --data"},
                 {"set w.db Actor.a ==flags={}", "only in --data"},
                 {"set w.db Actor.a --data {name", "--data"},
                 {"create w.db Actor.npc --data []", "JSON object"},
             })
            QTest::newRow(line) << QString(line) << QString(part);
    }

    void wrongUsageIsExplained()
    {
        QFETCH(QString, line);
        QFETCH(QString, part);
        const Desk desk;
        const Run run = desk.run(line.split(' '));
        VERIFY_STATUS(run, 2);
        VERIFY_CONTAINS(run.messages.section('\n', 0, 0), part);
        QCOMPARE(run.output, QByteArray());
        QVERIFY(QDir(desk.path(".")).isEmpty());
    }

    void optionsMayStandAnywhere()
    {
        const Desk desk;
        VERIFY_DONE(desk.run({"new", "--sample", "--", "--json"}));
        const Run before = desk.run({"--type", "Actor.npc", "--json", "list", "--", "--json"});
        QVERIFY(before.column("name").contains("Gloam Wolf"));
        QCOMPARE(desk.run({"list", "./--json", "--type=Actor.npc", "--json"}).output, before.output);
    }

    void aWindowWithoutADisplayIsRefused()
    {
#if !defined(Q_OS_UNIX) || defined(Q_OS_DARWIN)
        QSKIP("This system always has a display.");
#endif
        VERIFY_REFUSED(Desk().run({"w.db"}), "no display");
    }

    void sanitizeFiltersItsInput()
    {
        const Desk desk;
        const QByteArray safe = "<P class=a>Gr\xC3\xBC\xC3\x9F dich\r\n<b>sloppy";
        const Run untouched = desk.run({"sanitize"}, safe);
        QCOMPARE(untouched.output, safe);
        QCOMPARE(untouched.messages, QString());

        const QByteArray unsafe = "<p onclick='x()'>Hi<script>x()</script></p>";
        const Run cleaned = desk.run({"sanitize"}, unsafe);
        VERIFY_DONE(cleaned);
        QCOMPARE(cleaned.output, "<p>Hi</p>");
        VERIFY_CONTAINS(cleaned.messages, "onclick");
        QCOMPARE(desk.run({"sanitize", "--json"}, unsafe).json()["removed"].size(), 2);
        QCOMPARE(desk.run({"sanitize"}, QStringEncoder(QStringEncoder::Utf16LE)(QString(unsafe))).output, "<p>Hi</p>");
        VERIFY_REFUSED(desk.run({"sanitize"}, "<p>caf\xE9</p>"), "UTF-8");
    }
};

SHEETSMITH_TEST(UsageTest)
#include "usage_test.moc"
