#include "model/html/serializer.h"
#include "ui/richtext/commands.h"
#include "ui/richtext/document_builder.h"
#include "ui/richtext/structure.h"
#include "ui/richtext/text_style.h"

namespace sheetsmith::ui::richtext {
namespace {

struct Stretch {
    QTextBlock block;
    int from;
    int to;
    QTextCharFormat format;
};

QList<Stretch> selectedStretches(const QTextCursor& cursor)
{
    const int from = cursor.hasComplexSelection() ? 0 : cursor.selectionStart();
    const int to = cursor.hasComplexSelection() ? cursor.document()->characterCount() : cursor.selectionEnd();
    QList<Stretch> stretches;
    for (const QTextBlock& block : selectedBlocks(cursor)) {
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            const Stretch stretch{block, std::max(from, block.position() + range.start),
                                  std::min(to, block.position() + range.start + range.length), range.format};
            if (stretch.from < stretch.to)
                stretches.append(stretch);
        }
    }
    return stretches;
}

/// Gives each inline element of the selection to `strip`, and drops it if a bare <span> is left. Then `added`, if it
/// has a tag, goes around the selection, inside those elements that all of it shares.
void changeInlines(QTextCursor& cursor, const std::function<prose::Element(prose::Element)>& strip,
                   const prose::Element& added = {})
{
    RichDocument& document = documentOf(cursor);
    QHash<int, prose::Chain> replacements;
    const auto stripped = [&](const QTextCharFormat& format) {
        prose::Chain chain;
        for (const int index : inlinesOf(format)) {
            if (!replacements.contains(index)) {
                const prose::Element old = document.element(index);
                const prose::Element left = strip(old);
                const bool isSame = left.tag == old.tag && left.attributes == old.attributes;
                replacements[index] = isSame ? prose::Chain{index}
                                      : left.tag == u"span" && left.attributes.isEmpty()
                                          ? prose::Chain()
                                          : prose::Chain{document.addElement(left)};
            }
            chain += replacements[index];
        }
        return chain;
    };
    const prose::Chain wrapper = added.tag.isEmpty() ? prose::Chain() : prose::Chain{document.addElement(added)};
    if (!cursor.hasSelection()) {
        cursor.setCharFormat(document.textFormat(cursor.block(), stripped(cursor.charFormat()) + wrapper));
        return;
    }

    const UndoStep step(cursor);
    const QList<Stretch> stretches = selectedStretches(cursor);
    prose::Chain shared = stretches.isEmpty() ? prose::Chain() : stripped(stretches.first().format);
    for (const Stretch& stretch : stretches) {
        const prose::Chain chain = stripped(stretch.format);
        shared.resize(std::mismatch(shared.cbegin(), shared.cend(), chain.begin(), chain.end()).first -
                      shared.cbegin());
    }
    for (const Stretch& stretch : stretches) {
        QTextCursor part(&document);
        part.setPosition(stretch.from);
        part.setPosition(stretch.to, QTextCursor::KeepAnchor);
        part.setCharFormat(document.restyled(stretch.format, stretch.block,
                                             shared + wrapper + stripped(stretch.format).mid(shared.size())));
    }
}

bool isAnchor(const prose::Element& element)
{
    return element.tag == u"a";
}

void selectElement(QTextCursor& cursor, int element)
{
    const QTextBlock block = cursor.block();
    int from = block.length();
    int to = 0;
    for (const QTextLayout::FormatRange& range : block.textFormats()) {
        if (inlinesOf(range.format).contains(element)) {
            from = std::min(from, range.start);
            to = range.start + range.length;
        }
    }
    if (from < to) {
        cursor.setPosition(block.position() + from);
        cursor.setPosition(block.position() + to, QTextCursor::KeepAnchor);
    }
}

/// Of the first selected character, or of what would be typed.
prose::Chain inlinesAt(const QTextCursor& cursor)
{
    const QList<Stretch> stretches = cursor.hasSelection() ? selectedStretches(cursor) : QList<Stretch>();
    return inlinesOf(stretches.isEmpty() ? cursor.charFormat() : stretches.first().format);
}

void insertInlineObject(QTextCursor& cursor, RichObject type, const QVariant& content)
{
    const UndoStep step(cursor);
    removeSelection(cursor);
    insertObjectMark(cursor, documentOf(cursor).textFormat(cursor.block(), inlinesOf(cursor.charFormat())), type,
                     content);
}

} // namespace

bool hasMark(const QTextCursor& cursor, Mark mark)
{
    const auto isMarked = [&](const prose::Chain& inlines) {
        return innermost(documentOf(cursor), inlines,
                         [mark](const prose::Element& element) { return givesMark(element, mark); }) >= 0;
    };
    const QList<Stretch> stretches = cursor.hasSelection() ? selectedStretches(cursor) : QList<Stretch>();
    if (stretches.isEmpty())
        return isMarked(inlinesOf(cursor.charFormat()));
    return std::all_of(stretches.begin(), stretches.end(),
                       [&](const Stretch& stretch) { return isMarked(inlinesOf(stretch.format)); });
}

void setMark(QTextCursor& cursor, Mark mark, bool on)
{
    const Mark opposite = !on                         ? mark
                          : mark == Mark::Superscript ? Mark::Subscript
                          : mark == Mark::Subscript   ? Mark::Superscript
                                                      : mark;
    const auto strip = [&](const prose::Element& element) { return withoutMark(withoutMark(element, mark), opposite); };
    changeInlines(cursor, strip, {on ? tagOf(mark) : QString()});
}

void setColor(QTextCursor& cursor, const QColor& color)
{
    const auto strip = [](prose::Element element) {
        if (!element.style("color").isEmpty())
            element.setStyle("color", {});
        return element;
    };
    changeInlines(cursor, strip,
                  color.isValid() ? prose::Element{"span", {{"style", "color: " + color.name()}}} : prose::Element());
}

void clearFormatting(QTextCursor& cursor)
{
    changeInlines(cursor,
                  [](const prose::Element& element) { return isAnchor(element) ? element : prose::Element{"span"}; });
}

QString hrefAt(const QTextCursor& cursor)
{
    const prose::Chain inlines = inlinesAt(cursor);
    const qsizetype at = innermost(documentOf(cursor), inlines, isAnchor);
    return at < 0 ? QString() : documentOf(cursor).element(inlines[at]).attribute("href");
}

void setHref(QTextCursor& cursor, const QString& href)
{
    RichDocument& document = documentOf(cursor);
    const UndoStep step(cursor);
    const prose::Chain inlines = inlinesAt(cursor);
    const qsizetype at = innermost(document, inlines, isAnchor);
    prose::Element anchor = at < 0 ? prose::Element{"a"} : document.element(inlines[at]);
    anchor.setAttribute("href", href);
    QTextCursor target = cursor;
    if (!cursor.hasSelection() && at >= 0) {
        selectElement(target, inlines[at]);
    } else if (!cursor.hasSelection()) {
        cursor.insertText(href,
                          document.textFormat(cursor.block(), inlines + prose::Chain{document.addElement(anchor)}));
        cursor.setCharFormat(document.textFormat(cursor.block(), inlines));
        return;
    }
    changeInlines(
        target, [](const prose::Element& element) { return isAnchor(element) ? prose::Element{"span"} : element; },
        href.isEmpty() ? prose::Element() : anchor);
}

void insertDocumentLink(QTextCursor& cursor, const QString& text)
{
    insertInlineObject(cursor, LinkObject, text);
}

void insertObject(QTextCursor& cursor, prose::Element element)
{
    element.markup = html::serialize(html::Node{html::Node::Kind::Element, element.tag, element.attributes});
    insertInlineObject(cursor, KeptObject, documentOf(cursor).addElement(std::move(element)));
}

} // namespace sheetsmith::ui::richtext
