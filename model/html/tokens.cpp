#include "model/html/tokens.h"

#include "model/html/elements.h"

#include <QHash>

#include <array>

namespace sheetsmith::html {
namespace {

bool isAsciiLetter(QChar character)
{
    const int lower = character.unicode() | 0x20;
    return lower >= 'a' && lower <= 'z';
}

bool endsName(QChar character)
{
    return isHtmlSpace(character) || character == u'/' || character == u'>';
}

qsizetype nextMarkup(QStringView text, qsizetype from)
{
    for (qsizetype at = text.indexOf(u'<', from); at >= 0 && at + 1 < text.size(); at = text.indexOf(u'<', at + 1)) {
        const QChar next = text[at + 1];
        if (isAsciiLetter(next) || next == u'/' || next == u'!' || next == u'?')
            return at;
    }
    return text.size();
}

/// Walks once through the source.
class Tokenizer
{
public:
    explicit Tokenizer(QStringView html)
        : m_html(html)
    {}

    std::vector<Token> run()
    {
        std::vector<Token> tokens;
        constexpr qsizetype shortestPair = 4; // a tag and some text: "<b>x"
        tokens.reserve(2 * std::min(m_html.count(u'<'), m_html.size() / shortestPair) + 1);
        while (!atEnd()) {
            tokens.push_back(next());
            if (opensRawText(tokens.back()))
                tokens.push_back(rawText(tokens.back().name));
        }
        return tokens;
    }

private:
    bool atEnd() const { return m_at >= m_html.size(); }
    QChar peek(qsizetype ahead = 0) const { return m_at + ahead < m_html.size() ? m_html[m_at + ahead] : QChar(); }

    template <typename Predicate>
    Range takeUntil(Predicate stops)
    {
        const qsizetype begin = m_at;
        while (!atEnd() && !stops(m_html[m_at]))
            ++m_at;
        return {begin, m_at};
    }

    /// The same few names come again and again, and share their memory.
    QString nameAt(Range range)
    {
        const QStringView written = range.in(m_html);
        QString& name = m_recentNames[qHash(written) % m_recentNames.size()];
        if (name != written)
            name = asciiLower(written);
        return name;
    }

    void skipSpace()
    {
        while (isHtmlSpace(peek()))
            ++m_at;
    }

    Token next()
    {
        const qsizetype begin = m_at;
        Token token;
        m_at = nextMarkup(m_html, begin);
        if (m_at == begin) {
            const bool isTag = isAsciiLetter(peek(peek(1) == u'/' ? 2 : 1));
            token.kind = isTag ? readTag(token) : readComment();
        }
        token.source = {begin, m_at};
        if (token.isTag() && token.name == u"svg" && !token.selfClosing)
            m_inSvg = token.kind == Token::Kind::StartTag;
        return token;
    }

    Token::Kind readComment()
    {
        const qsizetype begin = m_at;
        const bool dashed = m_html.sliced(begin).startsWith(u"<!--");
        while (!atEnd()) {
            if (m_html[m_at++] != u'>')
                continue;
            const QStringView comment = Range{begin, m_at}.in(m_html);
            if (!dashed || comment.endsWith(u"-->") || comment.sliced(4).endsWith(u"--!>"))
                return Token::Kind::Comment;
        }
        return Token::Kind::Unfinished;
    }

    Token::Kind readTag(Token& token)
    {
        const bool closes = peek(1) == u'/';
        m_at += closes ? 2 : 1;
        token.name = nameAt(takeUntil(endsName));
        for (skipSpace(); !atEnd(); skipSpace()) {
            if (peek() == u'>') {
                ++m_at;
                return closes ? Token::Kind::EndTag : Token::Kind::StartTag;
            }
            if (peek() == u'/') {
                ++m_at;
                token.selfClosing = peek() == u'>';
            } else {
                token.attributes.append(readAttribute());
            }
        }
        return Token::Kind::Unfinished;
    }

    TokenAttribute readAttribute()
    {
        const qsizetype begin = m_at++; // the first character belongs to the name, even if it is '='
        takeUntil([](QChar character) { return endsName(character) || character == u'='; });
        const Range name{begin, m_at};
        skipSpace();
        if (peek() != u'=')
            return {nameAt(name), name, {}};
        ++m_at;
        skipSpace();
        Range value;
        if (const QChar quote = peek(); quote == u'"' || quote == u'\'') {
            ++m_at;
            value = takeUntil([quote](QChar character) { return character == quote; });
            m_at += atEnd() ? 0 : 1;
        } else {
            value = takeUntil([](QChar character) { return isHtmlSpace(character) || character == u'>'; });
        }
        return {nameAt(name), {begin, m_at}, value};
    }

    bool opensRawText(const Token& token) const
    {
        if (token.kind != Token::Kind::StartTag || !holdsRawText(token.name))
            return false;
        // In a drawing, <title/> is complete and must not swallow the text after it.
        return !(m_inSvg && token.selfClosing && isUnseen(token.name));
    }

    Token rawText(const QString& name)
    {
        const qsizetype begin = m_at;
        const auto atEndTag = [&] {
            return peek() == u'<' && peek(1) == u'/' && endsName(peek(name.size() + 2)) &&
                   asciiLower(m_html.sliced(m_at + 2, name.size())) == name;
        };
        if (name == u"plaintext")
            m_at = m_html.size();
        while (!atEnd() && !atEndTag())
            ++m_at;
        return {Token::Kind::RawText, {begin, m_at}, name};
    }

    QStringView m_html;
    qsizetype m_at = 0;
    bool m_inSvg = false;
    std::array<QString, 64> m_recentNames;
};

} // namespace

std::vector<Token> tokenize(QStringView html)
{
    return Tokenizer(html).run();
}

void dropUnseenContent(std::vector<Token>& tokens)
{
    std::vector<size_t> lastOf(tokens.size(), 0);
    QHash<QString, QList<size_t>> open;
    for (size_t index = 0; index < tokens.size(); ++index) {
        const Token& token = tokens[index];
        if (!isUnseen(token.name))
            continue;
        QList<size_t>& starts = open[token.name];
        if (token.kind == Token::Kind::RawText)
            lastOf[index - 1] = index;
        else if (token.kind == Token::Kind::StartTag && !token.selfClosing)
            starts.append(index);
        else if (token.kind == Token::Kind::EndTag && !starts.isEmpty())
            lastOf[starts.takeLast()] = index;
    }
    if (open.isEmpty())
        return;
    std::vector<Token> seen;
    for (size_t index = 0; index < tokens.size(); index = std::max(index, lastOf[index]) + 1)
        seen.push_back(std::move(tokens[index]));
    tokens = std::move(seen);
}

bool hasMarkup(QStringView text)
{
    return nextMarkup(text, 0) < text.size();
}

bool isHtmlSpace(QChar character)
{
    const char16_t code = character.unicode();
    return code == u' ' || code == u'\n' || code == u'\t' || code == u'\r' || code == u'\f';
}

QString asciiLower(QStringView text)
{
    QString lower = text.toString();
    for (QChar& character : lower) {
        if (isAsciiLetter(character))
            character = QChar(character.unicode() | 0x20);
    }
    return lower;
}

} // namespace sheetsmith::html
