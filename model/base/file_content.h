#pragma once

#include <QSize>
#include <QStringList>

/// What a file is, told from its bytes and never from its name.
namespace sheetsmith {

/// "image/png"; "application/octet-stream" if it is unknown.
QString mediaTypeOf(const QByteArray& content);

/// From the header of a PNG, JPEG, WebP or GIF image. Invalid for anything else, and if the header is damaged.
QSize pixelSizeOf(const QByteArray& content);

/// Whether `wanted` is a media type, perhaps with wildcards, a known extension, or one of Sapling's groups.
bool isFileType(const QString& wanted);
bool hasFileType(const QString& mediaType, const QString& wanted);

} // namespace sheetsmith
