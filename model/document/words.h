#pragma once

#include "model/base/json.h"

/// Text as search compares it: without regard to letter case or accents.
namespace sheetsmith {

/// Runs of letters and digits. In scripts that are written without spaces, each character is a word.
QStringList foldedWords(const QString& text);
/// The words with a space between them; or the text itself, if it is made of signs alone.
QString foldedName(const QString& name);

/// Each word that a reader finds in one level of a document, mostly once: no markup, ids, file paths or bookkeeping.
QString searchableWords(const Json& ownData);
/// A quick way to know that both have the same words, wherever in them the texts stand.
bool haveSameTexts(const Json& ownData, const Json& other);

} // namespace sheetsmith
