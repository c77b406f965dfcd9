#include "tests/support/files.h"

#include "model/base/files.h"

#include <QDir>
#include <QLockFile>
#include <QProcess>
#include <QTemporaryDir>

namespace sheetsmith::test {

QString realData(const QString& name)
{
    const QString archives = qEnvironmentVariable("SHEETSMITH_TEST_DATA", sourcePath("../shared/data"));
    const QString archive = QDir(archives).absoluteFilePath(name + ".tar.xz");
    if (!QFile::exists(archive))
        return {};

    const QDir cache(SHEETSMITH_BINARY_DIR "/test-data");
    cache.mkpath(".");
    QLockFile lock(cache.filePath("lock"));
    lock.lock();
    if (!cache.exists(name)) {
        // Unpacked aside, so that an interrupted run leaves no half tree.
        const QTemporaryDir aside(cache.filePath("unpacking"));
        if (QProcess::execute("tar", {"-xf", archive, "-C", aside.path()}) != 0 ||
            !QDir().rename(aside.filePath(name), cache.filePath(name)))
            qFatal("Cannot unpack %s", qPrintable(archive));
    }
    return cache.filePath(name);
}

QString sourcePath(const QString& relative)
{
    return QDir::cleanPath(SHEETSMITH_SOURCE_DIR "/" + relative);
}

QString putFile(const QString& path, const QByteArray& content)
{
    writeFile(path, content).orThrow();
    return path;
}

QByteArray fileContent(const QString& path)
{
    return readFile(path).orThrow();
}

} // namespace sheetsmith::test
