#include "ui/richtext/text_style.h"

#include <QFontDatabase>
#include <QFontMetricsF>
#include <QGuiApplication>
#include <QPalette>
#include <QRegularExpression>

namespace sheetsmith::ui::richtext {
namespace {

struct MarkSpelling {
    /// The first is the one to write.
    QStringList tags;
    QString property = {};
    QStringList values = {};
};

const MarkSpelling& spellingOf(Mark mark)
{
    static const QList<MarkSpelling> spellings{{{"strong", "b"}, "font-weight", {"bold", "600", "700", "800", "900"}},
                                               {{"em", "i", "cite", "dfn", "var"}, "font-style", {"italic", "oblique"}},
                                               {{"u", "ins"}, "text-decoration", {"underline"}},
                                               {{"s", "del", "strike"}, "text-decoration", {"line-through"}},
                                               {{"code", "kbd", "samp"}},
                                               {{"sup"}, "vertical-align", {"super"}},
                                               {{"sub"}, "vertical-align", {"sub"}}};
    return spellings[int(mark)];
}

bool hasStyleOf(const prose::Element& element, const MarkSpelling& spelling)
{
    const QString value = element.attributes.isEmpty() ? QString() : element.style(spelling.property);
    return std::any_of(spelling.values.begin(), spelling.values.end(),
                       [&](const QString& one) { return value.contains(one, Qt::CaseInsensitive); });
}

QColor cssColor(const QString& text)
{
    static const QRegularExpression function("^rgba?\\((\\d+)[ ,]+(\\d+)[ ,]+(\\d+)(?:[ ,/]+([\\d.]+))?");
    const auto match = function.match(text);
    if (!match.hasMatch())
        return QColor::fromString(text);
    const auto channel = [&](int index) { return std::min(255, match.captured(index).toInt()); };
    return {channel(1), channel(2), channel(3),
            match.hasCaptured(4) ? int(std::min(1.0, match.captured(4).toDouble()) * 255) : 255};
}

/// Authors choose colours for their own background. On this one the hue stays, and the text stays readable.
QColor readable(const QColor& color)
{
    constexpr float leastContrast = 0.45F;
    const float ground = QGuiApplication::palette().base().color().lightnessF();
    const float lightness =
        ground < 0.5F ? std::max(color.lightnessF(), std::max(ground + leastContrast, 0.9F - color.lightnessF()))
                      : std::min(color.lightnessF(), ground - leastContrast);
    return QColor::fromHslF(color.hslHueF(), color.hslSaturationF(), std::clamp(lightness, 0.0F, 1.0F));
}

int headingLevel(const QString& tag)
{
    return prose::isTextBlock(tag) && tag.startsWith(u'h') ? tag[1].digitValue() : 0;
}

void applyElement(const prose::Element& element, QTextCharFormat& format)
{
    const QString& tag = element.tag;
    const int level = headingLevel(tag);
    if (level > 0 || tag == u"small")
        format.setProperty(QTextFormat::FontSizeAdjustment, level == 0 ? -1 : level == 1 ? 2 : level <= 3 ? 1 : 0);
    if (level > 0 || tag == u"th" || tag == u"dt" || tag == u"summary" || tag == u"caption" ||
        givesMark(element, Mark::Bold))
        format.setFontWeight(QFont::Bold);
    if (tag == u"figcaption" || givesMark(element, Mark::Italic))
        format.setFontItalic(true);
    if (givesMark(element, Mark::Underline))
        format.setFontUnderline(true);
    if (givesMark(element, Mark::Strike))
        format.setFontStrikeOut(true);
    if (tag == u"pre" || givesMark(element, Mark::Code))
        format.setFontFamilies({QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
    if (givesMark(element, Mark::Superscript) || givesMark(element, Mark::Subscript))
        format.setVerticalAlignment(givesMark(element, Mark::Subscript) ? QTextCharFormat::AlignSubScript
                                                                        : QTextCharFormat::AlignSuperScript);
    if (tag == u"a" && !element.attribute("href").isEmpty()) {
        format.setForeground(QGuiApplication::palette().link());
        format.setFontUnderline(true);
    }
    if (const QColor color = element.attributes.isEmpty() ? QColor() : cssColor(element.style("color"));
        color.isValid() && color.alpha() > 0)
        format.setForeground(readable(color));
}

bool isFramed(const prose::Element& element)
{
    return element.isSecret() || element.tag == u"aside" || element.tag == u"details";
}

bool isBox(const prose::Element& element)
{
    return isFramed(element) || element.tag == u"blockquote";
}

int indentOf(const QList<prose::Element>& own)
{
    int indent = 0;
    for (const prose::Element& element : own)
        indent += prose::isList(element.tag) || element.tag == u"dd" ? 26 : isBox(element) ? 14 : 0;
    return indent;
}

int roomForLabels(const QList<prose::Element>& own, qsizetype opened)
{
    int room = 0;
    for (const prose::Element& element : own.last(std::min(opened, own.size())))
        room += element.isSecret() ? 16 : isFramed(element) ? 6 : 0;
    return room;
}

} // namespace

bool givesMark(const prose::Element& element, Mark mark)
{
    return spellingOf(mark).tags.contains(element.tag) || hasStyleOf(element, spellingOf(mark));
}

QString tagOf(Mark mark)
{
    return spellingOf(mark).tags.first();
}

prose::Element withoutMark(prose::Element element, Mark mark)
{
    const MarkSpelling& spelling = spellingOf(mark);
    if (spelling.tags.contains(element.tag))
        element.tag = "span";
    if (hasStyleOf(element, spelling)) {
        const bool mayHoldSeveral = spelling.property == u"text-decoration";
        element.setStyle(
            spelling.property,
            mayHoldSeveral
                ? element.style(spelling.property).remove(spelling.values.first(), Qt::CaseInsensitive).simplified()
                : QString());
    }
    return element;
}

const QList<int>& characterStyleProperties()
{
    static const QList<int> properties{QTextFormat::FontSizeAdjustment, QTextFormat::FontWeight,
                                       QTextFormat::FontItalic,         QTextFormat::FontUnderline,
                                       QTextFormat::TextUnderlineStyle, QTextFormat::FontStrikeOut,
                                       QTextFormat::FontFamilies,       QTextFormat::TextVerticalAlignment,
                                       QTextFormat::ForegroundBrush};
    return properties;
}

QTextCharFormat characterStyle(const QList<prose::Element>& elements)
{
    QTextCharFormat format;
    for (const prose::Element& element : elements)
        applyElement(element, format);
    return format;
}

QTextBlockFormat blockStyle(const QList<prose::Element>& around, const QList<prose::Element>& own, qsizetype opened)
{
    static const QHash<QString, Qt::Alignment> alignments{{"left", Qt::AlignLeft},      {"start", Qt::AlignLeft},
                                                          {"center", Qt::AlignHCenter}, {"right", Qt::AlignRight},
                                                          {"end", Qt::AlignRight},      {"justify", Qt::AlignJustify}};
    QTextBlockFormat format;
    for (const prose::Element& element : around + own) {
        if (const QString name = element.style("text-align").toLower(); alignments.contains(name))
            format.setAlignment(alignments[name]);
    }
    const int level = own.isEmpty() ? 0 : headingLevel(own.last().tag);
    const bool isTight = !around.isEmpty() || std::any_of(own.begin(), own.end(), [](const prose::Element& element) {
        return element.tag == u"li";
    });
    const int gap = isTight ? 2 : 7;
    format.setHeadingLevel(level);
    format.setTopMargin((level > 0 ? 2 * gap : gap) + roomForLabels(own, opened));
    format.setBottomMargin(gap + (std::any_of(own.begin(), own.end(), isFramed) ? gap / 2 + 1 : 0));
    // Also for a line of links alone, which have no descent.
    format.setLineHeight(QFontMetricsF(QGuiApplication::font()).height() + 2, QTextBlockFormat::MinimumHeight);
    format.setLeftMargin(indentOf(own));
    format.setRightMargin(8 * double(std::count_if(own.begin(), own.end(), isBox)));
    return format;
}

QTextTableFormat tableStyle(const QList<prose::Element>& own, qsizetype opened)
{
    QTextTableFormat format;
    format.setBorder(1);
    format.setBorderCollapse(true);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(QColor(128, 128, 128, 110));
    format.setCellSpacing(0);
    format.setCellPadding(4);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    format.setTopMargin(4 + roomForLabels(own, opened));
    format.setBottomMargin(std::any_of(own.begin(), own.end(), isFramed) ? 16 : 12);
    format.setLeftMargin(indentOf(own));
    format.setRightMargin(8 * double(std::count_if(own.begin(), own.end(), isBox)));
    return format;
}

} // namespace sheetsmith::ui::richtext
