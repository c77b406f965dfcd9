#include "model/html/merge_pieces.h"

#include "model/html/elements.h"
#include "model/html/parser.h"
#include "model/html/serializer.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith::html {
namespace {

void findHiddenRanges(const Nodes& nodes, std::vector<Range>& ranges)
{
    for (const Node& node : nodes) {
        if (node.isSecret() && !node.hasClass(u"revealed"))
            ranges.push_back(node.source);
        else
            findHiddenRanges(node.children, ranges);
    }
}

/// Scripts that are written without spaces are split by character.
bool continuesWord(QChar character)
{
    const QChar::Script script = character.script();
    return (character.isLetterOrNumber() || character.isMark()) && script != QChar::Script_Han &&
           script != QChar::Script_Hiragana && script != QChar::Script_Katakana;
}

MergePiece firstPieceOf(QStringView text)
{
    static const QRegularExpression whole(QStringLiteral(
        R"(^(?:(?:(?:@|&amp;|&)\w+\[[^\[\]]*\]|\[\[(?:[^\[\]]|\[[^\[\]]*\])*+\]\])(?:\{[^{}]*\})?|&#?\w+;))"));
    constexpr qsizetype longestEnricher = 500;
    const auto run = [&](auto belongs) {
        return QStringView(text.begin(), std::find_if_not(text.begin(), text.end(), belongs)).toString();
    };
    const QChar first = text.front();
    if (isHtmlSpace(first))
        return {MergePiece::Kind::Space, run(isHtmlSpace)};
    if (continuesWord(first))
        return {MergePiece::Kind::Word, run(continuesWord)};
    qsizetype size = first.isHighSurrogate() ? 2 : 1;
    if (first == u'@' || first == u'&' || first == u'[') {
        QString start = text.left(longestEnricher).toString();
        std::replace_if(start.begin(), start.end(), [](QChar unit) { return unit.isSurrogate(); }, QChar(u'?'));
        size = std::max(size, whole.match(start).capturedLength());
    }
    return {MergePiece::Kind::Sign, text.left(size).toString()};
}

MergePiece::Kind pieceKindOf(const Token& token)
{
    if (!token.isTag() || isVoid(token.name))
        return MergePiece::Kind::Object;
    return token.kind == Token::Kind::StartTag ? MergePiece::Kind::StartTag : MergePiece::Kind::EndTag;
}

qsizetype& countFor(Flaws& flaws, const QString& tag)
{
    static const auto tableParts = nameSet("col colgroup tbody tfoot thead");
    return separatesWords(tag) || tableParts.contains(tag) ? flaws.ofBlocks : flaws.ofInlines;
}

/// Takes one off for each tag that the parser heeded, and adds what it had to invent or move.
void weighTree(const Node& parent, Flaws& flaws)
{
    const bool inList = parent.tag == u"ul" || parent.tag == u"ol";
    qsizetype reached = 0;
    for (const Node& node : parent.children) {
        const bool isContent = !node.tag.isEmpty() || (node.kind == Node::Kind::Text && !node.text.trimmed().isEmpty());
        if (isContent && inList != (node.tag == u"li"))
            ++flaws.ofBlocks;
        if (node.source.isValid() && node.source.begin < std::exchange(reached, node.source.begin))
            ++flaws.ofBlocks;
        if (node.kind != Node::Kind::Element)
            continue;
        if (node.tag != u"tbody" || node.startTag.isValid()) {
            countFor(flaws, node.tag) += node.startTag.isValid() ? -1 : 1;
            if (!isVoid(node.tag))
                countFor(flaws, node.tag) += node.endTag.isValid() ? -1 : 1;
        }
        weighTree(node, flaws);
    }
}

} // namespace

MergePieces splitIntoWords(const QString& html)
{
    const std::vector<Token> tokens = tokenize(html);
    std::vector<Range> hidden;
    if (const Result<Nodes> tree = parse(html))
        findHiddenRanges(*tree, hidden);
    std::sort(hidden.begin(), hidden.end(), [](Range left, Range right) { return left.begin < right.begin; });

    MergePieces pieces;
    auto secret = hidden.begin();
    for (const Token& token : tokens) {
        while (secret != hidden.end() && secret->end <= token.source.begin)
            ++secret;
        const bool isHidden = secret != hidden.end() && secret->begin <= token.source.begin;
        for (QStringView rest = token.source.in(html); !rest.isEmpty();
             rest = rest.sliced(pieces.last().source.size())) {
            pieces.append(token.kind == Token::Kind::Text ? firstPieceOf(rest)
                                                          : MergePiece{pieceKindOf(token), rest.toString()});
            pieces.last().isHidden = isHidden;
        }
    }
    return pieces;
}

MergePieces splitIntoBlocks(const QString& html)
{
    MergePieces blocks;
    qsizetype begin = 0;
    const auto cutAt = [&](qsizetype end) {
        if (end > begin)
            blocks.append({MergePiece::Kind::Block, html.sliced(begin, end - begin)});
        begin = std::max(begin, end);
    };
    qsizetype reached = 0;
    bool afterBlock = false;
    const Result<Nodes> tree = parse(html);
    for (size_t index = 0; tree && index < tree->size(); ++index) {
        const Node& node = (*tree)[index];
        if (node.kind == Node::Kind::Text && node.text.trimmed().isEmpty())
            continue;
        const bool isBlock = standsAsBlock(node.tag);
        if ((std::exchange(afterBlock, isBlock) || isBlock) && node.source.begin >= reached)
            cutAt(node.source.begin);
        reached = std::max(reached, node.source.end);
    }
    cutAt(html.size());
    return blocks;
}

QString sourceOf(const MergePieces& pieces)
{
    QString html;
    for (const MergePiece& piece : pieces)
        html += piece.source;
    return html;
}

void appendApart(MergePieces& pieces, const MergePieces& more)
{
    if (!pieces.isEmpty() && !more.isEmpty()) {
        const QString seam = pieces.last().source.right(1) + more.first().source.left(1);
        if (seam.size() == 2 && (hasMarkup(seam) || std::all_of(seam.begin(), seam.end(), continuesWord)))
            pieces.append({MergePiece::Kind::Space, QStringLiteral(" ")});
    }
    pieces += more;
}

Flaws flawsIn(const QString& html)
{
    Flaws flaws;
    for (const Token& token : tokenize(html)) {
        if (token.isTag())
            ++countFor(flaws, token.name);
        else if (token.kind == Token::Kind::Unfinished)
            ++flaws.ofBlocks;
    }
    if (Result<Nodes> tree = parse(html))
        weighTree({.children = std::move(*tree)}, flaws);
    return flaws;
}

QString mended(const QString& html)
{
    if (const Flaws flaws = flawsIn(html); flaws.ofBlocks == 0 && flaws.ofInlines == 0)
        return html;
    const Result<Nodes> tree = parse(html);
    return tree ? serialize(*tree) : html;
}

} // namespace sheetsmith::html
