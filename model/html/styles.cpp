#include "model/html/styles.h"

#include "model/html/allow_list.h"
#include "model/html/tokens.h"

#include <cctype>

namespace sheetsmith::html {
namespace {

/// Resolves "\75 " and "\u". What lies outside ASCII becomes U+FFFD, as no name that matters has such characters.
QString withoutEscapes(QString css)
{
    constexpr int mostDigits = 6;
    css.replace(QLatin1String("\r\n"), QLatin1String("\n"));
    QString plain;
    for (qsizetype at = 0; at < css.size();) {
        if (css.at(at) != u'\\' || at + 1 == css.size()) {
            plain += css.at(at++);
            continue;
        }
        const qsizetype begin = ++at;
        while (at < css.size() && at - begin < mostDigits && std::isxdigit(uchar(css.at(at).toLatin1())))
            ++at;
        if (at == begin) {
            plain += css.at(at++);
            continue;
        }
        const uint code = QStringView(css).sliced(begin, at - begin).toUInt(nullptr, 16);
        plain += code < 0x80 ? QChar(code) : QChar(QChar::ReplacementCharacter);
        if (at < css.size() && isHtmlSpace(css.at(at)))
            ++at;
    }
    return plain;
}

QString withoutComments(QStringView css)
{
    QString plain;
    for (qsizetype open = css.indexOf(u"/*"); open >= 0; open = css.indexOf(u"/*")) {
        plain += css.first(open);
        const qsizetype close = css.indexOf(u"*/", open + 2);
        css = close < 0 ? QStringView() : css.sliced(close + 2);
    }
    return plain += css;
}

QString nameEndingAt(QStringView css, qsizetype end)
{
    qsizetype begin = end;
    while (begin > 0 && (css[begin - 1].isLetterOrNumber() || css[begin - 1] == u'-' || css[begin - 1] == u'_'))
        --begin;
    return Range{begin, end}.in(css).toString();
}

/// Looks inside strings too, so that no dispute about where one ends can hide anything.
bool namesOnlySafeThings(const QString& written)
{
    const QString css = asciiLower(withoutEscapes(written));
    if (css.contains(u"@import") || css.contains(u"javascript:") || css.contains(u"vbscript:"))
        return false;
    for (qsizetype at = 0; at < css.size(); ++at) {
        if (css[at] != u'(' && css[at] != u':')
            continue;
        qsizetype end = at;
        while (end > 0 && css[end - 1].isSpace())
            --end;
        const QString name = nameEndingAt(css, end);
        if (css[at] == u':') {
            if (!allowsStyleProperty(name))
                return false;
        } else if (end < at) {
            // After a blank it is no call, as in the font "Calibri (Body)", except to old browsers.
            if (name == u"url" || name == u"expression")
                return false;
        } else if (!name.isEmpty() && !allowsStyleFunction(name)) {
            return false;
        }
    }
    return true;
}

/// Each with its semicolon.
QStringList declarationsOf(const QString& style)
{
    QStringList declarations;
    qsizetype begin = 0;
    int depth = 0;
    QChar quote;
    for (qsizetype at = 0; at < style.size(); ++at) {
        const QChar character = style[at];
        if (character == u'\\') {
            ++at;
        } else if (!quote.isNull()) {
            quote = character == quote ? QChar() : quote;
        } else if (character == u'"' || character == u'\'') {
            quote = character;
        } else if (character == u'(' || character == u')') {
            depth = qMax(0, depth + (character == u'(' ? 1 : -1));
        } else if (character == u';' && depth == 0) {
            declarations.append(style.sliced(begin, at + 1 - begin));
            begin = at + 1;
        }
    }
    return declarations << style.sliced(begin);
}

} // namespace

bool isSafeStyle(const QString& style)
{
    return namesOnlySafeThings(style) && (!style.contains(u"/*") || namesOnlySafeThings(withoutComments(style)));
}

QString safeDeclarations(const QString& style, QStringList& dropped)
{
    QString kept;
    for (const QString& declaration : declarationsOf(style)) {
        if (isSafeStyle(declaration))
            kept += declaration;
        else
            dropped.append(declaration.trimmed());
    }
    // A comment can span declarations that look safe one by one.
    if (isSafeStyle(kept))
        return kept.trimmed();
    dropped.append(kept.trimmed());
    return {};
}

} // namespace sheetsmith::html
