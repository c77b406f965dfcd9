#include "ui/richtext/decorations.h"

#include "ui/richtext/inks.h"

#include <QAbstractTextDocumentLayout>
#include <QCoreApplication>
#include <QPainter>
#include <QTextTable>

namespace sheetsmith::ui {
namespace {

constexpr qreal markerRoom = 26;
constexpr qreal barRoom = 14;
constexpr qreal secretLabelHeight = 13;

QString romanNumeral(qint64 number)
{
    static const QList<std::pair<int, QString>> digits = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
                                                          {90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
                                                          {5, "v"},    {4, "iv"},   {1, "i"}};
    QString text;
    for (const auto& [value, digit] : digits) {
        for (; number >= value; number -= value)
            text += digit;
    }
    return text;
}

QString itemNumeral(qint64 number, const QString& type)
{
    QString text;
    if (type.toLower() == u"a") {
        for (qint64 rest = number; rest > 0; rest = (rest - 1) / 26)
            text.prepend(QChar(char16_t('a' + (rest - 1) % 26)));
    } else if (type.toLower() == u"i" && number < 4000) {
        text = romanNumeral(number);
    }
    if (text.isEmpty())
        return QString::number(number);
    return type.front().isUpper() ? text.toUpper() : text;
}

/// Goes through the paragraphs and tables of the document or of one cell, opening and closing their elements.
class DecorationWalk
{
public:
    DecorationWalk(const RichDocument& document, QList<Decoration>& found)
        : m_document(document)
        , m_found(found)
    {}

    /// Returns where the content ends.
    qreal run(QTextFrame::iterator item, qreal left, qreal right)
    {
        m_left = left;
        m_right = right;
        for (; !item.atEnd(); ++item) {
            if (const auto* table = qobject_cast<QTextTable*>(item.currentFrame()))
                visitTable(*table);
            else if (item.currentBlock().isValid())
                visitBlock(item.currentBlock());
        }
        closeDownTo(0);
        return m_bottom;
    }

private:
    struct Open {
        int index = 0;
        prose::Element element;
        /// Where its content starts.
        qreal left = 0;
        qsizetype box = -1;
        /// Of a list: the places of its markers, and the numbers that items ask for.
        QList<std::pair<qsizetype, std::optional<int>>> items = {};
    };

    static std::optional<int> numberIn(const prose::Element& element, const QString& attribute)
    {
        bool isNumber = false;
        const int number = element.attribute(attribute).toInt(&isNumber);
        return isNumber ? std::optional(number) : std::nullopt;
    }

    QRectF rectOf(const QTextBlock& block) const { return m_document.documentLayout()->blockBoundingRect(block); }

    void visitBlock(const QTextBlock& block)
    {
        const QTextLayout& lines = *block.layout();
        // Qt needs a block on either side of a table, and gives it no room while it is empty.
        const bool precedesTable =
            m_document.frameAt(block.position() + 1)->parentFrame() == m_document.frameAt(block.position());
        const bool followsTable = block.position() > 0 && m_document.frameAt(block.position() - 1)->parentFrame() ==
                                                              m_document.frameAt(block.position());
        const qreal top = rectOf(block).top();
        if (lines.lineCount() == 0 || (block.length() == 1 && (precedesTable || followsTable)))
            return;
        const QTextLine first = lines.lineAt(0);
        enter(blocksOf(block.blockFormat()), top, top + first.y() + first.ascent());
        m_bottom = std::max(m_bottom, top + lines.lineAt(lines.lineCount() - 1).rect().bottom());
    }

    /// Measured by its cells, since frameBoundingRect() is off for a table.
    void visitTable(const QTextTable& table)
    {
        const qreal padding = table.format().cellPadding() + 1;
        const qreal top = rectOf(m_document.findBlock(table.firstPosition())).top();
        enter(blocksOf(table.format()), top - padding, top + QFontMetricsF(m_document.defaultFont()).ascent());
        for (int row = 0; row < table.rows(); ++row) {
            for (int column = 0; column < table.columns(); ++column) {
                const QTextTableCell cell = table.cellAt(row, column);
                const QTextBlock first = m_document.findBlock(cell.firstPosition());
                if (cell.row() != row || cell.column() != column || first.layout()->lineCount() == 0)
                    continue;
                const qreal left = rectOf(first).left();
                const qreal right = left + first.layout()->lineAt(0).rect().right();
                m_bottom =
                    std::max(m_bottom, DecorationWalk(m_document, m_found).run(cell.begin(), left, right) + padding);
            }
        }
    }

    void enter(const prose::Chain& chain, qreal top, qreal baseline)
    {
        qsizetype shared = 0;
        while (shared < std::min(chain.size(), m_open.size()) && m_open[shared].index == chain[shared])
            ++shared;
        closeDownTo(shared);
        for (const int index : chain.mid(shared))
            open(index, top, baseline);
    }

    void open(int index, qreal top, qreal baseline)
    {
        Open opened{index, m_document.element(index), m_open.isEmpty() ? m_left : m_open.last().left};
        const prose::Element& element = opened.element;
        std::optional<Decoration::Kind> kind;
        if (element.isSecret())
            kind = element.hasClass("revealed") ? Decoration::Kind::Revealed : Decoration::Kind::Secret;
        else if (element.tag == u"blockquote")
            kind = Decoration::Kind::Quote;
        else if (element.tag == u"aside" || element.tag == u"details")
            kind = Decoration::Kind::Frame;

        if (kind) {
            opened.box = m_found.size();
            m_found.append({*kind, QRectF(opened.left, top, m_right - opened.left, 0)});
            opened.left += barRoom;
        } else if (prose::isList(element.tag) || element.tag == u"dd") {
            opened.left += markerRoom;
        } else if (element.tag == u"li") {
            addMarker(element, QRectF(opened.left - markerRoom, baseline - 16, markerRoom, 16));
        }
        m_open.append(opened);
    }

    void addMarker(const prose::Element& item, const QRectF& rect)
    {
        const auto isList = [](const Open& open) { return prose::isList(open.element.tag); };
        const auto list = std::find_if(m_open.rbegin(), m_open.rend(), isList);
        if (list == m_open.rend())
            return;
        list->items.append({m_found.size(), numberIn(item, "value")});
        m_found.append({list->element.tag == u"ol" ? Decoration::Kind::Number : Decoration::Kind::Bullet,
                        rect,
                        {},
                        int(std::count_if(m_open.begin(), m_open.end(), isList)) - 1});
    }

    void closeDownTo(qsizetype depth)
    {
        while (m_open.size() > depth) {
            const Open closed = m_open.takeLast();
            if (closed.box >= 0)
                m_found[closed.box].rect.setBottom(m_bottom);
            if (closed.element.tag == u"ol")
                number(closed);
        }
    }

    void number(const Open& list)
    {
        const QList<html::Attribute>& attributes = list.element.attributes;
        const bool reversed = std::any_of(attributes.begin(), attributes.end(),
                                          [](const html::Attribute& each) { return each.name == u"reversed"; });
        qint64 next = numberIn(list.element, "start").value_or(reversed ? int(list.items.size()) : 1);
        for (const auto& [marker, value] : list.items) {
            next = value ? *value : next;
            m_found[marker].text = itemNumeral(next, list.element.attribute("type")) + '.';
            next += reversed ? -1 : 1;
        }
    }

    const RichDocument& m_document;
    QList<Decoration>& m_found;
    QList<Open> m_open;
    qreal m_left = 0;
    qreal m_right = 0;
    qreal m_bottom = 0;
};

void paintBullet(QPainter& painter, const Decoration& bullet, const QColor& ink)
{
    const QPointF middle(bullet.rect.right() - 11,
                         bullet.rect.bottom() - QFontMetricsF(painter.font()).xHeight() / 2 - 0.5);
    const QRectF dot(middle - QPointF(2, 2), QSizeF(4, 4));
    painter.setPen(ink);
    painter.setBrush(bullet.depth == 1 ? QBrush() : QBrush(ink));
    if (bullet.depth < 2)
        painter.drawEllipse(dot);
    else
        painter.fillRect(dot, ink);
}

void paintSecret(QPainter& painter, const QRectF& text, const QString& label, const QColor& ink, const QColor& ground)
{
    const QRectF box = text.adjusted(0.5, -6.5, 3.5, 5.5);
    painter.setPen(Inks::wash(ink, 110));
    painter.setBrush(Inks::wash(ink, 22));
    painter.drawRoundedRect(box, 4, 4);

    // The label sits on the edge, since Qt gives the first paragraph no top margin.
    QFont font = painter.font();
    font.setPixelSize(10);
    font.setBold(true);
    const QRectF plate(text.left() + barRoom - 5, text.top() - secretLabelHeight,
                       QFontMetricsF(font).horizontalAdvance(label) + 12, secretLabelHeight);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawRoundedRect(plate, 4, 4);
    painter.setFont(font);
    painter.setPen(ground);
    painter.drawText(plate, Qt::AlignCenter, label);
}

} // namespace

QList<Decoration> decorationsOf(const RichDocument& document)
{
    QList<Decoration> found;
    const qreal margin = document.documentMargin();
    DecorationWalk(document, found).run(document.rootFrame()->begin(), margin, document.size().width() - margin);
    return found;
}

void paintDecoration(QPainter& painter, const Decoration& decoration, const QPalette& palette)
{
    const Inks inks(palette);
    const QRectF& rect = decoration.rect;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    switch (decoration.kind) {
    case Decoration::Kind::Bullet:
        paintBullet(painter, decoration, inks.text);
        break;
    case Decoration::Kind::Number:
        painter.setPen(inks.text);
        painter.drawText(rect.bottomRight() -
                             QPointF(QFontMetricsF(painter.font()).horizontalAdvance(decoration.text) + 5, 0),
                         decoration.text);
        break;
    case Decoration::Kind::Quote:
        painter.fillRect(QRectF(rect.left() + 2, rect.top(), 3, rect.height()), inks.line);
        break;
    case Decoration::Kind::Secret:
        paintSecret(painter, rect, QCoreApplication::translate("Decoration", "Secret"), inks.secret,
                    palette.color(QPalette::Base));
        break;
    case Decoration::Kind::Revealed:
        paintSecret(painter, rect, QCoreApplication::translate("Decoration", "Revealed"), inks.revealed,
                    palette.color(QPalette::Base));
        break;
    case Decoration::Kind::Frame:
        painter.setPen(inks.line);
        painter.setBrush(Inks::wash(inks.text, 8));
        painter.drawRoundedRect(rect.adjusted(0.5, -3.5, 3.5, 3.5), 4, 4);
        break;
    }
    painter.restore();
}

} // namespace sheetsmith::ui
