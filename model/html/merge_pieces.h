#pragma once

#include <QList>
#include <QString>

/// The units in which HTML is merged; private to model/html.
namespace sheetsmith::html {

struct MergePiece {
    /// An Object is an element without content, or a comment.
    enum class Kind { Block, Word, Space, Sign, Object, StartTag, EndTag };

    Kind kind = Kind::Block;
    QString source = {};
    /// In a secret that is not revealed.
    bool isHidden = false;

    bool isTag() const { return kind == Kind::StartTag || kind == Kind::EndTag; }
    bool operator==(const MergePiece& other) const { return source == other.source; }
};

using MergePieces = QList<MergePiece>;

/// Tags, words, spaces and signs. An entity is one piece, and so is a link or a roll.
MergePieces splitIntoWords(const QString& html);
/// The outermost blocks, and the runs of text between them.
MergePieces splitIntoBlocks(const QString& html);
QString sourceOf(const MergePieces& pieces);
/// Appends, with a space where two words would run into one, or a '<' and a word into a tag.
void appendApart(MergePieces& pieces, const MergePieces& more);

/// How much a parser has to mend: tags that are missing, ignored or out of place.
struct Flaws {
    qsizetype ofBlocks = 0;
    qsizetype ofInlines = 0;
};
Flaws flawsIn(const QString& html);

/// The same bytes if they have no flaws, else with every tag closed in its place.
QString mended(const QString& html);

} // namespace sheetsmith::html
