#include "model/html/text_search.h"

#include "model/html/elements.h"
#include "model/html/entities.h"
#include "model/html/tokens.h"

#include <algorithm>

namespace sheetsmith::html {
namespace {

/// The text that a reader sees, and where each character of it is written. One without a place keeps matches apart.
struct SeenText {
    QString text;
    std::vector<Range> places;

    void add(QChar character, Range place = {})
    {
        text += character == QChar::Nbsp ? QChar(' ') : character;
        places.push_back(place);
    }

    void addRun(QStringView source, Range run, bool hasEntities)
    {
        constexpr qsizetype longestEntity = 34;
        for (qsizetype at = run.begin; at < run.end;) {
            const QStringView ahead = source.sliced(at, std::min(longestEntity, run.end - at));
            const QStringView entity = hasEntities && ahead.front() == '&' ? ahead.first(ahead.indexOf(';') + 1) : u"";
            const QString decoded = entity.isEmpty() ? QString() : decodeText(entity);
            const bool isEntity = !decoded.isEmpty() && decoded.size() <= 2 && decoded != entity;
            const Range place{at, at + (isEntity ? entity.size() : 1)};
            for (const QChar character : isEntity ? QStringView(decoded) : ahead.first(1))
                add(character, place);
            at = place.end;
        }
    }

    void shieldEnrichers()
    {
        static const QRegularExpression enricher(R"((?:\[\[.*?\]{2,}|[@&][A-Za-z]+\[[^\]]*\])(\{[^{}]*\})?)");
        const QString searched = text;
        for (const QRegularExpressionMatch& match : enricher.globalMatch(searched)) {
            for (qsizetype at = match.capturedStart(); at < match.capturedEnd(); ++at) {
                const bool isLabel = at > match.capturedStart(1) && at < match.capturedEnd(1) - 1;
                if (!isLabel) {
                    text[at] = '\n';
                    places[size_t(at)] = {};
                }
            }
        }
    }
};

SeenText seenTextOf(const QString& source, Source kind)
{
    SeenText seen;
    if (kind == Source::PlainText) {
        seen.addRun(source, {0, source.size()}, false);
    } else {
        std::vector<Token> tokens = tokenize(source);
        dropUnseenContent(tokens);
        for (const Token& token : tokens) {
            if (token.kind == Token::Kind::Text)
                seen.addRun(source, token.source, true);
            else if (token.isTag() && (separatesWords(token.name) || isUnseen(token.name)))
                seen.add('\n');
        }
    }
    seen.shieldEnrichers();
    return seen;
}

} // namespace

QString replaceInText(const QString& source, Source kind, const QRegularExpression& pattern, const Replacer& replacer)
{
    const SeenText seen = seenTextOf(source, kind);
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(seen.text)) {
        const auto first = seen.places.begin() + match.capturedStart();
        const auto last = seen.places.begin() + match.capturedEnd();
        const QString replacement = replacer(match);
        if (first == last || replacement == match.capturedView() ||
            !std::all_of(first, last, [](const Range& place) { return place.isValid(); }))
            continue;
        // The new text stands where the match begins; tags within the match stay.
        for (auto place = first; place != last; ++place) {
            result += QStringView(source).sliced(copied, std::max<qsizetype>(0, place->begin - copied));
            if (place == first)
                result += kind == Source::Markup ? escapeText(replacement) : replacement;
            copied = place->end;
        }
    }
    return copied == 0 ? source : result + source.mid(copied);
}

} // namespace sheetsmith::html
