#include "model/reader/reader_process.h"

#include "model/base/files.h"
#include "model/base/json_text.h"
#include "model/base/limits.h"

#include <QDeadlineTimer>
#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace sheetsmith {
namespace {

constexpr qsizetype heapMebibytes = 512;
/// Buffers lie outside the heap that Node limits.
constexpr qsizetype processBytes = 1024 * limits::mebibyte;
constexpr qsizetype answerBytes = 32 * limits::mebibyte;

struct ReaderProcess {
    Q_DECLARE_TR_FUNCTIONS(ReaderProcess)
};

/// Node's permission model follows links wherever they lead.
void refuseLinksOutOf(const QString& folder)
{
    QDirIterator entries(folder, QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot,
                         QDirIterator::Subdirectories);
    while (entries.hasNext()) {
        const QFileInfo entry = entries.nextFileInfo();
        if (!entry.isSymbolicLink() && !entry.isJunction())
            continue;
        const QString target = entry.exists() ? entry.canonicalFilePath() : entry.symLinkTarget();
        if (target != folder && !target.startsWith(folder + '/'))
            fail(ReaderProcess::tr("The link %1 leads out of the package.")
                     .arg(QDir::toNativeSeparators(entry.filePath())));
    }
}

QString folderToAllow(const Package& package)
{
    const QString folder = QFileInfo(package.folder).canonicalFilePath();
    if (folder.isEmpty())
        fail(ReaderProcess::tr("The folder %1 is gone.").arg(QDir::toNativeSeparators(package.folder)));
    // Node would take it for a wildcard, and allow the folders beside it too.
    if (folder.contains('*'))
        fail(ReaderProcess::tr("The path %1 has a * in it.").arg(QDir::toNativeSeparators(folder)));
    refuseLinksOutOf(folder);
    return folder;
}

QString unpackReader(const QTemporaryDir& temporary)
{
    if (!temporary.isValid())
        fail(ReaderProcess::tr("No temporary folder could be made: %1").arg(temporary.errorString()));
    const QString folder = QFileInfo(temporary.path()).canonicalFilePath();
    for (const QString& file : filesUnder(":/reader"))
        writeFile(folder + '/' + file, readFile(":/reader/" + file).orThrow()).orThrow();
    return folder;
}

void limitResources([[maybe_unused]] QProcess& process)
{
#ifdef Q_OS_UNIX
    // The limit on processor time ends a loop that has outlived this program.
    process.setChildProcessModifier([seconds = rlim_t(scriptSeconds()) * 4] {
        const rlimit memory{processBytes, processBytes};
        const rlimit time{seconds, seconds};
        const rlimit none{0, 0};
        setrlimit(RLIMIT_DATA, &memory);
        setrlimit(RLIMIT_CPU, &time);
        setrlimit(RLIMIT_CORE, &none);
    });
#endif
}

QString causeOfExit(const QProcess& process, const QString& complaints)
{
    static const QRegularExpression memory("out of memory|allocation failed|bad_alloc|\\bOOM\\b",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression error("^(\\w*Error\\b|bwrap:).{0,300}", QRegularExpression::MultilineOption);
    if (complaints.contains(memory))
        return ReaderProcess::tr("The scripts needed more than %1 MB of memory.").arg(heapMebibytes);
    const QString said = error.match(complaints).captured().simplified();
    return said.isEmpty() ? ReaderProcess::tr("Node.js ended with status %1.").arg(process.exitCode()) : said;
}

QByteArray awaitAnswer(QProcess& process, const std::function<void()>& whileWaiting)
{
    constexpr int pollMilliseconds = 50;
    constexpr qsizetype complaintBytes = 16'384;
    const QDeadlineTimer deadline{std::chrono::seconds(scriptSeconds())};
    QByteArray answer;
    QByteArray complaints;
    for (bool isRunning = true; isRunning;) {
        process.waitForFinished(pollMilliseconds);
        isRunning = process.state() != QProcess::NotRunning;
        answer += process.readAllStandardOutput();
        complaints = (complaints + process.readAllStandardError()).right(complaintBytes);
        whileWaiting();
        if (answer.size() > answerBytes)
            fail(ReaderProcess::tr("The scripts gave more than %1 MB of schemas.").arg(answerBytes / limits::mebibyte));
        if (isRunning && deadline.hasExpired())
            fail(ReaderProcess::tr("The scripts did not finish within %1 s.").arg(scriptSeconds()));
    }
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        fail(causeOfExit(process, QString::fromUtf8(complaints)));
    return answer;
}

} // namespace

int scriptSeconds()
{
    constexpr int usual = 30;
    const int chosen = qEnvironmentVariableIntValue("SHEETSMITH_SCRIPT_SECONDS");
    return chosen > 0 ? chosen : usual;
}

Json runReader(const NodeRuntime& node, const QList<Package>& packages, const Json& settings, const Progress& progress)
{
    const QTemporaryDir temporary;
    const QString reader = unpackReader(temporary);
    QStringList folders{reader};
    Json described = Json::array();
    for (const Package& package : packages) {
        folders.append(folderToAllow(package));
        described.append(Json::object({{"id", package.id},
                                       {"kind", package.kind == Package::Kind::System ? "system" : "module"},
                                       {"folder", folders.last()},
                                       {"manifest", package.manifest}}));
    }
    folders.removeDuplicates();
    const QStringList command =
        node.command(folders, {QString("--max-old-space-size=%1").arg(heapMebibytes), "--experimental-vm-modules",
                               "--disallow-code-generation-from-strings", reader + "/main.mjs"});

    QProcess process;
    process.setProcessEnvironment(QProcessEnvironment());
    process.setWorkingDirectory(reader);
    limitResources(process);
    process.start(command.first(), command.mid(1));
    if (!process.waitForStarted())
        fail(ReaderProcess::tr("Node.js could not be started: %1").arg(process.errorString()));
    const auto stop = qScopeGuard([&process] {
        process.kill();
        process.waitForFinished();
    });
    process.write(writeJson(Json::object({{"packages", described}, {"settings", settings}})));
    process.closeWriteChannel();

    const QString activity = ReaderProcess::tr("Reading the schemas of %1").arg(packages.last().title());
    const auto answer = parseJson(awaitAnswer(process, [&] { progress.report(0, 0, activity); }));
    if (!answer)
        fail(ReaderProcess::tr("The scripts gave no usable answer: %1").arg(answer.error().cause));
    return *answer;
}

} // namespace sheetsmith
