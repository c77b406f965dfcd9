#include "model/reader/node.h"

#include "model/base/json_text.h"

#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>

namespace sheetsmith {
namespace {

constexpr int oldestNode = 18;

/// What a short command prints; nothing if it fails.
QByteArray outputOfProbe(const QStringList& command, const QProcessEnvironment& environment)
{
    constexpr int patienceMilliseconds = 20'000;
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(command.first(), command.mid(1), QIODevice::ReadOnly);
    if (!process.waitForFinished(patienceMilliseconds)) {
        process.kill();
        process.waitForFinished();
    }
    const bool succeeded = process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
    return succeeded ? process.readAllStandardOutput() : QByteArray();
}

QString nodeProgram()
{
    if (const QString chosen = qEnvironmentVariable("SHEETSMITH_NODE"); !chosen.isEmpty())
        return chosen;
    for (const char* name : {"node", "nodejs"}) {
        if (const QString found = QStandardPaths::findExecutable(name); !found.isEmpty())
            return found;
    }
    // A program started from the macOS Finder does not get the shell's path.
    return QStandardPaths::findExecutable("node", {"/opt/homebrew/bin", "/usr/local/bin"});
}

} // namespace

Result<NodeRuntime> NodeRuntime::find()
{
    const QString found = nodeProgram();
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("NODE_OPTIONS");
    // A version manager's launcher needs the user's environment, so ask it for the real program.
    const QStringList question{found, "-p", "JSON.stringify({path: process.execPath, version: process.versions.node})"};
    const Json answer = found.isEmpty() ? Json() : parseJson(outputOfProbe(question, environment)).valueOr({});
    NodeRuntime node{QFileInfo(answer["path"].toString()).canonicalFilePath(),
                     QVersionNumber::fromString(answer["version"].toString())};
    if (node.program.isEmpty())
        return Error{tr("Node.js %1 or later is needed, and was not found.").arg(oldestNode)};
    if (node.version.majorVersion() < oldestNode)
        return Error{tr("Node.js %1 or later is needed, but this is %2.").arg(oldestNode).arg(node.version.toString())};

    // Containers and some distributions have bubblewrap, but forbid the namespaces that it needs.
    node.bubblewrap = QStandardPaths::findExecutable("bwrap");
    if (!node.bubblewrap.isEmpty() && outputOfProbe(node.command({}, {"-p", "1"}), {}).isEmpty())
        node.bubblewrap.clear();
    return node;
}

QString NodeRuntime::permissionFlag() const
{
    if (version >= QVersionNumber(23, 5) || (version.majorVersion() == 22 && version.minorVersion() >= 13))
        return "--permission";
    // The first releases of 20 cannot be given several folders one by one.
    return version >= QVersionNumber(20, 7) ? "--experimental-permission" : QString();
}

QStringList NodeRuntime::command(const QStringList& folders, const QStringList& arguments) const
{
    QStringList words;
    if (!bubblewrap.isEmpty()) {
        words << bubblewrap << "--unshare-all" << "--die-with-parent" << "--new-session" << "--cap-drop" << "ALL";
        for (const char* libraries : {"/usr", "/lib", "/lib64", "/etc/ld.so.cache", "/nix/store", "/gnu/store"})
            words << "--ro-bind-try" << libraries << libraries;
        for (const QString& path : QStringList{program} + folders)
            words << "--ro-bind" << path << path;
        words << "--remount-ro" << "/" << "--chdir" << "/" << "--";
    }
    words << program;
    if (!permissionFlag().isEmpty()) {
        words << permissionFlag();
        for (const QString& folder : folders)
            words << "--allow-fs-read=" + folder;
    }
    return words << "--no-warnings" << arguments;
}

QString NodeRuntime::confinement() const
{
    const bool hasPermissions = !permissionFlag().isEmpty();
    if (!bubblewrap.isEmpty()) {
        return hasPermissions ? tr("Confined by bubblewrap and Node’s permission model: no network, no writing, and "
                                   "no reading of your other files.")
                              : tr("Confined by bubblewrap: no network, no writing, and no reading of your other "
                                   "files.");
    }
    return hasPermissions ? tr("Confined by Node’s permission model: no writing, and no reading of your other files. "
                               "The network is not blocked.")
                          : tr("Not confined: Node.js %1 has no permission model, so a harmful script could reach "
                               "your files and the network.")
                                .arg(version.toString());
}

} // namespace sheetsmith
