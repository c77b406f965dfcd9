#include "model/script/tracing.h"

#include "model/script/tokens.h"

#include <QStringList>

namespace sheetsmith {
namespace {

class Tracer
{
public:
    explicit Tracer(const QString& code)
        : m_code(code)
    {}

    QString run()
    {
        for (const ScriptToken& token : scriptTokens(m_code)) {
            if (token.kind == ScriptToken::Kind::Comment)
                continue;
            if (startsStatement(token))
                insert(token.offset, QString(";$at(%1,false);").arg(token.line));
            follow(token);
            m_beforePrevious = std::exchange(m_previous, token).text;
        }
        return m_traced + m_code.mid(m_copied);
    }

private:
    struct Bracket {
        bool holdsStatements = false;
        /// The keyword whose head it encloses: "for", "if".
        QStringView keyword = {};
        int line = 0;
    };

    void insert(qsizetype offset, const QString& text)
    {
        m_traced += m_code.mid(m_copied, offset - m_copied) + text;
        m_copied = offset;
    }

    bool startsStatement(const ScriptToken& token) const
    {
        static const QStringList continuations{"else", "while",   "catch", "finally",
                                               "case", "default", "in",    "instanceof"};
        if (token.kind != ScriptToken::Kind::Word || continuations.contains(token.text) ||
            (!m_open.isEmpty() && !m_open.last().holdsStatements))
            return false;
        if (m_previous.text == u";" || m_previous.text == u"{")
            return true;
        const bool followsHead = m_previous.text == u")" && !m_closed.keyword.isEmpty();
        return token.line > m_previous.line && endsExpression(m_previous) && !followsHead;
    }

    void follow(const ScriptToken& token)
    {
        static const QStringList heads{"for", "while", "if", "switch"};
        static const QStringList beforeBlocks{"=>", "else", "try", "catch", "finally", "do"};
        const QStringView text = token.text;
        const QString loopMark = QStringLiteral("$at(%1,true)");
        if (text == u"(") {
            const bool isHead = heads.contains(m_previous.text) && m_beforePrevious != u".";
            m_open.append({false, isHead ? m_previous.text : QStringView(), token.line});
            if (m_open.last().keyword == u"while")
                insert(token.offset + 1, loopMark.arg(token.line) + ',');
        } else if (text == u"{") {
            m_open.append(Bracket{m_previous.text == u")" || beforeBlocks.contains(m_previous.text)});
        } else if (text == u"[") {
            m_open.append(Bracket());
        } else if ((text == u")" || text == u"]" || text == u"}") && !m_open.isEmpty()) {
            m_closed = m_open.takeLast();
            // With its own `else`, this `if` suits any body and takes no other's.
            if (m_closed.keyword == u"for")
                insert(token.offset + 1, "if(" + loopMark.arg(m_closed.line) + ");else ");
        }
    }

    const QString& m_code;
    QString m_traced;
    qsizetype m_copied = 0;
    QList<Bracket> m_open;
    Bracket m_closed;
    ScriptToken m_previous{ScriptToken::Kind::Sign, u";", 0, 1};
    QStringView m_beforePrevious;
};

} // namespace

QString withTracing(const QString& code)
{
    return Tracer(code).run();
}

} // namespace sheetsmith
