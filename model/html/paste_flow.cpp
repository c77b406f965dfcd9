#include "model/html/paste_flow.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith::html {
namespace {

Node textLeaf(const QString& text)
{
    return {.kind = Node::Kind::Text, .text = text};
}

/// The empty list whose first item has that marker. Word's bullets are symbols, and the letter o without a full stop.
Node listForMarker(const QString& marker)
{
    static const QRegularExpression number(QStringLiteral(R"((\d{1,6})[.)]?$)"));
    static const QRegularExpression letters(QStringLiteral(R"(^\(?([a-zA-Z]+)[.)]$)"));
    Node list{.tag = "ol"};
    int start = 1;
    if (const auto digits = number.match(marker); digits.hasMatch()) {
        start = digits.captured(1).toInt();
    } else if (const QString name = letters.match(marker).captured(1); !name.isEmpty()) {
        const bool roman = name.size() > 1 || name.toLower() == u"i";
        const QString type = roman ? "i" : "a";
        list.attributes.append(Attribute{"type", name.front().isUpper() ? type.toUpper() : type});
        start = roman ? 1 : name.front().toLower().unicode() - 'a' + 1;
    } else {
        list.tag = "ul";
    }
    if (start != 1)
        list.attributes.append(Attribute{"start", QString::number(start)});
    return list;
}

} // namespace

void PasteFlow::addPiece(Node leaf, const Look& look)
{
    if (m_pieces.empty())
        m_paragraphLook = look;
    m_pieces.push_back({std::move(leaf), look.marks()});
}

void PasteFlow::addText(const QString& text, const Look& look)
{
    if (look.block == u"pre")
        return addPiece(textLeaf(text), look);
    const QStringList lines = look.keepsLines ? text.split(u'\n') : QStringList(text);
    for (qsizetype index = 0; index < lines.size(); ++index) {
        if (index > 0)
            addBreak(look);
        addWords(lines[index], look);
    }
}

void PasteFlow::addWords(const QString& text, const Look& look)
{
    // Browsers and Word pad with no-break spaces in elements of their own. Between words, one is meant.
    const bool isPadding = QStringView(text).trimmed().isEmpty();
    bool afterSpace = m_pieces.empty() || m_pieces.back().leaf.tag == u"br" || m_pieces.back().leaf.text.endsWith(u' ');
    QString words;
    for (const QChar character : text) {
        const bool isSpace = isPadding || isHtmlSpace(character);
        if (!isSpace || !afterSpace)
            words += isSpace ? QChar(u' ') : character;
        afterSpace = isSpace;
    }
    if (!words.isEmpty())
        addPiece(textLeaf(words), look);
}

void PasteFlow::addObject(Node object, const Look& look)
{
    addPiece(std::move(object), {.block = look.block, .alignment = look.alignment, .href = look.href});
}

void PasteFlow::addBreak(const Look& look)
{
    if (look.block == u"pre")
        return addText("\n", look);
    trimEnd(false);
    if (!m_pieces.empty())
        addPiece({.tag = "br"}, look);
}

void PasteFlow::trimEnd(bool breaksToo)
{
    for (; !m_pieces.empty(); m_pieces.pop_back()) {
        Node& leaf = m_pieces.back().leaf;
        while (!leaf.text.isEmpty() && leaf.text.back().isSpace())
            leaf.text.chop(1);
        if (leaf.kind == Node::Kind::Text ? !leaf.text.isEmpty() : !(breaksToo && leaf.tag == u"br"))
            return;
    }
}

std::optional<Node> PasteFlow::takeParagraph()
{
    trimEnd(true);
    if (m_pieces.empty())
        return std::nullopt;
    Node paragraph{.tag = m_paragraphLook.block};
    if (!m_paragraphLook.alignment.isEmpty())
        paragraph.attributes.append(Attribute{"style", "text-align: " + m_paragraphLook.alignment});
    for (Piece& piece : std::exchange(m_pieces, {})) {
        Nodes* siblings = &paragraph.children;
        for (Node& mark : piece.marks) {
            if (siblings->empty() || siblings->back().tag != mark.tag || siblings->back().attributes != mark.attributes)
                siblings->push_back(std::move(mark));
            siblings = &siblings->back().children;
        }
        siblings->push_back(std::move(piece.leaf));
    }
    return paragraph;
}

void PasteFlow::endParagraph()
{
    if (std::optional<Node> paragraph = takeParagraph()) {
        m_blocks.push_back(std::move(*paragraph));
        m_wordLists.clear();
        m_inStrayItems = false;
    }
}

void PasteFlow::addBlock(Node block)
{
    endParagraph();
    m_wordLists.clear();
    // Items come without their list when the selection lay inside it.
    const bool isItem = block.tag == u"li";
    if (!std::exchange(m_inStrayItems, isItem) && isItem)
        m_blocks.push_back({.tag = "ul"});
    (isItem ? m_blocks.back().children : m_blocks).push_back(std::move(block));
}

void PasteFlow::endListItem(const WordListItem& item)
{
    std::optional<Node> paragraph = takeParagraph();
    if (!paragraph)
        return;
    m_inStrayItems = false;
    m_wordLists.removeIf([&](const WordListItem& open) {
        return open.level > item.level || (open.level == item.level && open.list != item.list);
    });
    const bool startsList = m_wordLists.isEmpty() || m_wordLists.last().level < item.level;
    if (startsList)
        m_wordLists.append(item);
    Nodes* siblings = &m_blocks;
    for (qsizetype level = 1; level < m_wordLists.size(); ++level)
        siblings = &siblings->back().children.back().children;
    if (startsList)
        siblings->push_back(listForMarker(item.marker));
    paragraph->tag = "li";
    siblings->back().children.push_back(std::move(*paragraph));
}

Nodes PasteFlow::finish()
{
    endParagraph();
    return std::move(m_blocks);
}

void unwrapOnlyParagraph(Node& container)
{
    Nodes& children = container.children;
    const auto isSublist = [](const Node& node) { return node.tag == u"ul" || node.tag == u"ol"; };
    if (children.empty() || children.front().tag != u"p" ||
        !std::all_of(children.begin() + 1, children.end(), isSublist))
        return;
    Node paragraph = std::move(children.front());
    container.attributes += paragraph.attributes;
    std::move(children.begin() + 1, children.end(), std::back_inserter(paragraph.children));
    children = std::move(paragraph.children);
}

} // namespace sheetsmith::html
