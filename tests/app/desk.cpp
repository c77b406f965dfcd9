#include "tests/app/desk.h"

#include <QProcess>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace sheetsmith::test {

QStringList Run::column(const char* key) const
{
    const Json list = json();
    if (!list.isArray())
        return {"(no list) " + messages};
    QStringList texts;
    for (const Json& item : list.items())
        texts.append(item[key].toString());
    return texts;
}

Run Desk::run(const QStringList& arguments, const QByteArray& input) const
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
        environment.remove(name);
    environment.insert("LC_ALL", "C.UTF-8");
    environment.insert("SHEETSMITH_PASSWORD", password);
    for (const auto& [name, value] : variables.asKeyValueRange())
        environment.insert(name, value);

    QProcess process;
#ifdef Q_OS_LINUX
    process.setChildProcessModifier([cap = rlimit{rlim_t(memoryCap), rlim_t(memoryCap)}] {
        if (cap.rlim_max > 0)
            setrlimit(RLIMIT_AS, &cap);
    });
#endif
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(m_folder.path());
    process.start(SHEETSMITH_PROGRAM, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

QStringList Desk::names(const QStringList& filters) const
{
    return run(QStringList{"list", "w.db", "--json"} + filters).column("name");
}

QStringList newLanternWorld()
{
    return {"new",      "w.db",
            "--system", sourcePath("resources/samples/lantern"),
            "--module", sourcePath("resources/samples/lantern-relics")};
}

} // namespace sheetsmith::test
