#include "model/html/parser.h"

#include "model/base/limits.h"
#include "model/html/elements.h"
#include "model/html/entities.h"
#include "model/html/gumbo_run.h"

#include <QObject>

#include <algorithm>

namespace sheetsmith::html {
namespace {

/// Gumbo compares each attribute of a tag with all before it.
constexpr int mostAttributes = 256;

/// The source with every character in its place, but without what leads Gumbo into its assertions: foreign content,
/// templates and framesets get unknown names. Raw text loses its '<', so that no such tag can hide there.
QString disarmed(QString html, const std::vector<Token>& tokens)
{
    static const auto hazards = nameSet("frameset html isindex math menuitem svg template");
    for (size_t index = 0; index < tokens.size(); ++index) {
        const Token& token = tokens[index];
        const auto [begin, end] = token.source;
        if (token.attributes.size() > mostAttributes)
            fail(QObject::tr("An HTML tag has more than %n attribute(s).", nullptr, mostAttributes));
        const bool opensRawText = index + 1 < tokens.size() && tokens[index + 1].kind == Token::Kind::RawText;
        if (token.kind == Token::Kind::RawText) {
            std::replace(html.begin() + begin, html.begin() + end, QChar(u'<'), QChar(u'?'));
        } else if (token.kind == Token::Kind::StartTag) {
            if (hazards.contains(token.name) || (holdsRawText(token.name) && !opensRawText))
                html[begin + 1] = u'z';
        } else if (token.kind == Token::Kind::EndTag) {
            if (hazards.contains(token.name))
                html[begin + 2] = u'z';
        } else if (token.source.in(html) == u"</>") {
            html[begin + 1] = u'!'; // Gumbo would count it as part of the next tag
        }
    }
    return html;
}

/// Copies Gumbo's tree, turning its byte offsets into positions in the QString.
class TreeCopier
{
public:
    TreeCopier(const QString& html, const QByteArray& utf8)
        : m_html(html)
        , m_utf8(utf8)
    {
        if (utf8.size() == html.size())
            return;
        m_positions.reserve(utf8.size() + 1);
        int position = 0;
        for (const char byte : utf8) {
            m_positions.push_back(position);
            if ((uchar(byte) & 0xc0) != 0x80)
                position += uchar(byte) >= 0xf0 ? 2 : 1;
        }
        m_positions.push_back(position);
    }

    Nodes children(const GumboNode& parent, int depth) const
    {
        const GumboVector& list = parent.v.element.children;
        Nodes nodes;
        nodes.reserve(list.length);
        for (unsigned index = 0; index < list.length; ++index) {
            const auto& child = *static_cast<const GumboNode*>(list.data[index]);
            nodes.push_back(child.type == GUMBO_NODE_ELEMENT ? element(child, depth + 1) : leaf(child));
        }
        return nodes;
    }

    void visit(const GumboNode& parent, int depth, const ElementVisitor& visitor) const
    {
        const GumboVector& list = parent.v.element.children;
        for (unsigned index = 0; index < list.length; ++index) {
            const auto& child = *static_cast<const GumboNode*>(list.data[index]);
            if (child.type != GUMBO_NODE_ELEMENT)
                continue;
            const Node element = withoutContent(child, depth + 1);
            if (visitor)
                visitor(element);
            visit(child, depth + 1, visitor);
        }
    }

private:
    Range range(const GumboStringPiece& piece) const
    {
        if (!piece.data || piece.length == 0)
            return {};
        const auto position = [this](qsizetype offset) -> qsizetype {
            offset = std::clamp<qsizetype>(offset, 0, m_utf8.size());
            return m_positions.empty() ? offset : m_positions[offset];
        };
        const qsizetype begin = piece.data - m_utf8.constData();
        return {position(begin), position(std::max(begin, begin + qsizetype(piece.length)))};
    }

    Node leaf(const GumboNode& from) const
    {
        return {.kind = from.type == GUMBO_NODE_COMMENT ? Node::Kind::Comment : Node::Kind::Text,
                .text = QString::fromUtf8(from.v.text.text),
                .source = range(from.v.text.original_text)};
    }

    /// The name in the tag at that place; Gumbo keeps none for elements that it does not know.
    QString writtenName(Range tag) const
    {
        const QStringView text = tag.in(m_html);
        const auto isLetter = [](QChar character) { return character.isLetter(); };
        const auto begin = std::find_if(text.begin(), text.end(), isLetter);
        const auto end = std::find_if(begin, text.end(), [](QChar character) {
            return isHtmlSpace(character) || character == u'/' || character == u'>';
        });
        return asciiLower(QStringView(begin, end));
    }

    Node withoutContent(const GumboNode& from, int depth) const
    {
        if (depth > limits::htmlDepth)
            failAsTooDeep();
        const GumboElement& element = from.v.element;
        Node node;
        node.tag = element.tag == GUMBO_TAG_UNKNOWN ? writtenName(range(element.original_tag))
                                                    : QString::fromLatin1(gumbo_normalized_tagname(element.tag));
        for (unsigned index = 0; index < element.attributes.length; ++index) {
            const auto* attribute = static_cast<const GumboAttribute*>(element.attributes.data[index]);
            node.attributes.append({QString::fromUtf8(attribute->name), QString::fromUtf8(attribute->value)});
        }
        return node;
    }

    Node element(const GumboNode& from, int depth) const
    {
        const GumboElement& element = from.v.element;
        Node node = withoutContent(from, depth);
        node.children = children(from, depth);
        if (holdsRawText(node.tag))
            restoreRawText(node);

        constexpr int copied =
            GUMBO_INSERTION_RECONSTRUCTED_FORMATTING_ELEMENT | GUMBO_INSERTION_ADOPTION_AGENCY_CLONED;
        if (!(from.parse_flags & copied))
            node.startTag = range(element.original_tag);
        // Gumbo also gives an element the end tag of an ancestor that closed it.
        if (const Range end = range(element.original_end_tag); writtenName(end) == node.tag)
            node.endTag = end;
        node.source = node.startTag;
        extend(node.source, node.endTag);
        for (const Node& child : node.children)
            extend(node.source, child.source);
        return node;
    }

    /// Takes back what disarmed() did to it.
    void restoreRawText(Node& parent) const
    {
        for (Node& child : parent.children) {
            const QStringView source = child.source.in(m_html);
            if (child.kind == Node::Kind::Text && source.contains(u'<'))
                child.text = holdsEscapableText(parent.tag) ? decodeText(source) : source.toString();
        }
    }

    static void extend(Range& whole, Range part)
    {
        if (part.isValid())
            whole = whole.isValid() ? Range{std::min(whole.begin, part.begin), std::max(whole.end, part.end)} : part;
    }

    const QString& m_html;
    const QByteArray& m_utf8;
    std::vector<int> m_positions; // by byte offset; empty for ASCII
};

} // namespace

Result<Nodes> parse(const QString& html)
{
    if (const Status size = checkSize(html); !size)
        return size.error();
    return guarded([&] {
        QString source = disarmed(html, tokenize(html));
        const GumboRun run(std::move(source));
        return TreeCopier(html, run.utf8()).children(run.root(), 0);
    });
}

Status visitElements(const QString& html, const std::vector<Token>& tokens, const ElementVisitor& visit)
{
    return guarded([&] {
        const GumboRun run(disarmed(html, tokens));
        TreeCopier(html, run.utf8()).visit(run.root(), 0, visit);
    });
}

Status checkSize(const QString& html)
{
    constexpr int mostBytesPerUnit = 3;
    if (html.size() * mostBytesPerUnit <= limits::htmlBytes ||
        (html.size() <= limits::htmlBytes && html.toUtf8().size() <= limits::htmlBytes))
        return {};
    return Error{QObject::tr("The HTML is larger than %1 MB.").arg(limits::htmlBytes / limits::mebibyte)};
}

} // namespace sheetsmith::html
