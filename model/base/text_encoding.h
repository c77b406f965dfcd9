#pragma once

#include <QByteArray>
#include <QStringConverter>

namespace sheetsmith {

/// JSON and YAML begin with ASCII, so without a byte-order mark the zeros among the first bytes tell the encoding.
inline QStringConverter::Encoding encodingOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        return bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return QStringConverter::Utf8;
}

} // namespace sheetsmith
