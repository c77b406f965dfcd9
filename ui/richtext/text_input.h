#pragma once

#include "ui/richtext/document_link.h"
#include "ui/richtext/rich_document.h"

class QMimeData;

/// How text comes into a RichDocument from the keyboard and the clipboard, and how it goes out.
namespace sheetsmith::ui::richtext {

/// The format of the character that starts at a position.
QTextCharFormat characterFormatAt(const QTextDocument& document, int position);

/// Replaces the selection. The text takes the inline elements at the cursor, but continues no object and no link.
void typeText(QTextCursor& cursor, const QString& text);

/// The selection as HTML and as plain text. The caller owns it.
QMimeData* copyOf(const QTextCursor& selection, LinkTargets& targets);
bool canPaste(const QMimeData& data);
/// Each is one undo step. What is refused changes nothing.
Status paste(QTextCursor& cursor, const QMimeData& data, LinkTargets& targets);
Status pastePlainText(QTextCursor& cursor, QString text);

} // namespace sheetsmith::ui::richtext
