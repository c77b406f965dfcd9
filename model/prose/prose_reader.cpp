#include "model/html/elements.h"
#include "model/html/entities.h"
#include "model/html/parser.h"
#include "model/html/serializer.h"
#include "model/prose/prose.h"
#include "model/prose/table_grid.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace sheetsmith::prose {
namespace {

using html::Node;

bool isBlockTag(const QString& tag)
{
    static const auto tags = html::nameSet(
        "address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form "
        "h1 h2 h3 h4 h5 h6 header hr li main menu nav ol p pre secret-block section summary table tbody td tfoot th "
        "thead tr ul");
    return tags.contains(tag);
}

bool isKeptWhole(const Node& node)
{
    static const auto tags =
        html::nameSet("audio button canvas datalist fieldset form map meter object picture progress ruby select video");
    const bool isCustom = node.tag.contains(u'-') && !isBlockTag(node.tag) && node.tag != u"enriched-content";
    const bool isIconOrAnchor =
        node.children.empty() && !node.attributes.isEmpty() && (node.tag == u"i" || node.tag == u"a");
    return node.kind == Node::Kind::Comment || tags.contains(node.tag) || isCustom || isIconOrAnchor ||
           html::isVoid(node.tag) || html::holdsRawText(node.tag) || html::isUnseen(node.tag);
}

bool standsAsBlock(const Node& node)
{
    return isBlockTag(node.tag) ||
           (!isKeptWhole(node) && std::any_of(node.children.begin(), node.children.end(), standsAsBlock));
}

/// What a table holds besides its rows and cells, and that nobody sees.
bool isTableFiller(const Node& node)
{
    return node.kind == Node::Kind::Comment || node.tag == u"colgroup" ||
           (node.kind == Node::Kind::Text && std::all_of(node.text.begin(), node.text.end(), html::isHtmlSpace));
}

bool isRowGroup(const QString& tag)
{
    return tag == u"thead" || tag == u"tbody" || tag == u"tfoot";
}

bool collectRows(const Node& group, QList<QList<QSize>>& rows)
{
    const qsizetype before = rows.size();
    for (const Node& row : group.children) {
        if (isTableFiller(row))
            continue;
        if (row.tag != u"tr")
            return false;
        rows.append(QList<QSize>());
        for (const Node& cell : row.children) {
            if (isCell(cell.tag))
                rows.last().append(spanOf({cell.tag, cell.attributes}));
            else if (!isTableFiller(cell))
                return false;
        }
    }
    return rows.size() > before;
}

bool fitsAGrid(const Node& table)
{
    QList<QList<QSize>> rows;
    for (const Node& part : table.children) {
        const bool isLeadingCaption = part.tag == u"caption" && rows.isEmpty();
        if (!isTableFiller(part) && !isLeadingCaption && !(isRowGroup(part.tag) && collectRows(part, rows)))
            return false;
    }
    return layOutTable(rows).has_value();
}

/// Characters that mean something else to a text document.
bool isReserved(char32_t code)
{
    return code == lineBreak || code == objectMark || code == 0x2029 || code == 0xFDD0 || code == 0xFDD1 ||
           code == u'\r';
}

/// Finds where each character of a text node is spelled. A wrong guess costs only bytes: rewrite() checks its result.
class Speller
{
public:
    Speller(QStringView source, const html::Range& range)
        : m_source(source.left(std::max<qsizetype>(range.end, 0)))
        , m_position(std::clamp<qsizetype>(range.begin, 0, m_source.size()))
    {}

    /// `rest` is the decoded text from this character on, and `width` its size in UTF-16.
    html::Range next(QStringView rest, qsizetype width)
    {
        if (m_owed > 0) {
            m_owed -= width;
            return {m_position, m_position};
        }
        // The parser drops stray tags from the middle of a text, and the first line break of a <pre>.
        while (peek() != rest.front() && (peek() == u'<' || peek() == u'\n')) {
            const qsizetype end = peek() == u'<' ? m_source.indexOf(u'>', m_position) : m_position;
            m_position = end < 0 ? m_source.size() : end + 1;
        }
        const qsizetype begin = m_position;
        const qsizetype entity = peek() == u'&' ? entitySize(rest, width) : 0;
        m_position = std::min(m_source.size(), begin + (entity > 0                                ? entity
                                                        : m_source.mid(begin).startsWith(u"\r\n") ? 2
                                                                                                  : width));
        return {begin, m_position};
    }

private:
    QChar peek() const { return m_position < m_source.size() ? m_source[m_position] : QChar(); }

    qsizetype entitySize(QStringView rest, qsizetype width)
    {
        qsizetype end = m_position + 1;
        while (end < m_source.size() && (m_source[end].isLetterOrNumber() || m_source[end] == u'#'))
            ++end;
        if (end < m_source.size() && m_source[end] == u';')
            ++end;
        const QStringView spelled = m_source.sliced(m_position, end - m_position);
        const QString decoded = html::decodeText(spelled);
        if (decoded == spelled || !rest.startsWith(decoded))
            return 0;
        m_owed = decoded.size() - width;
        return spelled.size();
    }

    QStringView m_source;
    qsizetype m_position;
    /// What the last entity stands for beyond its first character.
    qsizetype m_owed = 0;
};

class Reader
{
public:
    explicit Reader(const QString& source)
        : m_source(source)
    {}

    void readAll(const html::Nodes& nodes, bool inTable = false)
    {
        for (const Node& node : nodes) {
            if (!inTable || !isTableFiller(node))
                readNode(node);
        }
    }

    Prose prose;

private:
    void readNode(const Node& node)
    {
        if (node.kind == Node::Kind::Text) {
            readText(node);
        } else if (node.tag == u"br") {
            m_space.reset();
            append(m_inlines, {lineBreak, -1, node.source});
            m_isAtLineStart = true;
        } else if (isKeptWhole(node) || (node.tag == u"table" && !fitsAGrid(node))) {
            readObject(node);
        } else if (standsAsBlock(node)) {
            enterBlock(add({node.tag, node.attributes, {}, false, node.startTag, node.endTag}), [&] {
                const QScopedValueRollback preformatted(m_keepsSpace, m_keepsSpace || node.tag == u"pre");
                readAll(node.children, node.tag == u"table" || node.tag == u"tr" || isRowGroup(node.tag));
            });
        } else {
            m_inlines.append(add({node.tag, node.attributes, {}, false, node.startTag, node.endTag}));
            readAll(node.children);
            m_inlines.removeLast();
        }
    }

    void readObject(const Node& node)
    {
        const Character object{objectMark, add({node.tag, node.attributes, html::serialize(node)}), node.source};
        if (isBlockTag(node.tag))
            enterBlock(add({}), [&] { appendContent(object); });
        else
            appendContent(object);
    }

    void readText(const Node& node)
    {
        Speller speller(m_source, node.source);
        const QString& text = node.text;
        for (qsizetype i = 0, width = 1; i < text.size(); i += width) {
            width = text[i].isHighSurrogate() && i + 1 < text.size() && text[i + 1].isLowSurrogate() ? 2 : 1;
            const char32_t code = width == 2 ? QChar::surrogateToUcs4(text[i], text[i + 1]) : text[i].unicode();
            const html::Range range = speller.next(QStringView(text).sliced(i), width);
            if (!m_keepsSpace && html::isHtmlSpace(text[i]))
                noteSpace(range);
            else if (isReserved(code))
                appendContent({objectMark, add({{}, {}, QString("&#%1;").arg(uint(code))}), range});
            else
                appendContent({code == u'\n' ? lineBreak : code, -1, range});
        }
    }

    /// A run of white space shows as one space, and only between content.
    void noteSpace(const html::Range& range)
    {
        if (m_space && m_space->second.end == range.begin)
            m_space->second.end = range.end;
        else if (!m_space && !m_isAtLineStart)
            m_space = {m_inlines, range};
    }

    void appendContent(const Character& character)
    {
        if (const auto space = std::exchange(m_space, {}))
            append(space->first, {u' ', -1, space->second});
        append(m_inlines, character);
        m_isAtLineStart = false;
    }

    void append(const Chain& inlines, const Character& character)
    {
        if (!std::exchange(m_isInParagraph, true))
            prose.paragraphs.push_back({m_blocks});
        std::vector<Run>& runs = prose.paragraphs.back().runs;
        if (runs.empty() || runs.back().inlines != inlines)
            runs.push_back({inlines});
        runs.back().characters.push_back(character);
    }

    template <typename Content>
    void enterBlock(int element, const Content& content)
    {
        endParagraph();
        m_blocks.append(element);
        const size_t before = prose.paragraphs.size();
        content();
        if (prose.paragraphs.size() == before)
            prose.paragraphs.push_back({m_blocks});
        m_blocks.removeLast();
        endParagraph();
    }

    void endParagraph()
    {
        m_isInParagraph = false;
        m_isAtLineStart = true;
        m_space.reset();
    }

    int add(Element element)
    {
        prose.elements.append(std::move(element));
        return int(prose.elements.size() - 1);
    }

    const QString& m_source;
    Chain m_blocks;
    Chain m_inlines;
    std::optional<std::pair<Chain, html::Range>> m_space;
    bool m_isInParagraph = false;
    bool m_isAtLineStart = true;
    bool m_keepsSpace = false;
};

} // namespace

Result<Prose> read(const QString& html)
{
    const auto nodes = html::parse(html);
    if (!nodes)
        return nodes.error();
    Reader reader(html);
    reader.readAll(*nodes);
    return std::move(reader.prose);
}

} // namespace sheetsmith::prose
