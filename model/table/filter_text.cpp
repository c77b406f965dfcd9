#include "model/base/json_text.h"
#include "model/base/limits.h"
#include "model/table/filter.h"

#include <algorithm>

namespace sheetsmith {
namespace {

struct TestSpelling {
    const char* text;
    Condition::Test test;
};

/// Of two that start alike the longer comes first. The first of each test is the one that is written.
constexpr TestSpelling testSpellings[] = {
    {"is not empty", Condition::Test::IsNotEmpty},
    {"is empty", Condition::Test::IsEmpty},
    {"!=", Condition::Test::IsNot},
    {"<>", Condition::Test::IsNot},
    {"is not", Condition::Test::IsNot},
    {"<=", Condition::Test::AtMost},
    {">=", Condition::Test::AtLeast},
    {"<", Condition::Test::Less},
    {">", Condition::Test::Greater},
    {"==", Condition::Test::Is},
    {"=", Condition::Test::Is},
    {"is", Condition::Test::Is},
    {"contains", Condition::Test::Contains},
    {"lacks", Condition::Test::Lacks},
    {"starts with", Condition::Test::StartsWith},
};

bool takesValue(Condition::Test test)
{
    return test != Condition::Test::IsEmpty && test != Condition::Test::IsNotEmpty;
}

bool endsWord(QChar character)
{
    return character.isSpace() || QStringView(u"()<>=!&|,\"'`").contains(character);
}

class FilterReader
{
public:
    explicit FilterReader(const QString& text)
        : m_text(text)
    {}

    Filter whole()
    {
        if (atEnd())
            return {};
        Filter filter = joined(Filter::Join::Any, 0);
        if (!atEnd())
            complain(Filter::tr("Expected \"and\" or \"or\". A value of several words needs quotes."));
        return filter;
    }

private:
    [[noreturn]] void complain(const QString& cause) const
    {
        fail(m_at < m_text.size() ? Filter::tr("At character %1 of the filter: %2").arg(m_at + 1).arg(cause)
                                  : Filter::tr("At the end of the filter: %1").arg(cause));
    }

    bool atEnd()
    {
        while (m_at < m_text.size() && m_text[m_at].isSpace())
            ++m_at;
        return m_at == m_text.size();
    }

    /// Words are taken only whole, and in any case.
    bool take(const char* spelling)
    {
        const qsizetype start = m_at;
        for (const QString& part : QString(spelling).split(' ')) {
            const bool fits = !atEnd() && QStringView(m_text).sliced(m_at).startsWith(part, Qt::CaseInsensitive);
            m_at += part.size();
            if (!fits || (part.front().isLetter() && m_at < m_text.size() && !endsWord(m_text[m_at]))) {
                m_at = start;
                atEnd();
                return false;
            }
        }
        return true;
    }

    void expectClosing()
    {
        if (!take(")"))
            complain(Filter::tr("Expected a closing parenthesis."));
    }

    QString word()
    {
        atEnd();
        const qsizetype start = m_at;
        while (m_at < m_text.size() && !endsWord(m_text[m_at]))
            ++m_at;
        return m_text.mid(start, m_at - start);
    }

    /// Within it, the quote itself is written twice.
    QString quoted()
    {
        const QChar quote = m_text[m_at++];
        QString text;
        for (; m_at < m_text.size(); ++m_at) {
            if (m_text[m_at] == quote) {
                ++m_at;
                if (m_at == m_text.size() || m_text[m_at] != quote)
                    return text;
            }
            text += m_text[m_at];
        }
        complain(Filter::tr("A quote is not closed."));
    }

    Column column()
    {
        const bool isFinal = take("final (");
        const Path path = parsePath(!atEnd() && m_text[m_at] == '`' ? quoted() : word());
        if (path.isEmpty() || path.contains(QString()))
            complain(Filter::tr("Expected the path of a field, such as name or system.level."));
        if (isFinal)
            expectClosing();
        return {path, isFinal};
    }

    Json value()
    {
        if (!atEnd() && (m_text[m_at] == '"' || m_text[m_at] == '\''))
            return quoted();
        const QString text = word();
        if (text.isEmpty())
            complain(Filter::tr("Expected a value."));
        const Json literal = parseJson(text.toLower().toUtf8()).valueOr({});
        return literal.isAbsent() || literal.isContainer() ? Json(text) : literal;
    }

    Filter comparison()
    {
        const Column field = column();
        if (take("in (")) {
            Filter any{Filter::Join::Any};
            do {
                any.conditions.append({field, Condition::Test::Is, value()});
            } while (take(","));
            expectClosing();
            return any.conditions.size() == 1 ? Filter{Filter::Join::All, any.conditions} : any;
        }
        for (const auto& [spelling, test] : testSpellings) {
            if (take(spelling))
                return {Filter::Join::All, {Condition{field, test, takesValue(test) ? value() : Json()}}};
        }
        complain(Filter::tr("Expected one of: %1.")
                     .arg("=, !=, <, <=, >, >=, contains, lacks, starts with, in, is empty, is not empty"));
    }

    Filter term(int depth)
    {
        if (depth > limits::filterDepth)
            complain(Filter::tr("The filter is nested deeper than %1 levels.").arg(limits::filterDepth));
        if (take("not") || take("!")) {
            Filter inner = term(depth + 1);
            inner.isNegated = !inner.isNegated;
            return inner;
        }
        if (!take("("))
            return comparison();
        Filter inner = joined(Filter::Join::Any, depth + 1);
        expectClosing();
        return inner;
    }

    /// "and" binds more tightly than "or".
    Filter joined(Filter::Join join, int depth)
    {
        const bool isAny = join == Filter::Join::Any;
        QList<Filter> parts;
        do {
            parts.append(isAny ? joined(Filter::Join::All, depth) : term(depth));
        } while (take(isAny ? "or" : "and") || take(isAny ? "||" : "&&"));
        if (parts.size() == 1)
            return parts.first();
        Filter filter{join};
        for (const Filter& part : std::as_const(parts)) {
            if (!part.isNegated && (part.join == join || part.conditions.size() + part.groups.size() == 1)) {
                filter.conditions += part.conditions;
                filter.groups += part.groups;
            } else {
                filter.groups.append(part);
            }
        }
        return filter;
    }

    const QString& m_text;
    qsizetype m_at = 0;
};

QString inQuotes(QString text, QChar quote)
{
    return quote + text.replace(quote, QString(2, quote)) + quote;
}

QString conditionText(const Condition& condition)
{
    QString path = pathText(condition.column.path);
    if (std::any_of(path.cbegin(), path.cend(), endsWord) || path.compare("not", Qt::CaseInsensitive) == 0)
        path = inQuotes(path, '`');
    const auto* spelling = std::find_if(std::begin(testSpellings), std::end(testSpellings),
                                        [&](const TestSpelling& each) { return each.test == condition.test; });
    QStringList parts{condition.column.isFinal ? QString("final(%1)").arg(path) : path,
                      condition.test == Condition::Test::Is ? "=" : spelling->text};
    if (takesValue(condition.test))
        parts.append(condition.value.isString() ? inQuotes(condition.value.toString(), '"')
                                                : QString::fromUtf8(writeJson(condition.value)));
    return parts.join(' ');
}

} // namespace

Result<Filter> Filter::parse(const QString& text)
{
    return guarded([&] { return FilterReader(text).whole(); });
}

QString Filter::text() const
{
    QStringList parts;
    for (const Condition& condition : conditions)
        parts.append(conditionText(condition));
    for (const Filter& group : groups) {
        if (!group.isEmpty())
            parts.append(group.isNegated ? group.text() : '(' + group.text() + ')');
    }
    const QString whole = parts.join(join == Join::All ? " and " : " or ");
    return isNegated && !parts.isEmpty() ? "not (" + whole + ')' : whole;
}

} // namespace sheetsmith
