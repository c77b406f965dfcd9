#pragma once

#include "ui/richtext/rich_document.h"

#include <QColor>

/// What the user does to rich text. The cursor must be in a RichDocument, and each command is one undo step. Without a
/// selection, a command for characters sets the format of what is typed next, so give the cursor back to the view.
namespace sheetsmith::ui::richtext {

enum class Mark { Bold, Italic, Underline, Strike, Code, Superscript, Subscript };
bool hasMark(const QTextCursor& cursor, Mark mark);
void setMark(QTextCursor& cursor, Mark mark, bool on);
/// An invalid colour takes it away.
void setColor(QTextCursor& cursor, const QColor& color);
/// Takes away all inline elements but links.
void clearFormatting(QTextCursor& cursor);

/// The `href` of the <a> at the cursor; null if there is none.
QString hrefAt(const QTextCursor& cursor);
/// Links the selection, or changes the link at the cursor, or else inserts the address. Empty takes the link away.
void setHref(QTextCursor& cursor, const QString& href);
/// `text` is "@UUID[...]{label}".
void insertDocumentLink(QTextCursor& cursor, const QString& text);
/// Inserts an element without content as an object: an <img>.
void insertObject(QTextCursor& cursor, prose::Element element);

/// "p", "h1" to "h6" or "pre".
QString textBlockAt(const QTextCursor& cursor);
void setTextBlock(QTextCursor& cursor, const QString& tag);
Qt::Alignment alignmentAt(const QTextCursor& cursor);
void setAlignment(QTextCursor& cursor, Qt::Alignment alignment);

/// "ul", "ol" or nothing.
QString listAt(const QTextCursor& cursor);
/// Makes the paragraphs items of such a list, or takes them out of it if they are.
void toggleList(QTextCursor& cursor, const QString& tag);
/// False if there is no list item to move.
bool indentItems(QTextCursor& cursor);
bool outdentItems(QTextCursor& cursor);

bool isInQuote(const QTextCursor& cursor);
void toggleQuote(QTextCursor& cursor);
void insertRule(QTextCursor& cursor);

enum class Secrecy { None, Hidden, Revealed };
Secrecy secrecyAt(const QTextCursor& cursor);
/// Makes the paragraphs a secret; or reveals, hides or removes the whole secret at the cursor, keeping its text.
void setSecrecy(QTextCursor& cursor, Secrecy secrecy);

/// Deletes the selection, but leaves the rest of a secret that it ends in apart from the text before. Call it also
/// before typing over a selection, and to cut.
void removeSelection(QTextCursor& cursor);
/// What Enter does: the next paragraph or list item; in an empty last one, the way out of its list, quote or secret.
void breakParagraph(QTextCursor& cursor);
/// What Backspace does at the start of a list item, quote, secret or heading, and Delete before a secret's edge: never
/// does it pull a secret's text out. False if the key is to act as usual.
bool handleBackspace(QTextCursor& cursor);
bool handleDelete(QTextCursor& cursor);

void insertTable(QTextCursor& cursor, int rows, int columns);
enum class TableCommand {
    RowAbove,
    RowBelow,
    ColumnBefore,
    ColumnAfter,
    RemoveRows,
    RemoveColumns,
    RemoveTable,
    ToggleHeader,
    MergeCells,
    SplitCell
};
/// Does nothing outside a table.
void changeTable(QTextCursor& cursor, TableCommand command);

} // namespace sheetsmith::ui::richtext
