#include "model/script/tokens.h"

#include <QStringList>

namespace sheetsmith {
namespace {

bool isWordCharacter(QChar character)
{
    return character.isLetterOrNumber() || character == u'_' || character == u'$';
}

class Scanner
{
public:
    explicit Scanner(QStringView code)
        : m_code(code)
    {}

    QList<ScriptToken> scan()
    {
        QList<ScriptToken> tokens;
        int line = 1;
        while (m_at < m_code.size()) {
            const qsizetype start = m_at;
            if (peek().isSpace()) {
                ++m_at;
            } else {
                const ScriptToken::Kind kind = next();
                m_at = std::min(m_at, m_code.size());
                tokens.append({kind, m_code.sliced(start, m_at - start), start, line});
                if (kind != ScriptToken::Kind::Comment)
                    m_afterValue = endsExpression(tokens.last());
            }
            line += int(m_code.sliced(start, m_at - start).count(u'\n'));
        }
        return tokens;
    }

private:
    QChar peek() const { return m_at < m_code.size() ? m_code[m_at] : QChar(); }

    bool take(QStringView text)
    {
        const bool found = m_at < m_code.size() && m_code.sliced(m_at).startsWith(text);
        m_at += found ? text.size() : 0;
        return found;
    }

    ScriptToken::Kind next()
    {
        using enum ScriptToken::Kind;
        if (const bool isLine = take(u"//"); isLine || take(u"/*")) {
            const qsizetype end = m_code.indexOf(isLine ? u"\n" : u"*/", m_at);
            m_at = end < 0 ? m_code.size() : end + (isLine ? 0 : 2);
            return Comment;
        }
        if (take(u"=>") || take(u"++") || take(u"--"))
            return Sign;
        const QChar first = m_code[m_at++];
        if (isWordCharacter(first)) {
            while (isWordCharacter(peek()) || (first.isDigit() && peek() == u'.'))
                ++m_at;
            return first.isDigit() ? Number : Word;
        }
        if (first == u'"' || first == u'\'' || (first == u'/' && !m_afterValue)) {
            skipQuoted(first);
            return Text;
        }
        if (first == u'{')
            m_braceIsTemplate.append(false);
        if (first == u'`' || (first == u'}' && !m_braceIsTemplate.isEmpty() && m_braceIsTemplate.takeLast())) {
            skipTemplate();
            return Text;
        }
        return Sign;
    }

    /// A string, or a regular expression, in whose character classes a slash ends nothing.
    void skipQuoted(QChar quote)
    {
        bool inClass = false;
        while (m_at < m_code.size() && peek() != u'\n') {
            const QChar character = m_code[m_at++];
            if (character == u'\\')
                ++m_at;
            else if (quote == u'/' && (character == u'[' || character == u']'))
                inClass = character == u'[';
            else if (character == quote && !inClass)
                return;
        }
    }

    void skipTemplate()
    {
        while (m_at < m_code.size() && !take(u"`")) {
            if (take(u"${")) {
                m_braceIsTemplate.append(true);
                return;
            }
            m_at += peek() == u'\\' ? 2 : 1;
        }
    }

    QStringView m_code;
    qsizetype m_at = 0;
    bool m_afterValue = false;
    QList<bool> m_braceIsTemplate;
};

} // namespace

QList<ScriptToken> scriptTokens(QStringView code)
{
    return Scanner(code).scan();
}

bool isScriptKeyword(QStringView word)
{
    static const QStringList keywords =
        QString("break case catch class const continue default delete do else export extends finally for function if "
                "import in instanceof let new of return switch throw try typeof var void while yield")
            .split(' ');
    return keywords.contains(word);
}

bool endsExpression(const ScriptToken& token)
{
    if (token.kind == ScriptToken::Kind::Sign)
        return token.text == u")" || token.text == u"]" || token.text == u"}" || token.text == u"++" ||
               token.text == u"--";
    return token.kind == ScriptToken::Kind::Word ? !isScriptKeyword(token.text) : !token.text.endsWith(u"${");
}

} // namespace sheetsmith
