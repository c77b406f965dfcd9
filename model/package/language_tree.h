#pragma once

#include "model/base/json.h"

/// The content of a language file, where nested and dotted keys mix freely. Changes keep its order and its nesting.
namespace sheetsmith {

struct LanguageText {
    /// Dotted in full: "TYPES.Actor.npc".
    QString key;
    QString text;
    /// The keys that lead to it in the file.
    Path place;
};

/// In the file's order. With a key, only the text of that key and those below it.
QList<LanguageText> textsOf(const Json& tree, const QString& key = {});

/// Replaces a text where it stands, or adds it beside its nearest kin and in their manner. Calls fail() if the key
/// would be both a text and a group, which Foundry cannot load.
Json withText(Json tree, const QString& key, const QString& text);
/// Without the text of that key and those below it, and without the groups that this empties.
Json withoutTexts(Json tree, const QString& key);
/// With the texts at and below one key under another.
Json withTextsMoved(Json tree, const QString& from, const QString& to);

} // namespace sheetsmith
