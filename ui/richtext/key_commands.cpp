#include "ui/richtext/commands.h"
#include "ui/richtext/structure.h"

#include <QTextTable>

namespace sheetsmith::ui::richtext {
namespace {

/// Whether joining `later` to `earlier` would take its text out of a secret.
bool wouldDisclose(const RichDocument& document, const QTextBlock& earlier, const QTextBlock& later)
{
    const prose::Chain kept = blocksOf(earlier.blockFormat());
    const prose::Chain lost = blocksOf(later.blockFormat());
    return std::any_of(lost.begin(), lost.end(),
                       [&](int index) { return document.element(index).isSecret() && !kept.contains(index); });
}

bool holdsBlockObject(const RichDocument& document, const QTextBlock& block)
{
    const prose::Chain chain = blocksOf(block.blockFormat());
    return !chain.isEmpty() && document.element(chain.last()).tag.isEmpty() && block.length() > 1;
}

/// Takes a whole block away, and leaves the one after it as it is.
void removeBlockBefore(RichDocument& document, const QTextBlock& block)
{
    const prose::Chain chain = blocksOf(block.blockFormat());
    QTextCursor cursor(block.previous());
    const UndoStep step(cursor);
    cursor.setPosition(block.position(), QTextCursor::KeepAnchor);
    cursor.removeSelectedText();
    document.setBlocks(cursor.block(), chain);
}

/// What Backspace and Delete do at the seam of two blocks. False if they are to be joined.
bool guardSeam(RichDocument& document, const QTextBlock& earlier, const QTextBlock& later)
{
    if (!earlier.isValid() || !later.isValid() ||
        document.characterAt(later.position() - 1) != QChar::ParagraphSeparator)
        return false;
    if (later.length() == 1)
        return false;
    if (earlier.length() == 1 || holdsBlockObject(document, earlier)) {
        removeBlockBefore(document, later);
        return true;
    }
    if (holdsBlockObject(document, later)) {
        QTextCursor cursor(later);
        cursor.setPosition(later.position() - 1);
        cursor.setPosition(later.position() + later.length() - 1, QTextCursor::KeepAnchor);
        cursor.removeSelectedText();
        return true;
    }
    return wouldDisclose(document, earlier, later);
}

/// An empty paragraph at the end of a list, quote or secret is the way out.
bool leaveContainer(QTextCursor& cursor, const prose::Chain& containers)
{
    RichDocument& document = documentOf(cursor);
    if (cursor.block().length() > 1 || containers.isEmpty())
        return false;
    const prose::Element container = document.element(containers.last());
    if (container.tag == u"li")
        return outdentItems(cursor);
    const Scope scope = scopesAround(cursor).first();
    const bool isLastOfSeveral = scope.units.value(scope.first - 1).chain().contains(containers.last()) &&
                                 !scope.units.value(scope.last + 1).chain().contains(containers.last());
    if (isLastOfSeveral)
        Scope{scope.selected()}.replace(document, containers.last(), {});
    return isLastOfSeveral;
}

/// In <pre> Enter breaks the line, until it is pressed on an empty last line.
bool breaksLineOnly(QTextCursor& cursor, const QString& container)
{
    if (textBlockAt(cursor) != u"pre")
        return container == u"caption" || container == u"figcaption";
    if (!cursor.atBlockEnd() || !cursor.block().text().endsWith(QChar::LineSeparator))
        return true;
    cursor.deletePreviousChar();
    return false;
}

} // namespace

void removeSelection(QTextCursor& cursor)
{
    if (!cursor.hasSelection())
        return;
    RichDocument& document = documentOf(cursor);
    const UndoStep step(cursor);
    const int from = cursor.selectionStart();
    const int to = cursor.selectionEnd();
    const QTextBlock first = document.findBlock(from);
    const QTextBlock last = document.findBlock(to);
    if (first == last || cursor.hasComplexSelection()) {
        cursor.removeSelectedText();
        return;
    }
    const prose::Chain firstChain = blocksOf(first.blockFormat());
    const prose::Chain lastChain = blocksOf(last.blockFormat());
    const bool leavesRest = to < last.position() + last.length() - 1;
    const bool takesFirstWhole = from == first.position();
    const bool keepsApart = leavesRest && !takesFirstWhole && wouldDisclose(document, first, last);
    cursor.removeSelectedText();
    if (keepsApart) {
        cursor.insertBlock();
        document.setBlocks(cursor.block(), lastChain);
        cursor.movePosition(QTextCursor::PreviousCharacter);
    }
    const bool isEmptied = document.characterCount() == 1;
    document.setBlocks(cursor.block(), isEmptied ? prose::Chain{document.addElement({"p", {}, {}, true})}
                                       : takesFirstWhole && leavesRest ? lastChain
                                                                       : firstChain);
}

void breakParagraph(QTextCursor& cursor)
{
    RichDocument& document = documentOf(cursor);
    const UndoStep step(cursor);
    removeSelection(cursor);
    prose::Chain chain = blocksOf(cursor.blockFormat());
    prose::Chain containers = containersOf(document, chain);
    const QString container = document.element(containers.value(containers.size() - 1, -1)).tag;
    if (leaveContainer(cursor, containers))
        return;
    if (breaksLineOnly(cursor, container)) {
        cursor.insertText(QString(QChar::LineSeparator),
                          document.textFormat(cursor.block(), inlinesOf(cursor.charFormat())));
        return;
    }

    const bool isItem = container == u"li" || container == u"dt" || container == u"dd";
    if (!isItem && container != u"summary")
        chain = withTextBlock(document, chain);
    prose::Chain own = chain.mid(containers.size());
    if (!own.isEmpty() && document.element(own.first()).isPlaceholder) {
        prose::Element real = document.element(own.first());
        real.isPlaceholder = false;
        own = {document.addElement(real)};
    }
    const prose::Chain plain{document.addElement({"p"})};
    const bool staysParagraph = own.isEmpty() || document.element(own.first()).tag == u"p";
    const prose::Chain upper =
        containers + (cursor.atBlockStart() && !cursor.atBlockEnd() && !staysParagraph ? plain : own);
    if (container == u"summary") {
        containers.removeLast();
        own = plain;
    } else if (cursor.atBlockEnd() && !staysParagraph) {
        own = plain;
    }

    const prose::Chain inlines = inlinesOf(cursor.charFormat());
    cursor.insertBlock(cursor.blockFormat(), {});
    document.setBlocks(cursor.block().previous(), upper);
    document.setBlocks(cursor.block(), containers + own);
    if (isItem) {
        // The rest of the item, its sublists too, goes with the new one.
        prose::Element item = document.element(containers.last());
        item.setAttribute("id", {});
        item.setAttribute("value", {});
        const Scope scope = scopesAround(cursor).first();
        Scope{scope.units.mid(scope.first)}.replace(document, containers.last(), {document.addElement(item)});
    }
    if (cursor.block().length() == 1 &&
        innermost(document, inlines, [](const prose::Element& element) { return element.tag == u"a"; }) < 0)
        cursor.setCharFormat(document.textFormat(cursor.block(), staysParagraph ? inlines : prose::Chain()));
}

bool handleBackspace(QTextCursor& cursor)
{
    RichDocument& document = documentOf(cursor);
    if (cursor.hasSelection())
        return handleDelete(cursor);
    if (!cursor.atBlockStart())
        return false;
    const Scope scope = scopesAround(cursor).first();
    const prose::Chain containers = containersOf(document, blocksOf(cursor.blockFormat()));
    const int container = containers.value(containers.size() - 1, -1);
    if (container >= 0 && !scope.units.value(scope.first - 1).chain().contains(container)) {
        const prose::Element element = document.element(container);
        if (element.tag == u"li")
            return outdentItems(cursor);
        if (element.tag == u"blockquote" || (element.isSecret() && cursor.block().length() == 1)) {
            Scope{scope.selected()}.replace(document, container, {});
            return true;
        }
    }
    if (scope.first == 0 && textBlockAt(cursor) != u"p") {
        setTextBlock(cursor, "p");
        return true;
    }
    return guardSeam(document, cursor.block().previous(), cursor.block());
}

bool handleDelete(QTextCursor& cursor)
{
    if (cursor.hasSelection()) {
        removeSelection(cursor);
        return true;
    }
    return cursor.atBlockEnd() && guardSeam(documentOf(cursor), cursor.block(), cursor.block().next());
}

} // namespace sheetsmith::ui::richtext
