#include "tests/app/desk.h"

#include <QProcess>
#include <QStandardPaths>

using namespace sheetsmith;
using namespace sheetsmith::test;

class GenerateTest : public QObject
{
    Q_OBJECT

private slots:
    void theManPageHasEveryCommand()
    {
        const Desk desk;
        const QString page = QString(desk.run({"generate", "man", "--lang", "de"}).output).remove("\\&").remove('\\');
        const QString commands = QString(desk.run({"--help"}).output).section("Commands:\n", 1).section("\n\n", 0, 0);
        for (const QString& line : commands.split('\n'))
            VERIFY_CONTAINS(page, ".SS " + line.trimmed().section(' ', 0, 0) + '\n');
        VERIFY_CONTAINS(page, "--sample");
        VERIFY_CONTAINS(page, "Create the Lantern sample world.");
        VERIFY_STATUS(desk.run({"generate", "csh"}), 2);
    }

    void bashCompletes_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("offer");
        for (const auto& [words, offer] : QList<std::pair<const char*, const char*>>{
                 {"export-s", "-o default export-schemas"},
                 {"--lang d", "de"},
                 {"--json list w.db --se", "--search"},
                 {"list ", "-o default"},
                 {"list w.db ", ""},
                 {"list w.db --search ", ""},
                 {"export w.db --format j", "json jsonl"},
                 {"export w.db --format = y", "yaml"},
                 {"export --format yaml w.db ", "-o dirnames"},
                 {"export --format = yaml w.db ", "-o dirnames"},
                 {"import w.db a b ", "-o default"},
                 {"new w.db --system ", "-o dirnames"},
                 {"generate z", "zsh"},
             })
            QTest::newRow(words) << QString(words) << QString(offer);
    }

    void bashCompletes()
    {
        if (QStandardPaths::findExecutable("bash").isEmpty())
            QSKIP("Bash is absent.");
        QFETCH(QString, words);
        QFETCH(QString, offer);
        static const QString script = Desk().run({"generate", "bash"}).output;
        // The real compopt works only at a prompt.
        const QString call = "compopt() { echo \"$@\"; }; COMP_WORDS=(\"$0\" \"$@\"); COMP_CWORD=$#;"
                             "_sheetsmith sheetsmith \"${COMP_WORDS[$#]}\" \"${COMP_WORDS[$#-1]}\";"
                             "echo \"${COMPREPLY[@]}\"";
        QProcess bash;
        bash.setProcessChannelMode(QProcess::MergedChannels);
        bash.start("bash", QStringList{"-c", script + call, "sheetsmith"} + words.split(' '));
        QVERIFY(bash.waitForFinished());
        QCOMPARE(QString(bash.readAll()).simplified(), offer);
    }
};

SHEETSMITH_TEST(GenerateTest)
#include "generate_test.moc"
