#pragma once

#include <QString>

/// Everything that stored HTML may hold. Names are in lower case, values decoded.
namespace sheetsmith::html {

bool allowsElement(const QString& tag);
bool allowsAttribute(const QString& tag, const QString& name);
/// False for an attribute that holds an unsafe address. For "style", see styles.h.
bool allowsAddress(const QString& attribute, const QString& value);
/// Whether an <iframe> may show that address.
bool allowsFrame(const QString& url);
bool allowsStyleProperty(const QString& name);
bool allowsStyleFunction(const QString& name);

} // namespace sheetsmith::html
