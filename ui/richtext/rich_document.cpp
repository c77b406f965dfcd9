#include "ui/richtext/rich_document.h"

#include "model/base/limits.h"
#include "model/html/parser.h"
#include "ui/richtext/document_builder.h"
#include "ui/richtext/prose_extraction.h"
#include "ui/richtext/structure.h"
#include "ui/richtext/text_style.h"

#include <QTextTable>

namespace sheetsmith::ui {
namespace {

/// As text, because formats are looked up by a hash, which knows text but not lists.
prose::Chain chainIn(const QTextFormat& format, RichProperty property)
{
    prose::Chain chain;
    const QString text = format.stringProperty(property);
    for (const QStringView index : QStringView(text).tokenize(u' ', Qt::SkipEmptyParts))
        chain.append(index.toInt());
    return chain;
}

Result<prose::Prose> readForEditing(const QString& html)
{
    if (const Status size = html::checkSize(html); !size)
        return size.error();
    // Each save reads the text again, and past this size typing would stall.
    if (html.size() > limits::visualHtmlCharacters)
        return Error{RichDocument::tr("Text of more than %L1 characters can be edited only as source.")
                         .arg(limits::visualHtmlCharacters)};
    return prose::read(html);
}

void shiftElements(std::vector<prose::Paragraph>& paragraphs, int offset)
{
    const auto shift = [offset](prose::Chain& chain) {
        for (int& index : chain)
            index += offset;
    };
    for (prose::Paragraph& paragraph : paragraphs) {
        shift(paragraph.blocks);
        for (prose::Run& run : paragraph.runs) {
            shift(run.inlines);
            for (prose::Character& character : run.characters)
                character.object += character.object < 0 ? 0 : offset;
        }
    }
}

} // namespace

prose::Chain blocksOf(const QTextFormat& format)
{
    return chainIn(format, BlocksProperty);
}

prose::Chain inlinesOf(const QTextFormat& format)
{
    return chainIn(format, InlinesProperty);
}

void setChain(QTextFormat& format, RichProperty property, const prose::Chain& chain)
{
    QString text("");
    for (const int index : chain)
        text += QString::number(index) + u' ';
    format.setProperty(property, text);
}

RichDocument::RichDocument(QObject* parent)
    : QTextDocument(parent)
{
    static_cast<void>(load({}));
}

Status RichDocument::load(const QString& html)
{
    const auto prose = readForEditing(html);
    if (!prose)
        return prose.error();
    setUndoRedoEnabled(false);
    m_source = html;
    QTextCursor cursor(this);
    {
        // Not clear(), which would reset the margins as well.
        const richtext::UndoStep batch(cursor);
        cursor.select(QTextCursor::Document);
        cursor.removeSelectedText();
        m_elements = prose->elements;
        richtext::insertParagraphs(*this, cursor, prose->paragraphs, {});
    }
    setUndoRedoEnabled(true);
    setModified(false);
    return {};
}

QString RichDocument::save() const
{
    return prose::rewrite(m_source, richtext::proseOf(*this, m_elements, nullptr));
}

QString RichDocument::htmlOf(const QTextCursor& selection) const
{
    prose::Prose part = richtext::proseOf(*this, m_elements, &selection);
    if (part.paragraphs.empty())
        return {};
    // Words from one paragraph leave it behind, and paragraphs from one cell leave the table.
    const prose::Chain first = part.paragraphs.front().blocks;
    const prose::Chain& last = part.paragraphs.back().blocks;
    const prose::Chain shared(first.begin(), std::mismatch(first.begin(), first.end(), last.begin(), last.end()).first);
    const qsizetype cell =
        richtext::innermost(*this, shared, [](const prose::Element& element) { return prose::isCell(element.tag); });
    const qsizetype dropped = part.paragraphs.size() == 1 ? first.size() : cell + 1;
    for (prose::Paragraph& paragraph : part.paragraphs) {
        paragraph.blocks.remove(0, dropped);
        paragraph.freshFrom = paragraph.freshFrom < dropped ? 0 : paragraph.freshFrom - dropped;
    }
    return prose::write(part);
}

Status RichDocument::insertHtml(QTextCursor& cursor, const QString& html)
{
    auto prose = readForEditing(html);
    if (!prose)
        return prose.error();
    std::vector<prose::Paragraph>& paragraphs = prose->paragraphs;
    const bool isPhrase =
        paragraphs.size() == 1 &&
        (paragraphs.front().blocks.isEmpty() ||
         (paragraphs.front().blocks.size() == 1 && prose->elements.at(paragraphs.front().blocks.first()).tag == u"p" &&
          cursor.block().length() > 1));
    shiftElements(paragraphs, int(m_elements.size()));
    m_elements += prose->elements;

    const richtext::UndoStep step(cursor);
    richtext::removeSelection(cursor);
    if (isPhrase) {
        // Reading drops the spaces at the ends of a paragraph, but here they stand between words.
        const prose::Chain around = inlinesOf(cursor.charFormat());
        for (prose::Run& run : paragraphs.front().runs)
            run.inlines = run.inlines.isEmpty() ? around : run.inlines;
        cursor.insertText(html.startsWith(u' ') ? " " : "", textFormat(cursor.block(), around));
        richtext::insertRuns(*this, cursor, paragraphs.front().runs);
        cursor.insertText(html.endsWith(u' ') ? " " : "", textFormat(cursor.block(), around));
    } else if (!paragraphs.empty()) {
        if (!cursor.atBlockEnd()) {
            cursor.insertBlock();
            cursor.movePosition(QTextCursor::PreviousCharacter);
        }
        prose::Chain outer = richtext::containersOf(*this, blocksOf(cursor.blockFormat()));
        richtext::insertParagraphs(*this, cursor, paragraphs, outer);
        if (const QTextBlock next = cursor.block().next(); next.isValid())
            setBlocks(next, blocksOf(next.blockFormat()));
    }
    return {};
}

int RichDocument::addElement(prose::Element element)
{
    m_elements.append(std::move(element));
    return int(m_elements.size() - 1);
}

QList<prose::Element> RichDocument::elementsOf(const prose::Chain& chain) const
{
    QList<prose::Element> elements;
    for (const int index : chain)
        elements.append(element(index));
    return elements;
}

void RichDocument::setBlocks(const QTextBlock& block, const prose::Chain& blocks)
{
    QTextCursor cursor(block);
    const richtext::UndoStep step(cursor);
    const prose::Chain cell = richtext::cellChainOf(block);
    const QTextBlock previous = block.previous();
    const prose::Chain before =
        previous.isValid() ? richtext::cellChainOf(previous) + blocksOf(previous.blockFormat()) : prose::Chain();
    const prose::Chain whole = cell + blocks;
    const qsizetype opened =
        whole.end() - std::mismatch(whole.begin(), whole.end(), before.begin(), before.end()).first;
    QTextBlockFormat format = richtext::blockStyle(elementsOf(cell), elementsOf(blocks), opened);
    setChain(format, BlocksProperty, blocks);
    cursor.setBlockFormat(format);

    // This is what typing in an empty block gets. For the first block of a cell it is also the cell's own format.
    QTextCharFormat typing = block.charFormat();
    for (const int property : richtext::characterStyleProperties())
        typing.clearProperty(property);
    typing.merge(textFormat(block, {}));
    cursor.setBlockCharFormat(typing);

    for (const QTextLayout::FormatRange& range : block.textFormats()) {
        cursor.setPosition(block.position() + range.start);
        cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(restyled(range.format, block, inlinesOf(range.format)));
    }
}

QTextCharFormat RichDocument::textFormat(const QTextBlock& block, const prose::Chain& inlines) const
{
    QTextCharFormat format =
        richtext::characterStyle(elementsOf(richtext::cellChainOf(block) + blocksOf(block.blockFormat()) + inlines));
    setChain(format, InlinesProperty, inlines);
    return format;
}

QTextCharFormat RichDocument::restyled(const QTextCharFormat& old, const QTextBlock& block,
                                       const prose::Chain& inlines) const
{
    QTextCharFormat format = textFormat(block, inlines);
    if (old.objectType() == KeptObject || old.objectType() == LinkObject) {
        format.setObjectType(old.objectType());
        format.setVerticalAlignment(old.verticalAlignment());
        for (const int property : {ElementProperty, LinkProperty})
            format.setProperty(property, old.property(property));
    }
    return format;
}

QVariant RichDocument::loadResource(int, const QUrl&)
{
    return {};
}

} // namespace sheetsmith::ui
