#include "model/script/script.h"

#include "model/base/files.h"
#include "model/script/tokens.h"
#include "model/script/tracing.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace sheetsmith {

/// Takes the `export` keywords out of a module, and gives `super` a meaning in its functions.
class ModuleReader
{
    Q_DECLARE_TR_FUNCTIONS(ModuleReader)

public:
    ModuleReader(Script& script, const QString& code)
        : m_script(script)
        , m_code(code)
        , m_tokens(scriptTokens(code))
    {
        m_tokens.removeIf([](const ScriptToken& token) { return token.kind == ScriptToken::Kind::Comment; });
    }

    void read()
    {
        QList<bool> braceIsClass;
        bool classOpens = false;
        for (qsizetype i = 0; i < m_tokens.size(); ++i) {
            const QStringView word = text(i);
            if (word == u"{")
                braceIsClass.append(std::exchange(classOpens, false));
            else if (word == u"}" && !braceIsClass.isEmpty())
                braceIsClass.removeLast();
            else if (text(i - 1) == u"." || text(i + 1) == u":")
                continue;
            else if (word == u"class")
                classOpens = true;
            else if (word == u"super" && !braceIsClass.contains(true))
                replace(i, "$super(this)");
            else if (word == u"import" && braceIsClass.isEmpty())
                failAt(i, tr("A script cannot import. To share functions, give them to a model that others extend."));
            else if (word == u"export" && braceIsClass.isEmpty())
                i = readExport(i);
        }
        m_script.m_body += m_code.mid(m_copied);
    }

private:
    QStringView text(qsizetype i) const { return i >= 0 && i < m_tokens.size() ? m_tokens[i].text : QStringView(); }

    [[noreturn]] void failAt(qsizetype i, const QString& cause) const { fail(Error{cause}.atLine(m_tokens[i].line)); }

    void replace(qsizetype i, const QString& replacement)
    {
        m_script.m_body += m_code.mid(m_copied, m_tokens[i].offset - m_copied) + replacement;
        m_copied = m_tokens[i].offset + text(i).size();
    }

    Json literal(qsizetype i) const
    {
        const QString written = text(i).toString();
        const bool isText = written.size() >= 2 && QStringView(u"'\"`").contains(written.front());
        if (!isText)
            return written == u"true" || written == u"false" ? Json(written == u"true") : Json();
        static const QRegularExpression escape("\\\\(.)");
        return written.mid(1, written.size() - 2).replace(escape, "\\1");
    }

    /// Returns the last token that it has dealt with.
    qsizetype readExport(qsizetype keyword)
    {
        const auto add = [&](qsizetype local, qsizetype exported) {
            if (exported >= m_tokens.size() || m_tokens[local].kind != ScriptToken::Kind::Word ||
                m_tokens[exported].kind != ScriptToken::Kind::Word)
                failAt(keyword, tr("Export each method by name, as in: export function prepareDerivedData() {}"));
            m_script.m_exports.insert(text(exported).toString(),
                                      {text(local).toString(), m_tokens[exported].line,
                                       text(local + 1) == u"=" ? literal(local + 2) : Json()});
        };
        replace(keyword, ";");
        if (text(keyword + 1) != u"{") {
            const bool declares = QStringList{"function", "const", "let", "var", "class"}.contains(text(keyword + 1));
            const qsizetype name = declares ? keyword + (text(keyword + 2) == u"*" ? 3 : 2) : m_tokens.size();
            add(name, name);
            return keyword;
        }
        qsizetype i = keyword + 2;
        while (text(i) != u"}") {
            const qsizetype exported = text(i + 1) == u"as" ? i + 2 : i;
            add(i, exported);
            i = exported + (text(exported + 1) == u"," ? 2 : 1);
        }
        for (qsizetype listed = keyword + 1; listed <= i; ++listed)
            replace(listed, {});
        return i;
    }

    Script& m_script;
    const QString& m_code;
    QList<ScriptToken> m_tokens;
    qsizetype m_copied = 0;
};

Script::Script(QString name, const QByteArray& file)
    : m_name(std::move(name))
{
    const Status read = guarded([&] {
        const QString code = QString::fromUtf8(normalizedText(file).orThrow());
        ModuleReader(*this, code).read();
    });
    if (!read)
        m_fault = read.error().inFile(m_name);
}

QString Script::asFunction(bool traced) const
{
    QStringList exports;
    for (auto each = m_exports.begin(); each != m_exports.end(); ++each)
        exports.append(each.key() + ": " + each->local);
    return "(function ($super, $at) { 'use strict'; " + (traced ? withTracing(m_body) : m_body) + "\n;return {" +
           exports.join(", ") + "}; })";
}

} // namespace sheetsmith
