#include "tests/app/desk.h"

#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// Types the example of docs/sapling.md into a shell, and holds each command to its comment.
class SaplingExampleTest : public QObject
{
    Q_OBJECT

    /// A here-document is part of its command.
    static QStringList commandsOfExample()
    {
        const QString page = QString::fromUtf8(fileContent(sourcePath("docs/sapling.md")));
        QStringList commands;
        bool isOpen = false;
        for (const QString& line : page.section("```sh\n", 1, 1).section("```", 0, 0).split('\n', Qt::SkipEmptyParts)) {
            if (isOpen)
                commands.last() += '\n' + line;
            else
                commands.append(line);
            isOpen = line.endsWith(u"<<'END'") || (isOpen && line != u"END");
        }
        return commands;
    }

private slots:
    void worksAsTyped()
    {
        const QString shell = QStandardPaths::findExecutable("sh");
        if (shell.isEmpty())
            QSKIP("There is no POSIX shell.");
        const Desk desk;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("PATH", QFileInfo(SHEETSMITH_PROGRAM).path() + ':' + environment.value("PATH"));
        environment.insert("LC_ALL", "C.UTF-8");
        environment.remove("LANGUAGE");
        const QStringList commands = commandsOfExample();
        QVERIFY(commands.filter(QRegularExpression("\\Asheetsmith ")).size() >= 10);
        for (const QString& command : commands) {
            QProcess process;
            process.setProcessEnvironment(environment);
            process.setWorkingDirectory(desk.path({}));
            process.start(shell, {"-c", command});
            QVERIFY(process.waitForFinished(-1));
            const QString messages = QString::fromUtf8(process.readAllStandardError());
            const QString refusal = command.section("# refused: ", 1);
            QVERIFY2(process.exitCode() == (refusal.isEmpty() ? 0 : 1), qPrintable(command + '\n' + messages));
            if (!refusal.isEmpty())
                VERIFY_CONTAINS(messages, refusal);
            if (const QString printed = command.section("# prints: ", 1); !printed.isEmpty())
                VERIFY_CONTAINS(QString::fromUtf8(process.readAllStandardOutput()), printed);
        }
        const Json movie = desk.run({"get", "films.sheetsmith", "movies.nosferatu"}).json();
        QCOMPARE(movie["script"]["name"], Json("script.txt"));
        QCOMPARE(desk.run({"get", "copy.sheetsmith", "movies.nosferatu"}).json(), movie);
        QCOMPARE(desk.run({"types", "copy.sheetsmith", "--json"}).json()["collections"].keys(),
                 QString("movies reviews users").split(' '));
        QVERIFY(desk.run({"schema", "copy.sheetsmith", "reviews"}).json()["fields"].contains("stars"));
        VERIFY_REFUSED(desk.run({"schema", "copy.sheetsmith", "review"}), "There is no collection");
    }
};

SHEETSMITH_TEST(SaplingExampleTest)
#include "sapling_example_test.moc"
