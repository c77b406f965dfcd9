#include "model/base/files.h"

#include "model/base/extent.h"
#include "model/base/limits.h"
#include "model/base/text_encoding.h"

#include <QDir>
#include <QSaveFile>
#include <QStringDecoder>

namespace sheetsmith {
namespace {

int firstLineWithoutUtf8(const QByteArray& text)
{
    int number = 1;
    for (qsizetype start = 0, end = 0; (end = text.indexOf('\n', start)) >= 0; start = end + 1, ++number) {
        if (!QByteArrayView(text).sliced(start, end - start).isValidUtf8())
            break;
    }
    return number;
}

void collectFiles(const QString& folder, const QString& prefix, QStringList& found)
{
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDir::NoSort)) {
        if (entry.fileName().startsWith('.'))
            continue;
        if (!entry.isDir())
            found.append(prefix + entry.fileName());
        else if (!entry.isSymLink())
            collectFiles(entry.filePath(), prefix + entry.fileName() + '/', found);
    }
}

} // namespace

Result<QByteArray> readFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return Error{QObject::tr("The file cannot be read: %1").arg(file.errorString()), path};
    const qint64 size = file.size();
    QByteArray content = size == 0 || size > limits::fileBytes ? QByteArray("") : file.readAll();
    // A pipe or a device has no size, and perhaps no end.
    for (bool hasMore = size == 0; hasMore && content.size() <= limits::fileBytes;) {
        const QByteArray block = file.read(limits::mebibyte);
        content += block;
        hasMore = !block.isEmpty();
    }
    if (size > limits::fileBytes || content.size() > limits::fileBytes)
        return Error{QObject::tr("The file is larger than %1 MB.").arg(limits::fileBytes / limits::mebibyte), path};
    if (file.error() != QFile::NoError)
        return Error{QObject::tr("The file cannot be read: %1").arg(file.errorString()), path};
    return content;
}

Status writeFile(const QString& path, const QByteArray& content)
{
    QDir().mkpath(QFileInfo(path).path());
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.commit())
        return Error{QObject::tr("The file cannot be written: %1").arg(file.errorString()), path};
    return {};
}

Result<QByteArray> normalizedText(const QByteArray& bytes)
{
    QByteArray text = bytes;
    if (const auto encoding = encodingOf(bytes); encoding != QStringConverter::Utf8) {
        QStringDecoder decoder(encoding);
        const QString decoded = decoder(bytes);
        if (decoder.hasError() || bytes.size() % 2 != 0 || !QStringView(decoded).isValidUtf16())
            return Error{QObject::tr("The text is not valid %1.").arg(QString::fromLatin1(decoder.name()))};
        text = decoded.toUtf8();
    }
    while (text.startsWith("\xEF\xBB\xBF"))
        text.remove(0, 3);
    if (text.contains('\r'))
        text.replace("\r\n", "\n").replace('\r', '\n');
    if (!text.isValidUtf8())
        return Error{QObject::tr("The text is not UTF-8 or UTF-16. Save it as UTF-8.")}.atLine(
            firstLineWithoutUtf8(text));
    return text;
}

Result<Json> parseJsonFile(const QByteArray& bytes, const QString& path)
{
    const auto value = guarded([&] { return parseOutsideJson(normalizedText(bytes).orThrow()).orThrow(); });
    return value ? value : value.error().inFile(path);
}

Result<Json> readJsonFile(const QString& path)
{
    const auto bytes = readFile(path);
    return bytes ? parseJsonFile(*bytes, path) : bytes.error();
}

QString pathInside(const QString& folder, const QString& relative)
{
    const QString cleaned = QDir::cleanPath(QString(relative).replace('\\', '/'));
    if (QDir::isAbsolutePath(cleaned) || cleaned == ".." || cleaned.startsWith("../") || cleaned.contains(QChar(0)))
        return {};
    const QString path = QDir::cleanPath(folder + '/' + cleaned);
    const QString root = QFileInfo(folder).canonicalFilePath();
    if (root.isEmpty())
        return path;

    QFileInfo existing(path);
    while (!existing.exists() && !existing.isSymLink())
        existing = QFileInfo(existing.path());
    const QString real = existing.canonicalFilePath();
    return real == root || real.startsWith(root.endsWith('/') ? root : root + '/') ? path : QString();
}

QStringList filesUnder(const QString& folder)
{
    QStringList found;
    collectFiles(folder, {}, found);
    found.sort();
    return found;
}

} // namespace sheetsmith
