#include "model/html/paste_look.h"

#include "model/html/allow_list.h"
#include "model/html/elements.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace sheetsmith::html {
namespace {

/// Nothing for black, white and greys: they are a page's theme, and unreadable in another.
QString vividColor(const QString& css)
{
    static const QRegularExpression name(QStringLiteral("^[a-z]+$"));
    static const QRegularExpression neutral(QStringLiteral(
        "black|white|gr[ae]y|silver|gainsboro|snow|ivory|text|window|canvas|auto|none|inherit|initial|unset|revert|"
        "current|transparent"));
    static const QRegularExpression hex(QStringLiteral("^#([0-9a-f]{3}|[0-9a-f]{6})$"));
    static const QRegularExpression rgb(QStringLiteral(R"(^rgba?\((\d+)[, ]+(\d+)[, ]+(\d+)(?:[,/ ]+([\d.]+))?\)$)"));
    if (css.isEmpty() || css.contains(name))
        return css.contains(neutral) ? QString() : css;

    std::array<int, 3> channels = {};
    if (css.contains(hex)) {
        const qsizetype digits = css.size() / 3;
        for (int index = 0; index < 3; ++index)
            channels[index] = css.sliced(1 + index * digits, digits).repeated(3 - digits).toInt(nullptr, 16);
    } else if (const auto match = rgb.match(css); match.hasMatch()) {
        if (match.hasCaptured(4) && match.captured(4).toDouble() < 0.5)
            return {};
        for (int index = 0; index < 3; ++index)
            channels[index] = std::min(255, match.captured(index + 1).toInt());
    }
    constexpr int leastChroma = 48;
    const auto [low, high] = std::minmax({channels[0], channels[1], channels[2]});
    return high - low < leastChroma ? QString()
                                    : QString::asprintf("#%02x%02x%02x", channels[0], channels[1], channels[2]);
}

/// No author writes these, and Chrome and Safari always do.
bool isComputed(const Declarations& style)
{
    return style.contains("-webkit-text-stroke-width") || style.contains("font-variant-caps");
}

void countByColor(const Nodes& nodes, const QString& color, QMap<QString, qsizetype>& lengths)
{
    for (const Node& node : nodes) {
        if (node.kind == Node::Kind::Text && !color.isEmpty())
            lengths[color] += node.text.size();
        const Declarations style = color.isEmpty() ? declarationsIn(node) : Declarations();
        countByColor(node.children, isComputed(style) ? style.value("color") : color, lengths);
    }
}

void applyTag(Look& look, const Node& element)
{
    static const auto textBlocks = nameSet("h1 h2 h3 h4 h5 h6 pre");
    static const auto italics = nameSet("cite dfn em i var");
    static const auto strikes = nameSet("del s strike");
    static const auto codes = nameSet("code kbd samp tt");
    const QString& tag = element.tag;
    if (textBlocks.contains(tag))
        look.block = tag;
    if (tag == u"sub" || tag == u"sup")
        look.script = tag;
    look.bold |= tag == u"b" || tag == u"strong";
    look.italic |= italics.contains(tag);
    look.underline |= tag == u"u";
    look.strike |= strikes.contains(tag);
    look.code |= codes.contains(tag);
    look.highlight |= tag == u"mark";
    look.inHeader |= tag == u"th";
    // A place in the page that was copied from leads nowhere here.
    const QString href = tag == u"a" ? element.attribute("href").trimmed() : QString();
    if (!href.isEmpty() && !href.startsWith(u'#') && allowsAddress("href", href))
        look.href = href;
}

void applyFont(Look& look, const Declarations& style)
{
    constexpr int lightestBold = 600;
    const QString weight = style.value("font-weight");
    if (weight.startsWith(u"bold") || weight.toInt() >= lightestBold)
        look.bold = true;
    else if (weight == u"normal" || weight == u"lighter" || weight.toInt() > 0)
        look.bold = false;
    if (const QString slant = style.value("font-style"); !slant.isEmpty() && slant != u"inherit")
        look.italic = slant == u"italic" || slant.startsWith(u"oblique");
    const QString lines = style.value("text-decoration") + style.value("text-decoration-line");
    look.underline |= lines.contains(u"underline");
    look.strike |= lines.contains(u"line-through");
    if (const QString shift = style.value("vertical-align"); shift == u"super" || shift == u"sub")
        look.script = shift.first(3);
}

void applyAlignment(Look& look, const Node& element, const Declarations& style)
{
    // The `align` of a table, or of the <div> that word processors put around one, places the table and not its text.
    if (element.tag == u"table") {
        look.alignment.clear();
        return;
    }
    const QString written = element.tag == u"center" ? element.tag : asciiLower(element.attribute("align"));
    const QString alignment = style.value("text-align", written).remove("-webkit-").remove("-moz-");
    if (alignment == u"center" || alignment == u"right" || alignment == u"justify")
        look.alignment = alignment;
    else if (alignment == u"left" || alignment == u"start")
        look.alignment.clear();
}

} // namespace

Declarations declarationsIn(const Node& element)
{
    Declarations style;
    for (const QString& declaration : asciiLower(element.attribute("style")).split(u';', Qt::SkipEmptyParts)) {
        if (const qsizetype colon = declaration.indexOf(u':'); colon > 0)
            style.insert(declaration.first(colon).trimmed(),
                         declaration.sliced(colon + 1).remove("!important").simplified());
    }
    return style;
}

Look Look::inside(const Node& element, const Declarations& style, const QString& pageColor) const
{
    Look look = *this;
    applyTag(look, element);
    applyFont(look, style);
    if (separatesWords(element.tag)) {
        applyAlignment(look, element, style);
    } else if (!isComputed(style)) {
        look.highlight |= !vividColor(style.value("background-color", style.value("background"))).isEmpty();
    }
    if (const QString own = style.value("color", asciiLower(element.attribute("color")));
        !own.isEmpty() && own != u"inherit")
        look.color = own == pageColor ? QString() : vividColor(own);
    if (const QString space = style.value("white-space"); !space.isEmpty())
        look.keepsLines = space.startsWith(u"pre") || space == u"break-spaces";
    return look;
}

Nodes Look::marks() const
{
    Nodes nodes;
    const auto add = [&](bool present, const QString& tag, const QList<Attribute>& attributes = {}) {
        if (present)
            nodes.push_back({.tag = tag, .attributes = attributes});
    };
    // Links, headings and code listings get their looks from the place where they are shown.
    const bool isLink = !href.isEmpty();
    if (isLink)
        add(true, "a", {{"href", href}});
    if (!color.isEmpty() && !isLink && block != u"pre")
        add(true, "span", {{"style", "color: " + color}});
    add(highlight, "mark");
    add(bold && !inHeader && !block.startsWith(u'h'), "strong");
    add(italic, "em");
    add(underline && !isLink, "u");
    add(strike, "s");
    add(!script.isEmpty(), script);
    add(code && block != u"pre", "code");
    return nodes;
}

QString pageColorOf(const Nodes& nodes)
{
    QMap<QString, qsizetype> lengths;
    countByColor(nodes, {}, lengths);
    return lengths.isEmpty() ? QString() : std::max_element(lengths.begin(), lengths.end()).key();
}

} // namespace sheetsmith::html
