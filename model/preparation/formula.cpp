#include "model/preparation/formula.h"

#include "model/base/json_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace sheetsmith {
namespace {

/// Foundry lets a path hold hyphens, which keys such as module ids have. One that ends it is a minus.
const QRegularExpression& dataPathPattern()
{
    static const QRegularExpression pattern(R"(@([A-Za-z_]\w*(?:(?:\.|-(?=[A-Za-z]))\w+)*))");
    return pattern;
}

class FormulaReader
{
    Q_DECLARE_TR_FUNCTIONS(FormulaReader)

public:
    explicit FormulaReader(const QString& formula)
        : m_formula(formula)
    {}

    double whole()
    {
        const double value = sum();
        if (!peek().isNull())
            refuse();
        if (!std::isfinite(value))
            fail(tr("%1 does not give a finite number.").arg(describe(m_formula)));
        return value;
    }

private:
    [[noreturn]] void refuse() const
    {
        static const QRegularExpression dice(R"((?<![a-z])d\d)", QRegularExpression::CaseInsensitiveOption);
        if (const QRegularExpressionMatch path = dataPathPattern().match(m_formula); path.hasMatch())
            fail(tr("%1 has no value.").arg(path.captured()));
        fail((m_formula.contains(dice) ? tr("%1 needs dice, which are not rolled here.") : tr("%1 is not a number."))
                 .arg(describe(m_formula)));
    }

    QChar peek()
    {
        while (m_at < m_formula.size() && m_formula[m_at].isSpace())
            ++m_at;
        return m_at < m_formula.size() ? m_formula[m_at] : QChar();
    }

    bool take(char sign)
    {
        const bool found = peek() == QLatin1Char(sign);
        m_at += found ? 1 : 0;
        return found;
    }

    double sum()
    {
        double value = product();
        for (;;) {
            if (take('+'))
                value += product();
            else if (take('-'))
                value -= product();
            else
                return value;
        }
    }

    double product()
    {
        double value = factor();
        for (;;) {
            if (take('*'))
                value *= factor();
            else if (take('/'))
                value /= factor();
            else if (take('%'))
                value = std::fmod(value, factor());
            else
                return value;
        }
    }

    double factor()
    {
        constexpr int deepest = 100;
        if (++m_depth > deepest)
            refuse();
        const double value = take('-') ? -factor() : take('+') ? factor() : operand();
        --m_depth;
        return value;
    }

    double operand()
    {
        static const QRegularExpression start(R"(\G(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(?:Math\.)?([a-z]*)\s*\())");
        const QRegularExpressionMatch match = start.match(m_formula, m_at);
        if (!match.hasMatch())
            refuse();
        m_at = match.capturedEnd();
        if (match.capturedLength(1) > 0)
            return match.captured(1).toDouble();
        QList<double> arguments{sum()};
        while (take(','))
            arguments.append(sum());
        if (!take(')'))
            refuse();
        return call(match.captured(2), arguments);
    }

    double call(const QString& name, const QList<double>& arguments) const
    {
        if (name == u"min" || name == u"max")
            return name == u"min" ? *std::min_element(arguments.begin(), arguments.end())
                                  : *std::max_element(arguments.begin(), arguments.end());
        const double x = arguments.first();
        const QMap<QString, double> results{{"", x},
                                            {"floor", std::floor(x)},
                                            {"ceil", std::ceil(x)},
                                            {"round", std::floor(x + 0.5)},
                                            {"trunc", std::trunc(x)},
                                            {"abs", std::abs(x)}};
        if (arguments.size() != 1 || !results.contains(name))
            refuse();
        return results[name];
    }

    const QString& m_formula;
    qsizetype m_at = 0;
    int m_depth = 0;
};

} // namespace

QList<Path> dataPathsIn(const QString& text)
{
    QList<Path> paths;
    for (const QRegularExpressionMatch& match : dataPathPattern().globalMatch(text))
        paths.append(match.captured(1).split('.'));
    return paths;
}

QString withDataValues(const QString& text, const QList<Json>& values)
{
    QString filled;
    qsizetype copied = 0;
    qsizetype index = 0;
    for (const QRegularExpressionMatch& match : dataPathPattern().globalMatch(text)) {
        const Json value = values.value(index++);
        if (value.isNothing())
            continue;
        filled +=
            text.mid(copied, match.capturedStart() - copied) + value.toString(QString::fromUtf8(writeJson(value)));
        copied = match.capturedEnd();
    }
    return filled + text.mid(copied);
}

Result<double> evaluateFormula(const QString& formula)
{
    return guarded([&] { return FormulaReader(formula).whole(); });
}

} // namespace sheetsmith
