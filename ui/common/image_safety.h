#pragma once

#include <QByteArray>

namespace sheetsmith::ui {

/// Whether decoding an image reads no other file. Ask before Qt sees its bytes.
bool isSafeToDecode(const QByteArray& image);

} // namespace sheetsmith::ui
