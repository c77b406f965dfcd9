#include "model/html/paste.h"

#include "model/html/allow_list.h"
#include "model/html/elements.h"
#include "model/html/parser.h"
#include "model/html/paste_flow.h"
#include "model/html/sanitizer.h"
#include "model/html/serializer.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith::html {
namespace {

/// Stands for the conditional comments around a bullet or number that Word spelled out.
const QLatin1String wordMarkerTag("word-marker");

/// The source without comments, unseen content, and the text around the fragment that was copied. The tags around the
/// fragment stay, since they may be the table or list that it lies in.
QString copiedMarkup(const QString& html)
{
    std::vector<Token> tokens = tokenize(html);
    dropUnseenContent(tokens);
    const auto isComment = [&](const Token& token, QStringView word) {
        return token.kind == Token::Kind::Comment && token.source.in(html).left(24).contains(word);
    };
    bool inFragment = std::none_of(tokens.begin(), tokens.end(),
                                   [&](const Token& token) { return isComment(token, u"StartFragment"); });
    bool inMarker = false;
    bool hasTable = false;
    QString markup;
    for (const Token& token : tokens) {
        if (isComment(token, u"StartFragment") || isComment(token, u"EndFragment")) {
            inFragment = isComment(token, u"StartFragment");
        } else if (isComment(token, u"[if !supportLists]")) {
            inMarker = true;
            markup += u'<' + wordMarkerTag + u'>';
        } else if (isComment(token, u"[endif]") && std::exchange(inMarker, false)) {
            markup += "</" + wordMarkerTag + u'>';
        } else if (token.kind == Token::Kind::Text) {
            if (inFragment)
                markup += token.source.in(html).toString().replace(u'<', QLatin1String("&lt;"));
        } else if (token.isTag() && !isUnseen(token.name) && (inFragment || !isVoid(token.name))) {
            // The parser ignores rows and cells without a table.
            const bool needsTable = token.name == u"tr" || token.name == u"td" || token.name == u"th";
            if ((needsTable || token.name == u"table") && !std::exchange(hasTable, true) && needsTable)
                markup += u"<table>";
            markup += token.source.in(html);
        }
    }
    return markup;
}

QString textWithin(const Node& node)
{
    QString text = node.text;
    for (const Node& child : node.children)
        text += textWithin(child);
    return text;
}

bool isWordMarker(const Node& node)
{
    return node.tag == wordMarkerTag || (node.tag == u"span" && declarationsIn(node).value("mso-list") == u"ignore");
}

/// Empties the marker in a paragraph, and gives its text.
QString takeWordMarker(Node& node)
{
    if (isWordMarker(node))
        return textWithin(std::exchange(node, {.kind = Node::Kind::Text})).simplified();
    for (Node& child : node.children) {
        if (const QString marker = takeWordMarker(child); !marker.isEmpty())
            return marker;
    }
    return {};
}

/// What was typed to get a link or a roll that Foundry has rendered; nothing for other elements.
QString enricherFor(const Node& element)
{
    if (element.tag != u"a")
        return {};
    const QString uuid = element.attribute("data-uuid");
    const QString formula = element.attribute("data-formula");
    const QString label = textWithin(element).simplified().replace(u'{', u'(').replace(u'}', u')');
    const QString braced = label.isEmpty() || label == formula ? QString() : QString(u'{' + label + u'}');
    if (!uuid.isEmpty() && (element.hasClass(u"content-link") || !element.attribute("data-link").isNull())) {
        const QString anchor = element.attribute("data-hash");
        return "@UUID[" + uuid + (anchor.isEmpty() ? "" : "#") + anchor + u']' + braced;
    }
    if (!formula.isEmpty() && element.hasClass(u"inline-roll")) {
        const QString mode = element.attribute("data-mode");
        return "[[/" + (mode.isEmpty() || mode == u"roll" ? QString("r") : mode) + u' ' + formula + "]]" + braced;
    }
    return {};
}

bool isClutter(const Node& element, const Declarations& style)
{
    static const auto controls = nameSet("colgroup datalist input select textarea xml");
    return controls.contains(element.tag) || style.value("display") == u"none" || style.value("mso-hide") == u"all" ||
           !element.attribute("hidden").isNull() || (element.tag == u"button" && element.hasClass(u"reveal"));
}

/// The element without its content, and with only those attributes that carry meaning.
Node bareCopy(const Node& element)
{
    static const auto meaningful = nameSet("alt colspan controls height open reversed rowspan src start type width");
    Node copy{.tag = element.tag};
    for (const auto& [name, value] : element.attributes) {
        const bool isDefault = value == u"1" || (name == u"alt" && value.isEmpty());
        if (meaningful.contains(name) && allowsAttribute(element.tag, name) && !isDefault)
            copy.attributes.append(Attribute{name, value});
    }
    if (element.isSecret()) {
        copy.attributes.append(Attribute{"class", element.hasClass(u"revealed") ? "secret revealed" : "secret"});
        if (const QString id = element.attribute("id"); !id.isEmpty())
            copy.attributes.append(Attribute{"id", id});
    }
    return copy;
}

/// Walks a pasted tree and tells a flow what it finds there.
class PasteCleaner
{
public:
    explicit PasteCleaner(QString pageColor)
        : m_pageColor(std::move(pageColor))
    {}

    Nodes blocksOf(Nodes& nodes, const Look& look) const
    {
        PasteFlow flow;
        for (Node& node : nodes)
            add(node, look, flow);
        return flow.finish();
    }

private:
    void add(Node& node, const Look& outer, PasteFlow& flow) const
    {
        static const auto media = nameSet("audio iframe img video");
        static const auto containers = nameSet(
            "blockquote caption dd details dl dt figcaption figure li ol summary table tbody td tfoot th thead tr ul");
        if (node.kind == Node::Kind::Text)
            return flow.addText(node.text, outer);
        const Declarations style = declarationsIn(node);
        if (node.kind == Node::Kind::Comment || (isClutter(node, style) && !node.isSecret()))
            return;
        if (const QString enricher = enricherFor(node); !enricher.isEmpty())
            return flow.addText(enricher, outer);
        const Look look = outer.inside(node, style, m_pageColor);
        if (node.tag == u"br")
            flow.addBreak(look);
        else if (node.tag == u"hr")
            flow.addBlock({.tag = node.tag});
        else if (media.contains(node.tag))
            addMedia(node, look, flow);
        else if (containers.contains(node.tag) || node.isSecret())
            addContainer(node, look, flow);
        else
            addContent(node, style, look, flow);
    }

    void addContent(Node& element, const Declarations& style, const Look& look, PasteFlow& flow) const
    {
        static const QRegularExpression wordList(QStringLiteral(R"(^(l\d+) level(\d))"));
        if (standsAsBlock(element.tag))
            flow.endParagraph();
        std::optional<WordListItem> item;
        if (element.tag == u"p" && style.contains("mso-list")) {
            if (const auto match = wordList.match(style.value("mso-list")); match.hasMatch())
                item = WordListItem{match.captured(1), match.captured(2).toInt(), takeWordMarker(element)};
        }
        for (Node& child : element.children)
            add(child, look, flow);
        if (item)
            flow.endListItem(*item);
        else if (standsAsBlock(element.tag))
            flow.endParagraph();
    }

    /// A word processor's pictures are temporary files, of which only the description can stay.
    static void addMedia(const Node& element, const Look& look, PasteFlow& flow)
    {
        const QString source = element.attribute("src");
        const bool isTracker = element.attribute("width") == u"1" && element.attribute("height") == u"1";
        if (source.isEmpty() || !(element.tag == u"iframe" ? allowsFrame(source) : allowsAddress("src", source)))
            flow.addText(element.attribute("alt"), look);
        else if (!isTracker)
            flow.addObject(bareCopy(element), look);
    }

    void addContainer(Node& element, const Look& look, PasteFlow& flow) const
    {
        static const auto holdingText = nameSet("caption dd dt figcaption li summary td th");
        Node copy = bareCopy(element);
        if (copy.tag == u"ul" || copy.tag == u"ol")
            copy.children = itemsOf(element, look);
        else
            copy.children = blocksOf(element.children, look);
        if (holdingText.contains(copy.tag))
            unwrapOnlyParagraph(copy);
        // An empty cell keeps the columns in line, and an empty row may lie under cells that span it.
        const bool holdsPlace = copy.tag == u"td" || copy.tag == u"th" || copy.tag == u"tr";
        if (holdsPlace || !copy.children.empty())
            flow.addBlock(std::move(copy));
        else
            flow.endParagraph();
    }

    /// Google Docs and LibreOffice put a sublist beside its item, not in it.
    Nodes itemsOf(Node& list, const Look& look) const
    {
        Nodes items;
        for (Node& child : list.children) {
            const bool isSublist = child.tag == u"ul" || child.tag == u"ol";
            PasteFlow flow;
            add(child, look, flow);
            for (Node& block : flow.finish()) {
                if (block.tag == u"ul" && !isSublist) {
                    std::move(block.children.begin(), block.children.end(), std::back_inserter(items));
                    continue;
                }
                if (items.empty())
                    items.push_back({.tag = "li"});
                items.back().children.push_back(std::move(block));
            }
        }
        return items;
    }

    QString m_pageColor;
};

bool hasBlocks(const Nodes& nodes)
{
    return std::any_of(nodes.begin(), nodes.end(),
                       [](const Node& node) { return standsAsBlock(node.tag) || hasBlocks(node.children); });
}

/// A phrase keeps the spaces at its ends, which stand between words where it is pasted.
QString cleanMarkup(Node pasted)
{
    const bool isPhrase = !hasBlocks(pasted.children);
    const QString text = isPhrase ? textWithin(pasted) : QString();
    const Nodes blocks = PasteCleaner(pageColorOf(pasted.children)).blocksOf(pasted.children, {});
    if (!isPhrase || blocks.size() != 1 || blocks.front().tag != u"p")
        return serialize(blocks);
    const auto space = [](const QString& end) { return QString(end == u" " || end == QChar(QChar::Nbsp) ? " " : ""); };
    return space(text.left(1)) + serialize(blocks.front().children) + space(text.right(1));
}

} // namespace

Result<QString> cleanPaste(const QString& html)
{
    return guarded([&] {
        checkSize(html).orThrow();
        // Windows ends the clipboard's text with a null, and Firefox may begin it with a byte order mark.
        Nodes nodes = parse(copiedMarkup(QString(html).remove(QChar::Null).remove(QChar::ByteOrderMark))).orThrow();
        return sanitize(cleanMarkup({.children = std::move(nodes)})).orThrow().html;
    });
}

} // namespace sheetsmith::html
