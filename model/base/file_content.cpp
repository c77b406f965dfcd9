#include "model/base/file_content.h"

#include <QHash>
#include <QMimeDatabase>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr const char* wordDocument = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

QStringList mediaTypesOfGroup(const QString& group)
{
    static const QHash<QString, QStringList> groups{
        {"archive",
         {"application/zip", "application/gzip", "application/x-7z-compressed", "application/x-bzip",
          "application/x-bzip2", "application/vnd.rar", "application/x-tar"}},
        {"image", {"image/png", "image/jpeg", "image/webp"}},
        {"video", {"video/ogg", "video/mp4", "video/h264", "video/mpeg", "video/webm"}},
        {"audio", {"audio/wav", "audio/webm", "audio/ogg", "audio/mpeg", "audio/aac"}},
        {"document", {"application/pdf", "application/msword", wordDocument}},
        {"font", {"font/ttf", "font/otf", "font/woff", "font/woff2"}},
    };
    return groups.value(group);
}

/// The name that the web uses, where the desktop's database has another or a narrower one.
QString webNameOf(const QMimeType& type)
{
    for (const char* name : {"audio/wav", "audio/ogg", "video/ogg", "image/png", "application/gzip"}) {
        if (type.inherits(name))
            return name;
    }
    return type.name().toLower();
}

/// The media types that a group, an extension or a media type stands for.
QStringList mediaTypesOf(const QString& wanted)
{
    const QMimeDatabase database;
    const QString word = wanted.trimmed().toLower();
    QStringList names = word.contains('/') ? QStringList{word} : mediaTypesOfGroup(word);
    QList<QMimeType> known;
    if (names.isEmpty())
        known = database.mimeTypesForFileName("file." + word.section('.', -1));
    for (const QString& name : std::as_const(names))
        known.append(database.mimeTypeForName(name));
    for (const QMimeType& type : std::as_const(known)) {
        if (type.isValid())
            names.append(webNameOf(type));
    }
    if (word == u"webm" || word == u".webm")
        names.append("audio/webm");
    return names;
}

/// Most formats of text have no mark by which to tell them apart.
bool isUnmarkedText(const QString& mediaType)
{
    return (mediaType.startsWith("text/") && mediaType != u"text/html" && !mediaType.contains('*')) ||
           mediaType == u"application/json" || mediaType.endsWith("yaml");
}

/// 0 past the end.
qint64 bigEndianAt(const QByteArray& content, qsizetype at, int length)
{
    qint64 number = 0;
    for (int i = 0; i < length && at + length <= content.size(); ++i)
        number = number << 8 | quint8(content[at + i]);
    return number;
}

qint64 littleEndianAt(const QByteArray& content, qsizetype at, int length)
{
    QByteArray bytes = content.mid(at, length);
    std::reverse(bytes.begin(), bytes.end());
    return bigEndianAt(bytes, 0, length);
}

QSize sizeOfJpeg(const QByteArray& content)
{
    for (qsizetype at = 2; bigEndianAt(content, at, 1) == 0xff;) {
        const qint64 marker = bigEndianAt(content, at + 1, 1);
        const bool startsFrame = marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
        if (startsFrame)
            return {int(bigEndianAt(content, at + 7, 2)), int(bigEndianAt(content, at + 5, 2))};
        // Any number of 0xff may pad a marker.
        at += marker == 0xff ? 1 : 2 + bigEndianAt(content, at + 2, 2);
    }
    return {};
}

QSize sizeOfWebp(const QByteArray& content)
{
    constexpr qint64 fourteenBits = 0x3fff;
    const QByteArray chunk = content.mid(12, 4);
    if (chunk == "VP8X" && content.size() >= 30)
        return {int(littleEndianAt(content, 24, 3)) + 1, int(littleEndianAt(content, 27, 3)) + 1};
    if (const qint64 bits = littleEndianAt(content, 21, 4); chunk == "VP8L" && content.size() >= 25)
        return {int(bits & fourteenBits) + 1, int(bits >> 14 & fourteenBits) + 1};
    if (chunk == "VP8 ")
        return {int(littleEndianAt(content, 26, 2) & fourteenBits), int(littleEndianAt(content, 28, 2) & fourteenBits)};
    return {};
}

} // namespace

QString mediaTypeOf(const QByteArray& content)
{
    const QByteArray start = content.left(16384);
    const QString type = webNameOf(QMimeDatabase().mimeTypeForData(start));
    // The database tells these from their containers only by name.
    if (type == u"application/zip" && content.contains("[Content_Types].xml") && content.contains("word/document.xml"))
        return wordDocument;
    const QByteArray wordStream("W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0", 24);
    if (type == u"application/x-ole-storage" && content.contains(wordStream))
        return "application/msword";
    if (type == u"video/webm" && (start.contains("A_OPUS") || start.contains("A_VORBIS")) && !start.contains("V_VP") &&
        !start.contains("V_AV1"))
        return "audio/webm";
    if (start.startsWith(QByteArray("\0\0\0\1", 4)) && (bigEndianAt(start, 4, 1) & 0x9f) == 7)
        return "video/h264";
    return type;
}

QSize pixelSizeOf(const QByteArray& content)
{
    QSize size;
    if (content.startsWith("\x89PNG\r\n\x1a\n") && content.mid(12, 4) == "IHDR")
        size = {int(bigEndianAt(content, 16, 4)), int(bigEndianAt(content, 20, 4))};
    else if (content.startsWith("\xff\xd8"))
        size = sizeOfJpeg(content);
    else if (content.startsWith("RIFF") && content.mid(8, 4) == "WEBP")
        size = sizeOfWebp(content);
    else if (content.startsWith("GIF87a") || content.startsWith("GIF89a"))
        size = {int(littleEndianAt(content, 6, 2)), int(littleEndianAt(content, 8, 2))};
    return size.isEmpty() ? QSize() : size;
}

bool isFileType(const QString& wanted)
{
    return wanted.trimmed() == u"*" || !mediaTypesOf(wanted).isEmpty();
}

bool hasFileType(const QString& mediaType, const QString& wanted)
{
    const QStringList names = mediaTypesOf(wanted);
    return wanted.trimmed() == u"*" || std::any_of(names.begin(), names.end(), [&](const QString& name) {
               const QString pattern = QRegularExpression::escape(name).replace("\\*", ".*");
               return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(mediaType).hasMatch() ||
                      (isUnmarkedText(name) && isUnmarkedText(mediaType));
           });
}

} // namespace sheetsmith
