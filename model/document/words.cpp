#include "model/document/words.h"

#include "model/document/uuid.h"
#include "model/html/plain_text.h"
#include "model/schema/census.h"
#include "model/schema/file_field.h"

#include <algorithm>
#include <unordered_set>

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
    for (auto at = text.begin(); at != text.end();) {
        if (isAscii(*at)) {
            folded += at->isLetterOrNumber() ? QChar(at->unicode() | 0x20) : QChar(u' ');
            ++at;
        } else {
            const auto end = std::find_if(at, text.end(), isAscii);
            appendFoldedRun(QStringView(at, end), folded);
            at = end;
        }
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
        if (!key.startsWith(u'_') && key != u"flags" && key != u"prototypeToken" && key != u"ownership" &&
            key != u"password" && key != u"passwordSalt")
            collectSearchedTexts(inner, texts);
    }
    if (const QString text = value.toString(); !text.isEmpty())
        texts.append(text);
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
    QString words;
    std::unordered_set<QStringView> seen;
    for (const QStringView word : QStringView(folded).tokenize(u' ', Qt::SkipEmptyParts)) {
        if (seen.insert(word).second)
            words.append(word).append(u' ');
    }
    return words;
}

} // namespace sheetsmith
