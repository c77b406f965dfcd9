#pragma once

#include <QSet>
#include <QString>

/// What HTML says about elements, by lower-case name. What is permitted is in allow_list.h.
namespace sheetsmith::html {

/// Has neither content nor an end tag.
bool isVoid(const QString& tag);
/// Its content is text up to its end tag, whatever that looks like.
bool holdsRawText(const QString& tag);
/// Holds raw text in which entities count.
bool holdsEscapableText(const QString& tag);
/// Its content is no prose for the reader: code, drawings, fallbacks.
bool isUnseen(const QString& tag);
/// Sets its text apart from the text around it.
bool separatesWords(const QString& tag);
/// Separates words, and does not stand within a line as an image or a control does.
bool standsAsBlock(const QString& tag);

/// The space-separated names of a list.
QSet<QString> nameSet(const char* names);

} // namespace sheetsmith::html
