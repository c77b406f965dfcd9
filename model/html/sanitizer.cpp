#include "model/html/sanitizer.h"

#include "model/html/allow_list.h"
#include "model/html/elements.h"
#include "model/html/entities.h"
#include "model/html/parser.h"
#include "model/html/styles.h"

#include <QObject>
#include <QVarLengthArray>

#include <algorithm>

namespace sheetsmith::html {
namespace {

QString excerpt(const QString& text)
{
    constexpr int longest = 60;
    return text.size() > longest ? text.first(longest).simplified() + QChar(0x2026) : text.simplified();
}

/// Copies the source token by token, leaving out what is not allowed.
///
/// Every tag is judged, wherever the parser would put it and whether or not it would heed it. What remains splits
/// into the same tokens in any context: nothing opens foreign content, and no comment or raw text holds markup.
class TokenFilter
{
public:
    explicit TokenFilter(const QString& source)
        : m_source(source)
    {}

    Sanitized run(std::vector<Token> tokens)
    {
        dropUnseenContent(tokens);
        m_html.reserve(m_source.size());
        for (const Token& token : tokens)
            filter(token);
        m_removed.removeDuplicates();
        return {m_removed.isEmpty() ? m_source : m_html, m_removed};
    }

private:
    void filter(const Token& token)
    {
        const QStringView text = token.source.in(m_source);
        switch (token.kind) {
        case Token::Kind::Text:
            return writeText(text);
        case Token::Kind::RawText:
            return filterRawText(token.name, text);
        case Token::Kind::StartTag:
            return filterStartTag(token);
        case Token::Kind::EndTag:
            return filterEndTag(token);
        case Token::Kind::Comment:
            return filterComment(text);
        case Token::Kind::Unfinished:
            drop(QObject::tr("the unfinished markup “%1”").arg(excerpt(text.toString())));
            // "x<y and so on" is prose that a browser would swallow.
            if (!text.contains(u'=') && !text.startsWith(u"<!"))
                writeWithoutTags(text);
        }
    }

    void drop(const QString& what)
    {
        m_removed.append(what);
        m_afterGap = true;
    }

    void writeMarkup(QStringView markup)
    {
        m_html += markup;
        m_afterGap = false;
    }

    void writeWithoutTags(QStringView text) { writeText(text.toString().replace(u'<', QLatin1String("&lt;"))); }

    /// Text from the two sides of a gap must not join into a tag or an entity: "<<font>script>".
    void writeText(QStringView text)
    {
        if (text.isEmpty())
            return;
        if (std::exchange(m_afterGap, false)) {
            constexpr int longestEntity = 40;
            if (m_html.endsWith(u'<'))
                m_html.replace(m_html.size() - 1, 1, QLatin1String("&lt;"));
            const QString before = m_html.right(longestEntity);
            const QString after = text.left(longestEntity).toString();
            if (before.contains(u'&') && text.front().unicode() < 0x80 && !isHtmlSpace(text.front()) &&
                decodeText(QString(before + after)) != decodeText(before) + decodeText(after)) {
                m_html += QStringLiteral("&#%1;").arg(int(text.front().unicode()));
                text = text.sliced(1);
            }
        }
        m_html += text;
    }

    void filterRawText(const QString& tag, QStringView text)
    {
        if (!allowsElement(tag))
            return writeText(escapeText(text.toString()));
        if (m_inDroppedFrame)
            return;
        if (!hasMarkup(text))
            return writeText(text);
        m_removed.append(QObject::tr("the markup inside <%1>").arg(tag));
        if (holdsEscapableText(tag))
            writeWithoutTags(text);
    }

    void filterComment(QStringView text)
    {
        const bool regular = !text.startsWith(u"<!--") || (text.endsWith(u"-->") && text.sliced(4).size() >= 3);
        if (regular && !hasMarkup(text.sliced(1)) && text != u"</>")
            writeMarkup(text);
        else
            drop(QObject::tr("the comment “%1”").arg(excerpt(text.toString())));
    }

    void dropElement(const Token& token)
    {
        drop(QObject::tr("the element <%1>").arg(excerpt(token.name)));
        // The words on both sides of a <center> stay apart.
        if (separatesWords(token.name) && !m_html.isEmpty() && !m_html.back().isSpace() && m_html.back() != u'>')
            m_html += u' ';
    }

    void filterEndTag(const Token& token)
    {
        if (!allowsElement(token.name))
            return dropElement(token);
        if (std::exchange(m_inDroppedFrame, false))
            return;
        if (token.attributes.isEmpty())
            return writeMarkup(token.source.in(m_source));
        m_removed.append(QObject::tr("the attributes of the end tag </%1>").arg(token.name));
        writeMarkup(QLatin1String("</%1>").arg(token.name));
    }

    void filterStartTag(const Token& token)
    {
        if (!allowsElement(token.name))
            return dropElement(token);
        if (token.name == u"iframe") {
            const auto source = std::find_if(token.attributes.begin(), token.attributes.end(),
                                             [](const TokenAttribute& attribute) { return attribute.name == u"src"; });
            const QString url = source == token.attributes.end() ? QString() : valueOf(*source);
            m_inDroppedFrame = !allowsFrame(url);
            if (m_inDroppedFrame) {
                return drop(url.isEmpty() ? QObject::tr("the element <%1>").arg(token.name)
                                          : QObject::tr("the <iframe> that shows “%1”").arg(excerpt(url)));
            }
        }

        const qsizetype removedBefore = m_removed.size();
        QSet<QString> seen;
        QString kept;
        for (const TokenAttribute& attribute : token.attributes) {
            if (seen.contains(attribute.name))
                m_removed.append(
                    QObject::tr("the repeated attribute %1 of <%2>").arg(excerpt(attribute.name), token.name));
            else if (const QString text = filteredAttribute(token.name, attribute); !text.isEmpty())
                kept += u' ' + text;
            seen.insert(attribute.name);
        }
        const QStringView tag = token.source.in(m_source);
        if (m_removed.size() == removedBefore)
            return writeMarkup(tag);
        writeMarkup(tag.first(1 + token.name.size()));
        writeMarkup(kept);
        writeMarkup(token.selfClosing ? u" />" : u">");
    }

    QString valueOf(const TokenAttribute& attribute) const { return decodeAttribute(attribute.value.in(m_source)); }

    /// The attribute's source, a mended version, or nothing.
    QString filteredAttribute(const QString& tag, const TokenAttribute& attribute)
    {
        if (!allowsAttribute(tag, attribute.name)) {
            m_removed.append(QObject::tr("the attribute %1 of <%2>").arg(excerpt(attribute.name), tag));
            return {};
        }
        const QString value = valueOf(attribute);
        if (!allowsAddress(attribute.name, value)) {
            m_removed.append(QObject::tr("the address “%1” of <%2>").arg(excerpt(value), tag));
            return {};
        }
        if (attribute.name != u"style" || isSafeStyle(value))
            return attribute.source.in(m_source).toString();
        QStringList dropped;
        const QString style = safeDeclarations(value, dropped);
        for (const QString& declaration : std::as_const(dropped))
            m_removed.append(QObject::tr("the style “%1” of <%2>").arg(excerpt(declaration), tag));
        return style.isEmpty() ? QString() : QLatin1String("style=\"%1\"").arg(escapeAttribute(style));
    }

    const QString& m_source;
    QString m_html;
    QStringList m_removed;
    bool m_afterGap = false;
    bool m_inDroppedFrame = false;
};

/// The second opinion: the tree that Gumbo builds must agree with what the tokens promised.
bool isAllowed(const Node& element)
{
    const auto allowed = [&](const Attribute& attribute) {
        return allowsAttribute(element.tag, attribute.name) && allowsAddress(attribute.name, attribute.value) &&
               (attribute.name != u"style" || isSafeStyle(attribute.value));
    };
    return allowsElement(element.tag) && std::all_of(element.attributes.begin(), element.attributes.end(), allowed);
}

/// Whether the markup is shallow, closes each element in order, and has only allowed tags and attributes, without
/// entities or anything else that two parsers could read apart. Nearly all real text is so, and needs no second
/// opinion.
bool isPlainlySafe(const QString& html, const std::vector<Token>& tokens)
{
    constexpr qsizetype mostLevels = 12;
    constexpr qsizetype mostAttributes = 16;
    const auto isPlain = [&html](const Token& tag, const TokenAttribute& attribute) {
        const QString value = attribute.value.in(html).toString();
        const auto isOdd = [](QChar c) { return c < u' ' || c == u'&' || c == u'<' || c == u'>'; };
        return std::none_of(value.begin(), value.end(), isOdd) && allowsAttribute(tag.name, attribute.name) &&
               allowsAddress(attribute.name, value) && (attribute.name != u"style" || isSafeStyle(value));
    };
    QVarLengthArray<const QString*, mostLevels> open;
    for (const Token& token : tokens) {
        if (token.kind == Token::Kind::Text)
            continue;
        const QList<TokenAttribute>& attributes = token.attributes;
        if (token.kind == Token::Kind::EndTag && attributes.isEmpty() && !open.isEmpty() &&
            *open.last() == token.name) {
            open.removeLast();
            continue;
        }
        if (token.kind != Token::Kind::StartTag || open.size() == mostLevels || attributes.size() > mostAttributes ||
            !allowsElement(token.name) || holdsRawText(token.name))
            return false;
        for (auto each = attributes.begin(); each != attributes.end(); ++each) {
            const auto isSame = [each](const TokenAttribute& other) { return other.name == each->name; };
            if (!isPlain(token, *each) || std::any_of(attributes.begin(), each, isSame))
                return false;
        }
        if (!isVoid(token.name))
            open.append(&token.name);
    }
    return open.isEmpty();
}

Sanitized sanitizeMarkup(const QString& html)
{
    std::vector<Token> tokens = tokenize(html);
    if (isPlainlySafe(html, tokens))
        return {html, {}};
    bool allAllowed = true;
    const auto judge = [&](const Node& element) { allAllowed = allAllowed && isAllowed(element); };
    visitElements(html, tokens, judge).orThrow();
    Sanitized result = TokenFilter(html).run(std::move(tokens));
    if (!result.removed.isEmpty()) {
        allAllowed = true;
        checkSize(result.html).orThrow();
        visitElements(result.html, tokenize(result.html), judge).orThrow();
    }
    if (!allAllowed)
        fail(QObject::tr("The HTML can be read in more than one way, so it cannot be made safe."));
    return result;
}

} // namespace

Result<Sanitized> sanitize(const QString& html)
{
    return guarded([&] {
        checkSize(html).orThrow();
        const bool hasNull = html.contains(QChar::Null);
        const QString text = hasNull ? QString(html).remove(QChar::Null) : html;
        Sanitized result = hasMarkup(text) ? sanitizeMarkup(text) : Sanitized{text, {}};
        if (hasNull)
            result.removed.prepend(QObject::tr("null characters"));
        return result;
    });
}

} // namespace sheetsmith::html
