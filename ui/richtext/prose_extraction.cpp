#include "ui/richtext/prose_extraction.h"

#include "model/prose/table_grid.h"
#include "ui/richtext/rich_document.h"

#include <QTextTable>

namespace sheetsmith::ui::richtext {
namespace {

class Extractor
{
public:
    Extractor(const QList<prose::Element>& elements, const QTextCursor* selection)
        : result{elements}
    {
        if (!selection)
            return;
        if (selection->hasComplexSelection()) {
            int row = 0, rows = 0, column = 0, columns = 0;
            selection->selectedTableCells(&row, &rows, &column, &columns);
            m_selectedTable = selection->currentTable();
            m_selectedCells = {column, row, columns, rows};
            m_from = m_selectedTable->firstPosition();
            m_to = m_selectedTable->lastPosition();
        } else {
            m_from = selection->selectionStart();
            m_to = selection->selectionEnd();
        }
    }

    void walk(QTextFrame::iterator item, const prose::Chain& outer)
    {
        for (; !item.atEnd(); ++item) {
            if (const auto* table = qobject_cast<QTextTable*>(item.currentFrame()))
                addTable(*table, outer + blocksOf(table->format()));
            else if (item.currentFrame())
                walk(item.currentFrame()->begin(), outer);
            else
                addBlock(item.currentBlock(), outer);
        }
    }

    prose::Prose result;

private:
    void addBlock(const QTextBlock& block, const prose::Chain& outer)
    {
        if (block.position() > m_to || block.position() + block.length() <= m_from)
            return;
        prose::Paragraph& paragraph = addParagraph(outer + blocksOf(block.blockFormat()));
        for (auto piece = block.begin(); !piece.atEnd(); ++piece) {
            const QTextFragment fragment = piece.fragment();
            const int from = std::clamp(m_from - fragment.position(), 0, fragment.length());
            const int to = std::clamp(m_to - fragment.position(), from, fragment.length());
            if (prose::Run run = runOf(fragment.text().mid(from, to - from), fragment.charFormat());
                !run.characters.empty())
                paragraph.runs.push_back(std::move(run));
        }
    }

    static prose::Run runOf(QString text, const QTextCharFormat& format)
    {
        const bool isKept = format.objectType() == KeptObject;
        if (!isKept)
            text.replace(QChar::ObjectReplacementCharacter,
                         format.objectType() == LinkObject ? format.stringProperty(LinkProperty) : QString());
        prose::Run run{inlinesOf(format)};
        for (const char32_t code : text.toUcs4())
            run.characters.push_back(
                {code, code == prose::objectMark && isKept ? format.intProperty(ElementProperty) : -1});
        return run;
    }

    prose::Paragraph& addParagraph(const prose::Chain& blocks)
    {
        return result.paragraphs.emplace_back(prose::Paragraph{blocks, {}, std::exchange(m_freshFrom, never)});
    }

    /// Rows and cells are told apart by their place, since those that Qt adds copy their neighbours' elements.
    void addTable(const QTextTable& table, const prose::Chain& outer)
    {
        prose::Chain rowChain{add({"tbody"}), -1};
        for (int row = 0; row < table.rows(); ++row) {
            QList<QTextTableCell> cells = cellsStartingIn(table, row);
            const prose::Chain named = cells.isEmpty() ? prose::Chain() : blocksOf(cells.first().format());
            rowChain = named.size() == 3 ? named.first(2) : prose::Chain{rowChain.first(), add({"tr"})};
            while (!cells.isEmpty() && cells.last().format().boolProperty(PaddingProperty) &&
                   cells.last().firstPosition() == cells.last().lastPosition())
                cells.removeLast();
            m_freshFrom = std::min(m_freshFrom, outer.size() + 1);
            if (cells.isEmpty() && table.firstPosition() > m_from && table.lastPosition() < m_to)
                addParagraph(outer + rowChain);
            for (const QTextTableCell& cell : std::as_const(cells)) {
                if (&table == m_selectedTable && !m_selectedCells.contains(cell.column(), row))
                    continue;
                m_freshFrom = std::min(m_freshFrom, outer.size() + 2);
                walk(cell.begin(), outer + rowChain + prose::Chain{elementOf(cell)});
            }
        }
        m_freshFrom = never;
    }

    static QList<QTextTableCell> cellsStartingIn(const QTextTable& table, int row)
    {
        QList<QTextTableCell> cells;
        for (int column = 0; column < table.columns(); ++column) {
            if (const QTextTableCell cell = table.cellAt(row, column); cell.row() == row && cell.column() == column)
                cells.append(cell);
        }
        return cells;
    }

    int elementOf(const QTextTableCell& cell)
    {
        const int index = blocksOf(cell.format()).value(2, -1);
        prose::Element element = index < 0 ? prose::Element{"td"} : result.elements.at(index);
        if (index >= 0 && prose::spanOf(element) == QSize(cell.columnSpan(), cell.rowSpan()))
            return index;
        element.setAttribute("colspan", cell.columnSpan() > 1 ? QString::number(cell.columnSpan()) : QString());
        element.setAttribute("rowspan", cell.rowSpan() > 1 ? QString::number(cell.rowSpan()) : QString());
        return add(element);
    }

    int add(const prose::Element& element)
    {
        result.elements.append(element);
        return int(result.elements.size() - 1);
    }

    static constexpr qsizetype never = std::numeric_limits<qsizetype>::max();

    int m_from = 0;
    int m_to = std::numeric_limits<int>::max();
    const QTextTable* m_selectedTable = nullptr;
    QRect m_selectedCells;
    qsizetype m_freshFrom = never;
};

} // namespace

prose::Prose proseOf(const QTextDocument& document, const QList<prose::Element>& elements, const QTextCursor* selection)
{
    Extractor extractor(elements, selection);
    extractor.walk(document.rootFrame()->begin(), {});
    return std::move(extractor.result);
}

} // namespace sheetsmith::ui::richtext
