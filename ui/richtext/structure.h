#pragma once

#include "ui/richtext/rich_document.h"

#include <QTextBlock>

#include <functional>
#include <optional>

class QTextTable;

/// Finds and changes the blocks around a cursor.
namespace sheetsmith::ui::richtext {

RichDocument& documentOf(const QTextCursor& cursor);

/// Makes all that happens in its lifetime one undo step.
class UndoStep
{
public:
    explicit UndoStep(const QTextCursor& cursor)
        : m_cursor(cursor)
    {
        m_cursor.beginEditBlock();
    }
    ~UndoStep() { m_cursor.endEditBlock(); }
    Q_DISABLE_COPY_MOVE(UndoStep)

private:
    QTextCursor m_cursor;
};

/// A block, or a whole table.
struct Unit {
    QTextBlock block;
    QTextTable* table = nullptr;

    prose::Chain chain() const;
    void setChain(RichDocument& document, const prose::Chain& chain) const;
    bool overlaps(int from, int to) const;
};

/// The units of one table cell, or of the document itself, and which of them are selected.
struct Scope {
    QList<Unit> units;
    qsizetype first = 0;
    qsizetype last = 0;

    QList<Unit> selected() const { return units.mid(first, last + 1 - first); }
    /// Puts `replacement` in the place of an element, in every unit that has it.
    void replace(RichDocument& document, int element, const prose::Chain& replacement) const;
};

/// The innermost scope that holds the whole selection, then those around it.
QList<Scope> scopesAround(const QTextCursor& cursor);
QList<QTextBlock> selectedBlocks(const QTextCursor& cursor);

/// The elements from the document down to the table cell that holds a block; none outside tables.
prose::Chain cellChainOf(const QTextBlock& block);
/// A chain without the paragraph's own element.
prose::Chain containersOf(const RichDocument& document, const prose::Chain& chain);
/// Adds a <p> to a chain whose text lies bare in a container.
prose::Chain withTextBlock(RichDocument& document, const prose::Chain& chain);

using ElementTest = std::function<bool(const prose::Element&)>;
/// The position of the innermost element that passes, or -1.
qsizetype innermost(const RichDocument& document, const prose::Chain& chain, const ElementTest& test);

struct Enclosure {
    Scope scope;
    int element;
};
/// The innermost element around the start of the selection that passes.
std::optional<Enclosure> enclosureOf(const QTextCursor& cursor, const ElementTest& test);

} // namespace sheetsmith::ui::richtext
