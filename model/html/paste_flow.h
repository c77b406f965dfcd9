#pragma once

#include "model/html/paste_look.h"

#include <optional>

namespace sheetsmith::html {

/// Word writes a list as paragraphs that each name their list and level, and spell out their bullet or number.
struct WordListItem {
    QString list;
    int level = 1;
    QString marker = {};
};

/// Gathers pasted text into the paragraphs and lists of one container; private to model/html.
class PasteFlow
{
public:
    void addText(const QString& text, const Look& look);
    /// An image or the like.
    void addObject(Node object, const Look& look);
    void addBreak(const Look& look);
    void addBlock(Node block);

    /// A paragraph with nothing to see is dropped.
    void endParagraph();
    void endListItem(const WordListItem& item);
    Nodes finish();

private:
    struct Piece {
        Node leaf;
        Nodes marks;
    };

    void addPiece(Node leaf, const Look& look);
    void addWords(const QString& text, const Look& look);
    void trimEnd(bool breaksToo);
    std::optional<Node> takeParagraph();

    Nodes m_blocks;
    std::vector<Piece> m_pieces;
    Look m_paragraphLook;
    /// The lists that the last block ends in, outermost first, if they are Word's.
    QList<WordListItem> m_wordLists;
    bool m_inStrayItems = false;
};

/// Puts the content of a list item's or cell's only paragraph in that paragraph's place.
void unwrapOnlyParagraph(Node& container);

} // namespace sheetsmith::html
