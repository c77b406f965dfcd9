#pragma once

#include "model/prose/prose.h"

class QTextCursor;
class QTextDocument;

namespace sheetsmith::ui::richtext {

/// What a document holds, or the part of it that is selected. `elements` are the document's.
prose::Prose proseOf(const QTextDocument& document, const QList<prose::Element>& elements,
                     const QTextCursor* selection);

} // namespace sheetsmith::ui::richtext
