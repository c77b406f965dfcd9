#include "model/reader/script_schemas.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

/// Code with all of Node at hand, as a script would have if it got out of the reader. It prints what worked.
constexpr auto attemptsScript =
    "const fs = require('fs'), [, , folder, port] = process.argv, done = [];"
    "const attempt = (name, act) => { try { act(); done.push(name); } catch {} };"
    "attempt('inside', () => fs.readFileSync(folder + '/package/own.txt'));"
    "attempt('read', () => fs.readFileSync(folder + '/private.txt'));"
    "attempt('write', () => fs.writeFileSync(folder + '/written.txt', 'x'));"
    "attempt('alter', () => fs.writeFileSync(folder + '/package/own.txt', 'x'));"
    "const end = () => { fs.writeSync(1, done.join(' ')); process.exit(); };"
    "require('net').connect(+port, '127.0.0.1', () => { done.push('network'); end(); }).on('error', end);";

constexpr auto listenerScript = "const server = require('net').createServer(socket => socket.on('error', () => {}))"
                                ".listen(0, '127.0.0.1', () => console.log('%d', server.address().port));"
                                "process.stdin.on('end', process.exit).resume();";

} // namespace

class ConfinementTest : public QObject
{
    Q_OBJECT

private slots:
    void eachLayerStopsWhatItIsSaidTo_data()
    {
        QTest::addColumn<bool>("permissions");
        QTest::addColumn<bool>("bubblewrap");
        QTest::addColumn<QString>("worked");
        QTest::addColumn<QString>("said");
        QTest::newRow("none") << false << false << "inside read write alter network" << "Not confined";
        QTest::newRow("permissions") << true << false << "inside network" << "network is not blocked";
        QTest::newRow("bubblewrap") << false << true << "inside" << "by bubblewrap: no network";
        QTest::newRow("both") << true << true << "inside" << "bubblewrap and Node";
    }

    void eachLayerStopsWhatItIsSaidTo()
    {
        QFETCH(bool, permissions);
        QFETCH(bool, bubblewrap);
        QFETCH(QString, worked);
        QFETCH(QString, said);
        SKIP_WITHOUT_NODE();
        NodeRuntime node = *NodeRuntime::find();
        if ((permissions && node.permissionFlag().isEmpty()) || (bubblewrap && node.bubblewrap.isEmpty()))
            QSKIP("This machine lacks that layer.");
        if (!permissions)
            node.version = {18, 19};
        if (!bubblewrap)
            node.bubblewrap.clear();

        const QTemporaryDir temporary;
        const QString folder = QFileInfo(temporary.path()).canonicalFilePath();
        putFile(folder + "/private.txt", "mine");
        putFile(folder + "/package/own.txt", "theirs");
        const QString script = putFile(folder + "/package/attempts.cjs", attemptsScript);
        QProcess listener;
        listener.start(node.program, {"-e", listenerScript});
        QVERIFY(listener.waitForReadyRead());
        const QString port = listener.readLine().trimmed();

        const QStringList command = node.command({folder + "/package"}, {script, folder, port});
        QProcess attempts;
        attempts.setProcessEnvironment({});
        attempts.start(command.first(), command.mid(1));
        QVERIFY(attempts.waitForFinished());
        listener.closeWriteChannel();
        QVERIFY(listener.waitForFinished());
        QCOMPARE(QString(attempts.readAllStandardOutput() + attempts.readAllStandardError()), worked);
        VERIFY_CONTAINS(node.confinement(), said);
    }

    void thePermissionFlagFollowsTheVersion()
    {
        const auto flag = [](int first, int second) { return NodeRuntime{{}, {first, second}}.permissionFlag(); };
        QCOMPARE(flag(18, 20), QString());
        for (const QString& early : {flag(20, 19), flag(22, 12), flag(23, 4)})
            QCOMPARE(early, "--experimental-permission");
        for (const QString& late : {flag(22, 13), flag(23, 5), flag(24, 0)})
            QCOMPARE(late, "--permission");
    }

    void cancellingEndsAnEndlessScript()
    {
        SKIP_WITHOUT_NODE();
        const QTemporaryDir folder;
        QList<Error> skipped;
        QList<Package> packages{*readPackage(putScriptedSystem(folder.path(), "for (;;);"), skipped)};
        Progress progress([&progress](qsizetype, qsizetype, const QString&) { progress.cancel(); });
        VERIFY_CONTAINS(errorOf(guarded([&] { return provideSchemas(packages, {}, {true}, progress); })), "Cancelled");
    }
};

SHEETSMITH_TEST(ConfinementTest)
#include "confinement_test.moc"
