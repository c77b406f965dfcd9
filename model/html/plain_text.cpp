#include "model/html/plain_text.h"

#include "model/base/limits.h"
#include "model/html/elements.h"
#include "model/html/entities.h"
#include "model/html/parser.h"

#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith::html {
namespace {

/// Words need no tree, so Gumbo is asked only if there are enough tags to pass the depth limit.
bool isWithinLimits(const QString& html, const std::vector<Token>& tokens)
{
    constexpr int mostLevelsPerTag = 3; // <td> implies <tbody> and <tr>
    const auto starts = std::count_if(tokens.begin(), tokens.end(),
                                      [](const Token& token) { return token.kind == Token::Kind::StartTag; });
    return starts * mostLevelsPerTag <= limits::htmlDepth || visitElements(html, tokens, {});
}

/// An enricher gives its label. Without one, a link has only an id to show, while &Name[word] and rolls have words.
QString withLabels(QString text)
{
    static const QRegularExpression enricher(QStringLiteral(
        R"((?:[@&]\w+\[[^\[\]]*\]|\[\[(?:[^\[\]]|\[[^\[\]]*\])*+\]\])\{([^{}]*)\}|@\w+\[[^\[\]]*\]|&\w+\[([^\[\]]*)\])"));
    if (!text.contains(u'['))
        return text;
    QString words;
    qsizetype at = 0;
    for (const QRegularExpressionMatch& match : enricher.globalMatch(text)) {
        words += Range{at, match.capturedStart()}.in(text);
        words += match.capturedView(1);
        words += match.capturedView(2);
        at = match.capturedEnd();
    }
    return words += QStringView(text).sliced(at);
}

} // namespace

QString plainText(const QString& html)
{
    if (!checkSize(html))
        return {};
    std::vector<Token> tokens = tokenize(html);
    if (!isWithinLimits(html, tokens))
        return {};
    dropUnseenContent(tokens);
    QString text;
    text.reserve(html.size());
    for (const Token& token : tokens) {
        if (token.kind == Token::Kind::Text || (token.kind == Token::Kind::RawText && token.name != u"iframe"))
            text += decodeText(token.source.in(html));
        else if (token.isTag() && separatesWords(token.name))
            text += u' ';
    }
    return withLabels(std::move(text)).simplified();
}

} // namespace sheetsmith::html
