#include "ui/richtext/commands.h"
#include "ui/richtext/structure.h"

#include <QTextTable>

namespace sheetsmith::ui::richtext {
namespace {

/// Positions in a cell's chain.
enum CellPart { GroupOfCell, RowOfCell, OwnOfCell };

void setCellChain(RichDocument& document, QTextTableCell cell, const prose::Chain& chain)
{
    QTextCharFormat format = cell.format();
    setChain(format, BlocksProperty, chain);
    format.clearProperty(PaddingProperty);
    cell.setFormat(format);
    for (auto item = cell.begin(); !item.atEnd(); ++item) {
        if (const QTextBlock block = item.currentBlock(); !item.currentFrame())
            document.setBlocks(block, blocksOf(block.blockFormat()));
    }
}

/// A cell that Qt added gets the look of its model, without the model's content, id or span.
void adopt(RichDocument& document, const QTextTableCell& cell, const prose::Chain& row, int model,
           const QString& tag = {})
{
    prose::Element own{tag.isEmpty() ? document.element(model).tag : tag};
    own.setStyle("text-align", document.element(model).style("text-align"));
    document.setBlocks(cell.firstCursorPosition().block(), {});
    setCellChain(document, cell, row + prose::Chain{document.addElement(own)});
}

prose::Chain chainOfCell(RichDocument& document, const QTextTableCell& cell)
{
    const prose::Chain chain = blocksOf(cell.format());
    return chain.size() > OwnOfCell
               ? chain
               : prose::Chain{document.addElement({"tbody"}), document.addElement({"tr"}), document.addElement({"td"})};
}

void addRow(RichDocument& document, QTextTable& table, int model, int index)
{
    // A row below the head belongs to the body.
    const auto isInHead = [&](int row) {
        return document.element(chainOfCell(document, table.cellAt(row, 0))[GroupOfCell]).tag == u"thead";
    };
    if (index > model && index < table.rows() && isInHead(model) && !isInHead(index))
        model = index;
    const bool startsBody = index == table.rows() && isInHead(model);
    QList<prose::Chain> models;
    for (int column = 0; column < table.columns(); ++column)
        models.append(chainOfCell(document, table.cellAt(model, column)));
    table.insertRows(index, 1);
    const prose::Chain row{startsBody ? document.addElement({"tbody"}) : models.first()[GroupOfCell],
                           document.addElement({"tr"})};
    for (int column = 0; column < table.columns(); ++column) {
        if (const QTextTableCell cell = table.cellAt(index, column); cell.row() == index && cell.rowSpan() == 1)
            adopt(document, cell, row, models[column][OwnOfCell], startsBody ? "td" : "");
    }
}

/// The row's own elements, from a cell that starts in it.
prose::Chain rowChainAt(RichDocument& document, const QTextTable& table, int row)
{
    for (int column = 0; column < table.columns(); ++column) {
        if (const QTextTableCell cell = table.cellAt(row, column); cell.row() == row)
            return chainOfCell(document, cell).first(OwnOfCell);
    }
    return {chainOfCell(document, table.cellAt(row, 0))[GroupOfCell], document.addElement({"tr"})};
}

void addColumn(RichDocument& document, QTextTable& table, int model, int index)
{
    QList<prose::Chain> models;
    for (int row = 0; row < table.rows(); ++row)
        models.append(rowChainAt(document, table, row) << chainOfCell(document, table.cellAt(row, model))[OwnOfCell]);
    table.insertColumns(index, 1);
    for (int row = 0; row < table.rows(); ++row) {
        if (const QTextTableCell cell = table.cellAt(row, index); cell.column() == index && cell.columnSpan() == 1)
            adopt(document, cell, models[row].first(OwnOfCell), models[row][OwnOfCell]);
    }
}

void toggleHeader(RichDocument& document, const QTextTable& table, const QRect& cells)
{
    const bool isHeader =
        document.element(chainOfCell(document, table.cellAt(cells.y(), cells.x()))[OwnOfCell]).tag == u"th";
    for (int slot = 0; slot < cells.width() * cells.height(); ++slot) {
        const QTextTableCell cell = table.cellAt(cells.y() + slot / cells.width(), cells.x() + slot % cells.width());
        prose::Chain chain = chainOfCell(document, cell);
        prose::Element own = document.element(chain[OwnOfCell]);
        own.tag = isHeader ? "td" : "th";
        chain[OwnOfCell] = document.addElement(own);
        setCellChain(document, cell, chain);
    }
}

void splitCell(RichDocument& document, QTextTable& table, const QTextTableCell& merged)
{
    const QRect area(merged.column(), merged.row(), merged.columnSpan(), merged.rowSpan());
    const int model = chainOfCell(document, merged)[OwnOfCell];
    QList<prose::Chain> rows;
    for (int row = area.top(); row <= area.bottom(); ++row)
        rows.append(rowChainAt(document, table, row));
    table.splitCell(area.y(), area.x(), 1, 1);
    for (int slot = 1; slot < area.width() * area.height(); ++slot)
        adopt(document, table.cellAt(area.y() + slot / area.width(), area.x() + slot % area.width()),
              rows[slot / area.width()], model);
}

/// Its caption goes with it, and the blocks around it stay apart.
void removeTable(RichDocument& document, const QTextTable& table)
{
    const prose::Chain chain = blocksOf(table.format());
    const prose::Chain after = blocksOf(document.findBlock(table.lastPosition() + 1).blockFormat());
    QTextBlock before = document.findBlock(table.firstPosition() - 1);
    const auto isCaption = [&](const QTextBlock& block) {
        return !chain.isEmpty() && blocksOf(block.blockFormat()).contains(chain.last());
    };
    while (isCaption(before) && isCaption(before.previous()))
        before = before.previous();
    const bool takesBefore = isCaption(before) || before.length() == 1;
    const prose::Chain kept = blocksOf(before.blockFormat());

    QTextCursor cursor(before);
    cursor.setPosition(takesBefore ? before.position() : table.firstPosition() - 1);
    cursor.setPosition(table.lastPosition() + 1, QTextCursor::KeepAnchor);
    cursor.removeSelectedText();
    if (!takesBefore) {
        cursor.insertBlock({}, {});
        document.setBlocks(cursor.block().previous(), kept);
    }
    document.setBlocks(cursor.block(), after);
}

} // namespace

void insertTable(QTextCursor& cursor, int rows, int columns)
{
    const auto rowOf = [columns](const QString& tag) {
        return "<tr>" + QString("<%1></%1>").arg(tag).repeated(columns) + "</tr>";
    };
    const QString body = "<tbody>" + rowOf("td").repeated(std::max(1, rows - 1)) + "</tbody>";
    if (!documentOf(cursor).insertHtml(
            cursor, "<table>" + (rows > 1 ? "<thead>" + rowOf("th") + "</thead>" : QString()) + body + "</table>"))
        return;
    if (const auto* table = qobject_cast<QTextTable*>(cursor.document()->frameAt(cursor.position() - 1)))
        cursor.setPosition(table->firstPosition());
}

void changeTable(QTextCursor& cursor, TableCommand command)
{
    QTextTable* table = cursor.currentTable();
    if (!table)
        return;
    RichDocument& document = documentOf(cursor);
    const UndoStep step(cursor);
    const QTextTableCell cell = table->cellAt(cursor);
    QRect area(cell.column(), cell.row(), cell.columnSpan(), cell.rowSpan());
    if (cursor.hasComplexSelection()) {
        int row = 0, rows = 0, column = 0, columns = 0;
        cursor.selectedTableCells(&row, &rows, &column, &columns);
        area = {column, row, columns, rows};
    }
    if ((command == TableCommand::RemoveRows && area.height() == table->rows()) ||
        (command == TableCommand::RemoveColumns && area.width() == table->columns()))
        command = TableCommand::RemoveTable;

    switch (command) {
    case TableCommand::RowAbove:
        return addRow(document, *table, area.top(), area.top());
    case TableCommand::RowBelow:
        return addRow(document, *table, area.bottom(), area.bottom() + 1);
    case TableCommand::ColumnBefore:
        return addColumn(document, *table, area.left(), area.left());
    case TableCommand::ColumnAfter:
        return addColumn(document, *table, area.right(), area.right() + 1);
    case TableCommand::RemoveRows:
        return table->removeRows(area.y(), area.height());
    case TableCommand::RemoveColumns:
        return table->removeColumns(area.x(), area.width());
    case TableCommand::RemoveTable:
        return removeTable(document, *table);
    case TableCommand::ToggleHeader:
        return toggleHeader(document, *table,
                            cursor.hasComplexSelection() ? area : QRect(0, area.y(), table->columns(), 1));
    case TableCommand::MergeCells:
        return table->mergeCells(cursor);
    case TableCommand::SplitCell:
        return splitCell(document, *table, cell);
    }
}

} // namespace sheetsmith::ui::richtext
