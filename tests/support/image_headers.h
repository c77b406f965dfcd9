#pragma once

#include <QByteArray>
#include <QtEndian>

namespace sheetsmith::test {

/// The start of a PNG image of any size, with no pixels after it.
inline QByteArray pngHeader(quint32 width, quint32 height)
{
    QByteArray bytes = QByteArray::fromHex("89504e470d0a1a0a 0000000d 49484452 00000000 00000000 0802000000");
    qToBigEndian(width, bytes.data() + 16);
    qToBigEndian(height, bytes.data() + 20);
    return bytes;
}

} // namespace sheetsmith::test
