#include "model/html/allow_list.h"

#include "model/html/elements.h"
#include "model/html/tokens.h"

#include <QHash>
#include <QUrl>

#include <algorithm>

namespace sheetsmith::html {
namespace {

/// Each element, with the attributes that it may have besides the global ones.
const QHash<QString, QSet<QString>>& allowedElements()
{
    static const auto elements = [] {
        const std::initializer_list<std::pair<const char*, const char*>> rows = {
            {"abbr address article aside b br caption cite code datalist dd dfn div dl dt em figcaption figure footer "
             "h1 h2 h3 h4 h5 h6 header hr i kbd legend main mark menu nav p picture pre rp rt ruby s samp section "
             "small span strong sub summary sup tbody tfoot thead tr u ul var enriched-content secret-block",
             ""},
            {"a", "href name rel target"},
            {"area", "alt coords href rel shape target"},
            {"audio", "autoplay controls loop muted src"},
            {"blockquote q", "cite"},
            {"col colgroup", "span"},
            {"del ins", "cite datetime"},
            {"details", "name open"},
            {"iframe", "height loading name sandbox src width"},
            {"img", "alt height sizes src srcset usemap width"},
            {"li", "value"},
            {"map", "name"},
            {"ol", "reversed start type"},
            {"source", "media sizes src srcset type"},
            {"table", "border"},
            {"td", "colspan headers rowspan"},
            {"th", "abbr colspan headers rowspan scope sorted"},
            {"time", "datetime"},
            {"track", "default kind label src srclang"},
            {"video", "autoplay controls height loop muted poster src width"},
            {"button", "disabled formaction name type value"},
            {"fieldset", "disabled name"},
            {"form", "action method name"},
            {"input",
             "alt checked disabled formaction height list max maxlength min minlength multiple name placeholder "
             "readonly required size src step type value width"},
            {"label output", "for name"},
            {"meter progress", "high low max min optimum value"},
            {"optgroup option", "disabled label selected value"},
            {"select", "disabled multiple name required size"},
            {"textarea", "cols disabled maxlength minlength name placeholder readonly required rows wrap"},
            {"document-embed", "uuid"},
            {"code-mirror color-picker document-tags file-picker formula-input hue-slider multi-checkbox multi-select "
             "prose-mirror range-picker string-tags",
             "disabled language max min name placeholder readonly required single step toggled type value"},
        };
        QHash<QString, QSet<QString>> table;
        for (const auto& [tags, attributes] : rows) {
            for (const QString& tag : nameSet(tags))
                table.insert(tag, nameSet(attributes));
        }
        return table;
    }();
    return elements;
}

bool consistsOf(QStringView text, QStringView punctuation)
{
    return std::all_of(text.begin(), text.end(), [&](QChar character) {
        return character.isLetterOrNumber() || punctuation.contains(character);
    });
}

bool isSafeUrl(QStringView url)
{
    static const auto schemes = nameSet("http https mailto obsidian syrinscape-online");
    static const auto rasterTypes = nameSet("image/apng image/avif image/bmp image/gif image/jpeg image/jpg image/png "
                                            "image/tiff image/webp image/x-icon image/vnd.microsoft.icon");
    // Browsers skip some blanks and control characters, which Gumbo may have turned into U+FFFD.
    const auto visible = [](QStringView text) {
        return asciiLower(text).removeIf([](QChar character) {
            return character.isSpace() || !character.isPrint() || character == QChar::ReplacementCharacter;
        });
    };
    const qsizetype colon = url.indexOf(u':');
    if (colon < 0)
        return true;
    const QString scheme = visible(url.first(colon));
    if (!consistsOf(scheme, u"+-."))
        return true; // a relative address with a colon further on
    if (scheme != u"data")
        return schemes.contains(scheme);
    const QStringView data = url.sliced(colon + 1);
    const auto typeEnd =
        std::find_if(data.begin(), data.end(), [](QChar next) { return next == u';' || next == u','; });
    return rasterTypes.contains(visible(QStringView(data.begin(), typeEnd)));
}

/// "a.png 1x, b.png 2x": an address runs to the next blank, commas included, and its descriptors to the next comma.
bool isSafeSourceSet(QStringView set)
{
    const auto startsAddress = [](QChar character) { return !isHtmlSpace(character) && character != u','; };
    for (auto at = set.begin(); (at = std::find_if(at, set.end(), startsAddress)) != set.end();) {
        const QStringView url(at, std::find_if(at, set.end(), isHtmlSpace));
        at = url.endsWith(u',') ? url.end() : std::find(url.end(), set.end(), u',');
        // No descriptor has parentheses, and they would change where the next address begins.
        if (!isSafeUrl(url) || QStringView(url.end(), at).contains(u'('))
            return false;
    }
    return true;
}

} // namespace

bool allowsElement(const QString& tag)
{
    return allowedElements().contains(tag);
}

bool allowsAttribute(const QString& tag, const QString& name)
{
    static const auto global =
        nameSet("autocapitalize autocorrect autofocus class contenteditable dir draggable hidden "
                "id inert is lang popover role spellcheck style tabindex title translate");
    if (name.startsWith(u"data-") || name.startsWith(u"aria-"))
        return consistsOf(name, u"-_.:");
    return global.contains(name) || allowedElements().value(tag).contains(name);
}

bool allowsAddress(const QString& attribute, const QString& value)
{
    static const auto addresses = nameSet("action cite formaction href poster src");
    if (attribute == u"srcset")
        return isSafeSourceSet(value);
    return !addresses.contains(attribute) || isSafeUrl(value);
}

bool allowsFrame(const QString& url)
{
    static const auto domains = nameSet("google.com youtube.com");
    static const auto schemes = nameSet("http https");
    // Only up to the path, where URL parsers differ on nothing that matters but QUrl is stricter than browsers.
    const qsizetype slashes = url.indexOf(u"//");
    if (slashes < 0)
        return false;
    const auto end = std::find_if(url.begin() + slashes + 2, url.end(),
                                  [](QChar character) { return QStringView(u"/?#").contains(character); });
    const QStringView origin = QStringView(url.begin(), end).trimmed();
    const bool ascii = std::all_of(url.begin(), end, [](QChar character) { return character.unicode() < 0x80; });
    if (!ascii || !consistsOf(origin, u"-.:/"))
        return false;
    const QUrl parsed(origin.toString(), QUrl::StrictMode);
    if (!parsed.isValid() || !(parsed.scheme().isEmpty() || schemes.contains(parsed.scheme())))
        return false;
    const QString host = u'.' + parsed.host();
    return std::any_of(domains.begin(), domains.end(),
                       [&](const QString& domain) { return host.endsWith(u'.' + domain); });
}

bool allowsStyleProperty(const QString& name)
{
    // Without url(), only these can still name something to run.
    static const auto running = nameSet("behavior -ms-behavior -moz-binding -o-link");
    return !running.contains(name);
}

bool allowsStyleFunction(const QString& name)
{
    static const auto functions = nameSet(
        "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark var env calc min max clamp round mod rem "
        "abs sign pow sqrt sin cos tan minmax repeat fit-content counter counters cubic-bezier steps linear "
        "linear-gradient radial-gradient conic-gradient repeating-linear-gradient repeating-radial-gradient "
        "repeating-conic-gradient -webkit-linear-gradient -webkit-radial-gradient -moz-linear-gradient matrix matrix3d "
        "perspective rotate rotatex rotatey rotatez rotate3d scale scalex scaley scalez scale3d skew skewx skewy "
        "translate translatex translatey translatez translate3d blur brightness contrast drop-shadow grayscale "
        "hue-rotate invert opacity saturate sepia circle ellipse inset path polygon rect xywh");
    return functions.contains(name);
}

} // namespace sheetsmith::html
