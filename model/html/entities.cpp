#include "model/html/entities.h"

#include "model/html/gumbo_run.h"

#include <algorithm>
#include <optional>

namespace sheetsmith::html {
namespace {

/// Spares nearly all real text a run of the parser; gives nothing if there may be other entities.
std::optional<QString> decodeCommon(QStringView source)
{
    using Entity = std::pair<QStringView, char16_t>;
    static const std::array<Entity, 6> common{
        {{u"&amp;", u'&'}, {u"&nbsp;", 0xa0}, {u"&lt;", u'<'}, {u"&gt;", u'>'}, {u"&quot;", u'"'}, {u"&", u'&'}}};
    QString text;
    for (qsizetype at = source.indexOf(u'&'); at >= 0; at = source.indexOf(u'&')) {
        text += source.first(at);
        source = source.sliced(at);
        const auto entity = std::find_if(common.begin(), common.end(),
                                         [&](const Entity& known) { return source.startsWith(known.first); });
        source = source.sliced(entity->first.size());
        if (entity->first.size() == 1 && !source.isEmpty() && !source.front().isSpace())
            return std::nullopt;
        text += QChar(entity->second);
    }
    return text += source;
}

/// The parser reads these as themselves only from an entity. The entities of the other controls mean Windows-1252.
bool needsNumber(char32_t code)
{
    if (code < 0x20)
        return code != u'\t' && code != u'\n' && code != u'\f';
    return code == 0x7f || code == 0x81 || code == 0x8d || code == 0x8f || code == 0x90 || code == 0x9d ||
           QChar::isNonCharacter(code);
}

const GumboNode& firstNode(const GumboRun& run)
{
    return *static_cast<const GumboNode*>(run.root().v.element.children.data[0]);
}

} // namespace

QString decodeText(QStringView source)
{
    if (const auto text = decodeCommon(source))
        return *text;
    const GumboRun run(source.toString().replace(u'<', QLatin1String("&lt;")));
    return QString::fromUtf8(firstNode(run).v.text.text);
}

QString decodeAttribute(QStringView source)
{
    if (const auto text = decodeCommon(source))
        return *text;
    const GumboRun run(QLatin1String("<br a=\"%1\">").arg(source.toString().replace(u'"', QLatin1String("&quot;"))));
    return QString::fromUtf8(gumbo_get_attribute(&firstNode(run).v.element.attributes, "a")->value);
}

QString escapeText(QString text)
{
    text.replace(u'&', QLatin1String("&amp;"))
        .replace(u'<', QLatin1String("&lt;"))
        .replace(u'>', QLatin1String("&gt;"))
        .replace(QChar::Nbsp, QLatin1String("&nbsp;"));
    const auto mayNeedNumber = [](QChar unit) { return unit.isSurrogate() || needsNumber(unit.unicode()); };
    if (std::none_of(text.cbegin(), text.cend(), mayNeedNumber))
        return text;
    QString escaped;
    for (const char32_t code : text.toUcs4()) {
        if (needsNumber(code))
            escaped += QStringLiteral("&#%1;").arg(uint(code));
        else
            escaped += QChar::fromUcs4(code);
    }
    return escaped;
}

QString escapeAttribute(QString value)
{
    return escapeText(std::move(value)).replace(u'"', QLatin1String("&quot;"));
}

} // namespace sheetsmith::html
