#include "model/html/elements.h"

#include <QStringList>

namespace sheetsmith::html {

bool isVoid(const QString& tag)
{
    static const auto tags =
        nameSet("area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr");
    return tags.contains(tag);
}

bool holdsRawText(const QString& tag)
{
    static const auto tags = nameSet("iframe noembed noframes noscript plaintext script style textarea title xmp");
    return tags.contains(tag);
}

bool holdsEscapableText(const QString& tag)
{
    return tag == u"textarea" || tag == u"title";
}

bool isUnseen(const QString& tag)
{
    static const auto tags = nameSet("math noembed noframes noscript script style svg template title");
    return tags.contains(tag);
}

bool separatesWords(const QString& tag)
{
    static const auto tags =
        nameSet("address article aside blockquote br button caption center dd details div dl dt fieldset figcaption "
                "figure footer form h1 h2 h3 h4 h5 h6 header hr iframe img input legend li main menu nav ol option p "
                "pre rt secret-block section select summary table td textarea th tr ul");
    return tags.contains(tag);
}

bool standsAsBlock(const QString& tag)
{
    static const auto inLine = nameSet("br button iframe img input option rt select textarea");
    return separatesWords(tag) && !inLine.contains(tag);
}

QSet<QString> nameSet(const char* names)
{
    const QStringList list = QString::fromLatin1(names).split(u' ');
    return {list.begin(), list.end()};
}

} // namespace sheetsmith::html
