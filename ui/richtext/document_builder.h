#pragma once

#include "ui/richtext/rich_document.h"

namespace sheetsmith::ui::richtext {

/// Puts paragraphs, whose elements the document has already, at a cursor that stands at the end of a block. An empty
/// block there is used for the first. They all go inside `outer`, and the cursor ends after them.
void insertParagraphs(RichDocument& document, QTextCursor& cursor, const std::vector<prose::Paragraph>& paragraphs,
                      const prose::Chain& outer);

/// Puts only the characters of a paragraph at the cursor.
void insertRuns(RichDocument& document, QTextCursor& cursor, const std::vector<prose::Run>& runs);

/// Inserts a KeptObject or a LinkObject, and leaves the cursor ready for plain text.
void insertObjectMark(QTextCursor& cursor, QTextCharFormat format, RichObject type, const QVariant& content);

} // namespace sheetsmith::ui::richtext
