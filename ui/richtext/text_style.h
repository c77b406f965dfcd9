#pragma once

#include "model/prose/prose.h"
#include "ui/richtext/commands.h"

#include <QTextFormat>

/// How elements look. Each list of elements runs from the outermost in.
namespace sheetsmith::ui::richtext {

/// Whether the element gives its text this mark, by its tag or by its style.
bool givesMark(const prose::Element& element, Mark mark);
/// The tag that the editor writes for it.
QString tagOf(Mark mark);
/// What is left of an element without the mark; a <span> without attributes, if nothing is.
prose::Element withoutMark(prose::Element element, Mark mark);

/// The properties that characterStyle() may set.
const QList<int>& characterStyleProperties();
/// For text inside these blocks and inline elements.
QTextCharFormat characterStyle(const QList<prose::Element>& elements);
/// `around` holds the table cell that the block is in, and `own` the rest. `opened` of those start at this block.
QTextBlockFormat blockStyle(const QList<prose::Element>& around, const QList<prose::Element>& own, qsizetype opened);
QTextTableFormat tableStyle(const QList<prose::Element>& own, qsizetype opened);

} // namespace sheetsmith::ui::richtext
