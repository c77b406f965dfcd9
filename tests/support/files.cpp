#include "tests/support/files.h"

#include "model/base/files.h"

#include <QDir>
#include <QLockFile>
#include <QProcess>
#include <QRandomGenerator>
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

QByteArray manyItems(int count)
{
    QRandomGenerator random(1);
    QByteArray lines;
    for (int i = 0; i < count; ++i) {
        lines += QString(R"({"_id":"item%1","name":"Thing %2","type":"loot","system":{"price":%3,"weight":%4}})")
                     .arg(i, 12, 10, QChar('0'))
                     .arg(random.generate(), 0, 36)
                     .arg(random.bounded(5000))
                     .arg(random.bounded(50))
                     .toUtf8() +
                 '\n';
    }
    return lines;
}

} // namespace sheetsmith::test
