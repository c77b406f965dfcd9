#include "ui/richtext/document_builder.h"

#include "model/prose/table_grid.h"
#include "ui/richtext/document_link.h"
#include "ui/richtext/text_style.h"

#include <QRegularExpression>
#include <QTextTable>

#include <span>

namespace sheetsmith::ui::richtext {
namespace {

using Paragraphs = std::span<const prose::Paragraph>;

/// Positions in a chain, counted from its <table>.
enum TablePart { RowGroup = 1, Row = 2, Cell = 3, CellContent = 4 };

void insertTextWithLinks(QTextCursor& cursor, const QString& text, const QTextCharFormat& format)
{
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : DocumentLink::pattern().globalMatch(text)) {
        cursor.insertText(text.mid(done, match.capturedStart() - done), format);
        insertObjectMark(cursor, format, LinkObject, match.captured());
        done = match.capturedEnd();
    }
    cursor.insertText(text.mid(done), format);
}

/// The leading paragraphs that have the first one's element at this depth.
Paragraphs sharingElement(Paragraphs paragraphs, qsizetype depth)
{
    const auto differs = [&](const prose::Paragraph& one) {
        return one.blocks.value(depth, -1) != paragraphs.front().blocks.value(depth, -1);
    };
    return paragraphs.first(size_t(std::find_if(paragraphs.begin(), paragraphs.end(), differs) - paragraphs.begin()));
}

class Builder
{
public:
    Builder(RichDocument& document, QTextCursor& cursor)
        : m_document(document)
        , m_cursor(cursor)
    {}

    /// The chains count from `depth`, where the current table cell ends.
    void fill(Paragraphs paragraphs, qsizetype depth, const prose::Chain& outer)
    {
        bool isBlockFree = m_cursor.block().length() == 1;
        while (!paragraphs.empty()) {
            const prose::Chain& blocks = paragraphs.front().blocks;
            const qsizetype table = tableIn(blocks, depth);
            if (table < 0) {
                if (!std::exchange(isBlockFree, false))
                    m_cursor.insertBlock({}, {});
                m_document.setBlocks(m_cursor.block(), outer + blocks.mid(depth));
                insertRuns(m_document, m_cursor, paragraphs.front().runs);
                paragraphs = paragraphs.subspan(1);
                continue;
            }
            // A text document has a block before and after every table.
            if (std::exchange(isBlockFree, true))
                holdPlace(outer + blocks.mid(depth, table - depth));
            const Paragraphs rows = sharingElement(paragraphs, table);
            addTable(rows, table, outer + blocks.mid(depth, table + 1 - depth));
            paragraphs = paragraphs.subspan(rows.size());
        }
        if (isBlockFree)
            holdPlace(outer);
    }

private:
    void holdPlace(const prose::Chain& outer)
    {
        m_document.setBlocks(m_cursor.block(), outer + prose::Chain{m_document.addElement({"p", {}, {}, true})});
    }

    /// The depth of the outermost table whose rows hold the paragraph, or -1. A caption is an ordinary block.
    qsizetype tableIn(const prose::Chain& blocks, qsizetype depth) const
    {
        for (; depth + Row < blocks.size(); ++depth) {
            if (m_document.element(blocks[depth]).tag == u"table" &&
                m_document.element(blocks[depth + Row]).tag == u"tr")
                return depth;
        }
        return -1;
    }

    void addTable(Paragraphs paragraphs, qsizetype depth, const prose::Chain& own)
    {
        QList<prose::Chain> rows;
        QList<QList<QSize>> spans;
        QList<Paragraphs> cells;
        for (Paragraphs rest = paragraphs; !rest.empty();) {
            const prose::Chain& blocks = rest.front().blocks;
            if (const prose::Chain row = blocks.mid(depth + RowGroup, 2); rows.isEmpty() || rows.last() != row) {
                rows.append(row);
                spans.append(QList<QSize>());
            }
            const bool isCell = depth + Cell < blocks.size();
            if (isCell) {
                cells.append(sharingElement(rest, depth + Cell));
                spans.last().append(prose::spanOf(m_document.element(blocks[depth + Cell])));
            }
            rest = rest.subspan(isCell ? cells.last().size() : 1);
        }
        const auto grid = prose::layOutTable(spans);
        if (!grid)
            return;

        const prose::Chain before = blocksOf(m_cursor.blockFormat());
        QTextTableFormat format =
            tableStyle(m_document.elementsOf(own),
                       own.end() - std::mismatch(own.begin(), own.end(), before.begin(), before.end()).first);
        setChain(format, BlocksProperty, own);
        m_cursor.setCharFormat({});
        QTextTable* table = m_cursor.insertTable(grid->size.height(), grid->size.width(), format);
        for (const QRect& place : grid->cells) {
            if (place.size() != QSize(1, 1))
                table->mergeCells(place.y(), place.x(), place.height(), place.width());
        }
        for (qsizetype i = 0; i < cells.size(); ++i)
            fillCell(table->cellAt(grid->cells[i].y(), grid->cells[i].x()), cells[i], depth,
                     cells[i].front().blocks.mid(depth + RowGroup, Cell));
        for (int slot = 0; slot < table->rows() * table->columns(); ++slot) {
            const QTextTableCell cell = table->cellAt(slot / table->columns(), slot % table->columns());
            if (!cell.format().hasProperty(BlocksProperty))
                fillCell(cell, {}, depth, rows[cell.row()] + prose::Chain{m_document.addElement({"td"})});
        }
        m_cursor.setPosition(table->lastPosition() + 1);
    }

    void fillCell(QTextTableCell cell, Paragraphs content, qsizetype depth, const prose::Chain& own)
    {
        QTextCharFormat format = cell.format();
        setChain(format, BlocksProperty, own);
        if (content.empty())
            format.setProperty(PaddingProperty, true);
        cell.setFormat(format);
        m_cursor.setPosition(cell.firstPosition());
        fill(content, depth + CellContent, {});
    }

    RichDocument& m_document;
    QTextCursor& m_cursor;
};

} // namespace

void insertParagraphs(RichDocument& document, QTextCursor& cursor, const std::vector<prose::Paragraph>& paragraphs,
                      const prose::Chain& outer)
{
    Builder(document, cursor).fill(paragraphs, 0, outer);
}

void insertRuns(RichDocument& document, QTextCursor& cursor, const std::vector<prose::Run>& runs)
{
    for (const prose::Run& run : runs) {
        const QTextCharFormat format = document.textFormat(cursor.block(), run.inlines);
        QString text;
        for (const prose::Character& character : run.characters) {
            if (character.object < 0) {
                text += QChar::fromUcs4(character.code);
                continue;
            }
            insertTextWithLinks(cursor, std::exchange(text, {}), format);
            insertObjectMark(cursor, format, KeptObject, character.object);
        }
        insertTextWithLinks(cursor, text, format);
    }
}

void insertObjectMark(QTextCursor& cursor, QTextCharFormat format, RichObject type, const QVariant& content)
{
    const QTextCharFormat plain = format;
    format.setObjectType(type);
    format.setProperty(type == LinkObject ? LinkProperty : ElementProperty, content);

    cursor.insertText(QString(QChar::ObjectReplacementCharacter), format);
    cursor.setCharFormat(plain);
}

} // namespace sheetsmith::ui::richtext
