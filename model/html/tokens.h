#pragma once

#include <QList>
#include <QString>

#include <vector>

namespace sheetsmith::html {

/// Positions in a QString, from `begin` up to `end`; -1 where there is no source.
struct Range {
    qsizetype begin = -1;
    qsizetype end = -1;

    bool isValid() const { return begin >= 0; }
    qsizetype size() const { return end - begin; }
    QStringView in(QStringView source) const { return isValid() ? source.sliced(begin, size()) : QStringView(); }
};

struct TokenAttribute {
    QString name;
    Range source;
    /// Without its quotes, and not decoded.
    Range value;
};

/// One piece of source text. A tree does not show the tags and attributes that its parser dropped or merged, though
/// a browser may heed them in another context; tokens cover every character.
struct Token {
    enum class Kind {
        Text,
        /// The content of <script>, <textarea> and the like. It follows their start tag, also when it is empty.
        RawText,
        StartTag,
        EndTag,
        /// Also what browsers read as one: <?...>, <![CDATA[...>, <!DOCTYPE ...>, </ ...>.
        Comment,
        /// A tag or comment that the end of the input cuts off.
        Unfinished
    };

    Kind kind = Kind::Text;
    Range source;
    /// The tag's name in lower case; for raw text, that of its element.
    QString name = {};
    QList<TokenAttribute> attributes = {};
    bool selfClosing = false;

    bool isTag() const { return kind == Kind::StartTag || kind == Kind::EndTag; }
};

/// Splits the source where HTML's tokenizer does, in linear time.
std::vector<Token> tokenize(QStringView html);

/// Takes out scripts, drawings and other unseen elements with their content, leaving their start tags. One that is
/// never closed keeps what follows it, raw text aside.
void dropUnseenContent(std::vector<Token>& tokens);

/// Whether a '<' in the text would open a tag or a comment.
bool hasMarkup(QStringView text);

bool isHtmlSpace(QChar character);
/// Unlike QString::toLower(), this does not make a 'k' of the Kelvin sign.
QString asciiLower(QStringView text);

} // namespace sheetsmith::html
