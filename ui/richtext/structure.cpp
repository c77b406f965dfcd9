#include "ui/richtext/structure.h"

#include "ui/richtext/text_style.h"

#include <QTextTable>

namespace sheetsmith::ui::richtext {
namespace {

/// From the inside out.
QList<QTextTable*> tablesAround(const QTextDocument& document, int position)
{
    QList<QTextTable*> tables;
    // frameAt() does not know a new table until the edit block has ended. A removed table starts at zero.
    for (QTextTable* table : document.findChildren<QTextTable*>(Qt::FindDirectChildrenOnly)) {
        if (table->firstPosition() > 0 && table->firstPosition() <= position && position <= table->lastPosition())
            tables.append(table);
    }
    std::sort(tables.begin(), tables.end(), [](const QTextTable* one, const QTextTable* other) {
        return one->firstPosition() > other->firstPosition();
    });
    return tables;
}

Scope scopeOf(QTextFrame::iterator item, int from, int to)
{
    Scope scope{{}, -1, -1};
    for (; !item.atEnd(); ++item) {
        const Unit unit{item.currentBlock(), qobject_cast<QTextTable*>(item.currentFrame())};
        if (unit.overlaps(from, to)) {
            scope.last = scope.units.size();
            scope.first = scope.first < 0 ? scope.last : scope.first;
        }
        scope.units.append(unit);
    }
    return scope;
}

/// A selection that ends at the very start of a block does not take that block in.
int lastSelected(const QTextCursor& cursor)
{
    const int end = cursor.selectionEnd();
    return cursor.hasSelection() && !cursor.hasComplexSelection() && cursor.document()->findBlock(end).position() == end
               ? end - 1
               : end;
}

} // namespace

RichDocument& documentOf(const QTextCursor& cursor)
{
    return *qobject_cast<RichDocument*>(cursor.document());
}

prose::Chain Unit::chain() const
{
    return table ? blocksOf(table->format()) : blocksOf(block.blockFormat());
}

void Unit::setChain(RichDocument& document, const prose::Chain& chain) const
{
    if (!table) {
        document.setBlocks(block, chain);
        return;
    }
    const prose::Chain before = blocksOf(document.findBlock(table->firstPosition() - 1).blockFormat());
    QTextTableFormat format =
        tableStyle(document.elementsOf(chain),
                   chain.end() - std::mismatch(chain.begin(), chain.end(), before.begin(), before.end()).first);
    ui::setChain(format, BlocksProperty, chain);
    table->setFormat(format);
}

bool Unit::overlaps(int from, int to) const
{
    return table ? table->firstPosition() <= to && table->lastPosition() >= from
                 : block.position() <= to && block.position() + block.length() > from;
}

void Scope::replace(RichDocument& document, int element, const prose::Chain& replacement) const
{
    for (const Unit& unit : units) {
        const prose::Chain chain = unit.chain();
        if (const qsizetype at = chain.indexOf(element); at >= 0) {
            const prose::Chain changed = chain.first(at) + replacement + chain.sliced(at + 1);
            unit.setChain(document,
                          replacement.isEmpty() && at + 1 == chain.size() ? withTextBlock(document, changed) : changed);
        }
    }
}

QList<Scope> scopesAround(const QTextCursor& cursor)
{
    const int from = cursor.selectionStart();
    const int to = lastSelected(cursor);
    QList<Scope> scopes;
    for (const QTextTable* table : tablesAround(*cursor.document(), from)) {
        if (const QTextTableCell cell = table->cellAt(from); cell.lastPosition() >= to)
            scopes.append(scopeOf(cell.begin(), from, to));
    }
    return scopes << scopeOf(cursor.document()->rootFrame()->begin(), from, to);
}

QList<QTextBlock> selectedBlocks(const QTextCursor& cursor)
{
    QList<QTextBlock> blocks;
    const auto collect = [&](int from, int to) {
        for (QTextBlock block = cursor.document()->findBlock(from); block.isValid() && block.position() <= to;
             block = block.next()) {
            if (!cursor.hasComplexSelection() || !blocks.contains(block))
                blocks.append(block);
        }
    };
    if (!cursor.hasComplexSelection()) {
        collect(cursor.selectionStart(), lastSelected(cursor));
        return blocks;
    }
    int row = 0, rows = 0, column = 0, columns = 0;
    cursor.selectedTableCells(&row, &rows, &column, &columns);
    for (int slot = 0; slot < rows * columns; ++slot) {
        const QTextTableCell cell = cursor.currentTable()->cellAt(row + slot / columns, column + slot % columns);
        collect(cell.firstPosition(), cell.lastPosition());
    }
    return blocks;
}

prose::Chain cellChainOf(const QTextBlock& block)
{
    prose::Chain chain;
    for (const QTextTable* table : tablesAround(*block.document(), block.position()))
        chain = blocksOf(table->format()) + blocksOf(table->cellAt(block.position()).format()) + chain;
    return chain;
}

prose::Chain containersOf(const RichDocument& document, const prose::Chain& chain)
{
    if (chain.isEmpty())
        return chain;
    const QString tag = document.element(chain.last()).tag;
    return tag.isEmpty() || prose::isTextBlock(tag) ? chain.first(chain.size() - 1) : chain;
}

prose::Chain withTextBlock(RichDocument& document, const prose::Chain& chain)
{
    return containersOf(document, chain) == chain ? chain + prose::Chain{document.addElement({"p"})} : chain;
}

qsizetype innermost(const RichDocument& document, const prose::Chain& chain, const ElementTest& test)
{
    return chain.rend() -
           std::find_if(chain.rbegin(), chain.rend(), [&](int index) { return test(document.element(index)); }) - 1;
}

std::optional<Enclosure> enclosureOf(const QTextCursor& cursor, const ElementTest& test)
{
    for (const Scope& scope : scopesAround(cursor)) {
        const prose::Chain chain = scope.units.value(scope.first).chain();
        if (const qsizetype at = innermost(documentOf(cursor), chain, test); at >= 0)
            return Enclosure{scope, chain[at]};
    }
    return {};
}

} // namespace sheetsmith::ui::richtext
