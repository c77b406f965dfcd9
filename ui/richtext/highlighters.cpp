#include "ui/richtext/highlighters.h"

#include "model/html/tokens.h"
#include "ui/richtext/inks.h"

#include <QGuiApplication>
#include <QRegularExpression>

namespace sheetsmith::ui {
namespace {

enum SourceLineEnd { EndsInText = -1, EndsInTag, EndsInComment };

/// Qt keeps a format for each character of a line, which is too much for megabytes without a break.
constexpr qsizetype longestHighlightedLine = 300'000;

} // namespace

void EnricherHighlighter::highlightBlock(const QString& text)
{
    static const QRegularExpression enricher(
        R"((?:(\[\[.{1,500}?\]\](?!\]))|(?:@|&(?:amp;)?)[A-Za-z]{1,40}\[[^\]]{1,1000}\])(?:\{[^}]{0,500}\})?)");
    if (!text.contains('[') || text.size() > longestHighlightedLine)
        return;
    const Inks inks(QGuiApplication::palette());
    for (const QRegularExpressionMatch& match : enricher.globalMatch(text)) {
        const QColor ink = match.capturedLength(1) > 0 ? inks.roll : inks.enricher;
        QTextCharFormat look;
        look.setForeground(ink);
        look.setBackground(Inks::wash(ink, 24));
        setFormat(int(match.capturedStart()), int(match.capturedLength()), look);
    }
}

void SourceHighlighter::highlightBlock(const QString& text)
{
    setCurrentBlockState(EndsInText);
    if (text.size() > longestHighlightedLine)
        return;
    EnricherHighlighter::highlightBlock(text);

    // What an earlier line left open is opened again.
    const int before = previousBlockState();
    const QString opening = before == EndsInTag ? "<a " : before == EndsInComment ? "<!-- " : "";
    const QString line = opening + text;
    const auto paint = [&](const html::Range& range, const QColor& ink) {
        const qsizetype begin = std::max(range.begin, opening.size());
        if (range.isValid() && range.end > begin)
            setFormat(int(begin - opening.size()), int(range.end - begin), ink);
    };
    const Inks inks(QGuiApplication::palette());
    for (const html::Token& token : html::tokenize(line)) {
        if (token.kind == html::Token::Kind::Text || token.kind == html::Token::Kind::RawText)
            continue;
        const bool isComment = token.source.in(line).startsWith(u"<!");
        paint(token.source, isComment ? inks.faint : inks.link);
        for (const html::TokenAttribute& attribute : token.attributes) {
            paint(attribute.source, inks.secret);
            paint(attribute.value, inks.revealed);
        }
        if (token.kind == html::Token::Kind::Unfinished)
            setCurrentBlockState(isComment ? EndsInComment : EndsInTag);
    }
}

} // namespace sheetsmith::ui
