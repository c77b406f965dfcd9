#include "model/document/uuid.h"
#include "ui/richtext/commands.h"
#include "ui/richtext/structure.h"

namespace sheetsmith::ui::richtext {
namespace {

bool isQuote(const prose::Element& element)
{
    return element.tag == u"blockquote";
}

void changeTextBlocks(QTextCursor& cursor, const std::function<void(prose::Element&, const QTextBlock&)>& change)
{
    RichDocument& document = documentOf(cursor);
    const UndoStep step(cursor);
    for (const QTextBlock& block : selectedBlocks(cursor)) {
        prose::Chain chain = withTextBlock(document, blocksOf(block.blockFormat()));
        prose::Element own = document.element(chain.last());
        if (own.tag.isEmpty())
            continue;
        change(own, block);
        chain.last() = document.addElement(own);
        document.setBlocks(block, chain);
    }
}

/// Puts the selected units into a new element, as deep as all of them can go together.
void wrap(QTextCursor& cursor, const prose::Element& element)
{
    RichDocument& document = documentOf(cursor);
    Scope scope = scopesAround(cursor).first();
    prose::Chain shared = containersOf(document, scope.units.value(scope.first).chain());
    for (const Unit& unit : scope.selected()) {
        const prose::Chain chain = unit.chain();
        shared.resize(std::mismatch(shared.cbegin(), shared.cend(), chain.begin(), chain.end()).first -
                      shared.cbegin());
    }
    const auto takesOnlyItsOwn = [](const QString& tag) {
        return prose::isList(tag) || tag == u"dl" || tag == u"table" || prose::isTextBlock(tag);
    };
    while (!shared.isEmpty() && takesOnlyItsOwn(document.element(shared.last()).tag))
        shared.removeLast();

    // A table and its caption stay together.
    const auto sharesTable = [&](qsizetype inside, qsizetype outside) {
        const prose::Chain chain = scope.units.value(inside).chain();
        const qsizetype at = innermost(document, chain, [](const prose::Element& one) { return one.tag == u"table"; });
        return at >= shared.size() && scope.units.value(outside).chain().contains(chain[at]);
    };
    while (sharesTable(scope.first, scope.first - 1))
        --scope.first;
    while (sharesTable(scope.last, scope.last + 1))
        ++scope.last;

    const int wrapper = document.addElement(element);
    for (const Unit& unit : scope.selected()) {
        prose::Chain chain = unit.chain();
        const bool isBare = chain.size() == shared.size();
        chain.insert(shared.size(), wrapper);
        unit.setChain(document, isBare ? withTextBlock(document, chain) : chain);
    }
}

} // namespace

QString textBlockAt(const QTextCursor& cursor)
{
    const prose::Chain chain = blocksOf(cursor.blockFormat());
    const QString tag = documentOf(cursor).element(chain.value(chain.size() - 1, -1)).tag;
    return prose::isTextBlock(tag) ? tag : "p";
}

void setTextBlock(QTextCursor& cursor, const QString& tag)
{
    changeTextBlocks(cursor, [&](prose::Element& own, const QTextBlock&) { own.tag = tag; });
}

Qt::Alignment alignmentAt(const QTextCursor& cursor)
{
    return cursor.blockFormat().alignment();
}

void setAlignment(QTextCursor& cursor, Qt::Alignment alignment)
{
    const RichDocument& document = documentOf(cursor);
    const QString name = alignment.testFlag(Qt::AlignHCenter)   ? "center"
                         : alignment.testFlag(Qt::AlignRight)   ? "right"
                         : alignment.testFlag(Qt::AlignJustify) ? "justify"
                                                                : "left";
    changeTextBlocks(cursor, [&](prose::Element& own, const QTextBlock& block) {
        const prose::Chain around = cellChainOf(block) + containersOf(document, blocksOf(block.blockFormat()));
        const bool inherits = innermost(document, around, [](const prose::Element& one) {
                                  return !one.style("text-align").isEmpty();
                              }) >= 0;
        own.setStyle("text-align", name == u"left" && !inherits ? QString() : name);
    });
}

bool isInQuote(const QTextCursor& cursor)
{
    return enclosureOf(cursor, isQuote).has_value();
}

void toggleQuote(QTextCursor& cursor)
{
    const UndoStep step(cursor);
    if (const auto quote = enclosureOf(cursor, isQuote))
        Scope{quote->scope.selected()}.replace(documentOf(cursor), quote->element, {});
    else
        wrap(cursor, {"blockquote"});
}

void insertRule(QTextCursor& cursor)
{
    // At the end of a paragraph, the text goes on in a new one below the rule.
    const bool needsParagraph = cursor.atBlockEnd();
    static_cast<void>(documentOf(cursor).insertHtml(cursor, needsParagraph ? "<hr><p></p>" : "<hr>"));
    if (!needsParagraph)
        cursor.movePosition(QTextCursor::NextBlock);
}

Secrecy secrecyAt(const QTextCursor& cursor)
{
    const auto secret = enclosureOf(cursor, &prose::Element::isSecret);
    if (!secret)
        return Secrecy::None;
    return documentOf(cursor).element(secret->element).hasClass("revealed") ? Secrecy::Revealed : Secrecy::Hidden;
}

void setSecrecy(QTextCursor& cursor, Secrecy secrecy)
{
    RichDocument& document = documentOf(cursor);
    const UndoStep step(cursor);
    const auto secret = enclosureOf(cursor, &prose::Element::isSecret);
    prose::Element section = secret ? document.element(secret->element)
                                    : prose::Element{"section", {{"class", "secret"}, {"id", "secret-" + randomId()}}};
    section.setClass("revealed", secrecy == Secrecy::Revealed);
    if (secret)
        secret->scope.replace(document, secret->element,
                              secrecy == Secrecy::None ? prose::Chain() : prose::Chain{document.addElement(section)});
    else if (secrecy != Secrecy::None)
        wrap(cursor, section);
}

} // namespace sheetsmith::ui::richtext
