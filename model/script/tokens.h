#pragma once

#include <QList>
#include <QStringView>

namespace sheetsmith {

/// A piece of JavaScript. Telling the pieces apart is enough to find a keyword that is not in a string or comment.
struct ScriptToken {
    enum class Kind { Word, Number, Text, Comment, Sign };

    Kind kind;
    /// Points into the code. A template's text ends at each "${", and goes on from the matching "}".
    QStringView text;
    qsizetype offset;
    int line;
};

/// Never fails: broken code gives tokens too, and the engine says what is wrong with it.
QList<ScriptToken> scriptTokens(QStringView code);

bool isScriptKeyword(QStringView word);
/// Whether a value may have just ended with this token, so that a "/" after it divides.
bool endsExpression(const ScriptToken& token);

} // namespace sheetsmith
