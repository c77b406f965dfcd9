#include "model/document/words.h"

#include "model/document/uuid.h"
#include "model/html/plain_text.h"
#include "model/schema/census.h"
#include "model/schema/file_field.h"

#include <algorithm>
#include <array>

namespace sheetsmith {
namespace {

/// Letters that people type without their stroke or as two, but that Unicode does not take apart.
const char* plainSpelling(char32_t letter)
{
    switch (letter) {
    case U'ß':
        return "ss";
    case U'æ':
        return "ae";
    case U'œ':
        return "oe";
    case U'þ':
        return "th";
    case U'ø':
        return "o";
    case U'ł':
        return "l";
    case U'đ':
    case U'ð':
        return "d";
    case U'ı':
        return "i";
    default:
        return nullptr;
    }
}

bool isWrittenWithoutSpaces(char32_t letter)
{
    const QChar::Script script = QChar::script(letter);
    return script == QChar::Script_Han || script == QChar::Script_Hiragana || script == QChar::Script_Katakana ||
           script == QChar::Script_Thai;
}

void appendFoldedRun(QStringView run, QString& folded)
{
    for (const char32_t letter : run.toString().normalized(QString::NormalizationForm_KD).toCaseFolded().toUcs4()) {
        // A soft hyphen or an accent does not end a word.
        if (QChar::isMark(letter) || QChar::category(letter) == QChar::Other_Format)
            continue;
        if (const char* plain = plainSpelling(letter))
            folded += QLatin1StringView(plain);
        else if (!QChar::isLetterOrNumber(letter))
            folded += u' ';
        else if (isWrittenWithoutSpaces(letter))
            folded += u' ' + QString::fromUcs4(&letter, 1) + u' ';
        else
            folded += QString::fromUcs4(&letter, 1);
    }
}

/// Nearly all text is ASCII, which needs no tables.
void appendFolded(QStringView text, QString& folded)
{
    const auto isAscii = [](QChar c) { return c.unicode() < 0x80; };
    const auto fold = [](QChar c) {
        const auto lower = char16_t(c.unicode() | 0x20);
        return QChar((lower >= u'a' && lower <= u'z') || (c >= u'0' && c <= u'9') ? lower : u' ');
    };
    for (auto at = text.begin(); at != text.end();) {
        const auto other = std::find_if_not(at, text.end(), isAscii);
        folded.append(at, other - at);
        std::transform(at, other, folded.end() - (other - at), fold);
        at = std::find_if(other, text.end(), isAscii);
        if (at != other)
            appendFoldedRun(QStringView(other, at), folded);
    }
    folded += u' ';
}

void collectSearchedTexts(const Json& value, QStringList& texts)
{
    if (isFileValue(value)) {
        texts.append(value["name"].toString().replace('.', ' '));
        return;
    }
    for (const Json& item : value.items())
        collectSearchedTexts(item, texts);
    for (const auto& [key, inner] : value.members()) {
        if ((inner.isString() || inner.isContainer()) && !key.startsWith(u'_') && key != u"flags" &&
            key != u"prototypeToken" && key != u"ownership" && key != u"password" && key != u"passwordSalt")
            collectSearchedTexts(inner, texts);
    }
    if (QString text = value.toString(); !text.isEmpty())
        texts.append(std::move(text));
}

QStringList searchedTexts(const Json& ownData)
{
    QStringList texts;
    collectSearchedTexts(ownData, texts);
    return texts;
}

void appendWordsOf(const QString& text, QString& folded)
{
    const bool isId = isDocumentId(text) && std::any_of(text.begin(), text.end(), [](QChar c) { return c.isDigit(); });
    if (isId || text.startsWith(u"data:"))
        return;
    if (const Census::Shape shape = shapeOfText(text); shape == Census::Html || text.contains(u"@UUID["))
        appendFolded(html::plainText(text), folded);
    else if (shape == Census::Text)
        appendFolded(text, folded);
}

} // namespace

QStringList foldedWords(const QString& text)
{
    QString folded;
    appendFolded(text, folded);
    return folded.split(u' ', Qt::SkipEmptyParts);
}

QString foldedName(const QString& name)
{
    const QStringList words = foldedWords(name);
    return words.isEmpty() ? name.trimmed() : words.join(u' ');
}

bool haveSameTexts(const Json& ownData, const Json& other)
{
    QStringList ours = searchedTexts(ownData);
    QStringList theirs = searchedTexts(other);
    if (ours == theirs || ours.size() != theirs.size())
        return ours == theirs;
    ours.sort();
    theirs.sort();
    return ours == theirs;
}

QString searchableWords(const Json& ownData)
{
    QString folded;
    for (const QString& text : searchedTexts(ownData))
        appendWordsOf(text, folded);
    // A word that this small table has forgotten comes twice, which does no harm.
    std::array<QStringView, 1024> recent;
    QString words(folded.size(), Qt::Uninitialized);
    QChar* out = words.data();
    for (const QChar *at = folded.cbegin(), *start = at; at != folded.cend(); start = ++at) {
        size_t hash = 0;
        for (; *at != u' '; ++at)
            hash = hash * 31 + at->unicode();
        QStringView& seen = recent[hash % recent.size()];
        if (start != at && !std::equal(start, at, seen.begin(), seen.end()))
            out = std::copy(start, at + 1, out);
        seen = QStringView(start, at);
    }
    words.truncate(out - words.constData());
    return words;
}

} // namespace sheetsmith
