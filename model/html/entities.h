#pragma once

#include <QString>

namespace sheetsmith::html {

/// Source text without tags, with its entities resolved.
QString decodeText(QStringView source);
/// An attribute's value without its quotes. There, "&copy=1" is no entity.
QString decodeAttribute(QStringView source);

QString escapeText(QString text);
/// For use between double quotes.
QString escapeAttribute(QString value);

} // namespace sheetsmith::html
