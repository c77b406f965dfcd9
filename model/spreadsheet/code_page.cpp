#include "model/spreadsheet/code_page.h"

#include <QList>
#include <QObject>

#include <algorithm>

namespace sheetsmith {
namespace {

/// The bytes 0x80 to 0x9F; all others are those of Latin-1. Qt 6.4 has no converter for this code page.
constexpr QStringView windowsExtras = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

bool isOutsideCodePage(QChar letter)
{
    return letter.unicode() > 0xFF && !windowsExtras.contains(letter);
}

/// Windows writes a letter without its accent, and a sign as a similar one, where it can.
bool mayBeSavedAs(QChar letter, QChar saved)
{
    if (letter == saved || !isOutsideCodePage(letter))
        return letter == saved;
    if (saved == u'?')
        return true;
    if (!letter.isLetterOrNumber())
        return !letter.isSurrogate() && !saved.isLetterOrNumber();
    const qsizetype stroked = QStringView(u"ŁłĐđĦħı").indexOf(letter);
    return saved == (stroked >= 0 ? QStringView(u"LlÐdHhi")[stroked]
                                  : QString(letter).normalized(QString::NormalizationForm_KD).at(0));
}

/// The original's characters, one for each that the saved text has. Excel writes "??" for an emoji, and others "?".
QList<QStringView> savedUnits(const QString& original, bool pairIsOne)
{
    QList<QStringView> units;
    for (qsizetype at = 0; at < original.size(); at += units.last().size())
        units.append(QStringView(original).mid(at, pairIsOne && original[at].isHighSurrogate() ? 2 : 1));
    return units;
}

Result<QString> restoredBy(const QString& cell, const QString& original, bool pairIsOne)
{
    const QList<QStringView> units = savedUnits(original, pairIsOne);
    const qsizetype most = std::min(units.size(), cell.size());
    qsizetype head = 0;
    qsizetype from = 0;
    while (head < most && mayBeSavedAs(units[head].front(), cell[head]))
        from += units[head++].size();
    qsizetype tail = 0;
    qsizetype to = original.size();
    while (head + tail < most && mayBeSavedAs(units[units.size() - 1 - tail].front(), cell[cell.size() - 1 - tail]))
        to -= units[units.size() - 1 - tail++].size();

    const QString edited = cell.mid(head, cell.size() - head - tail);
    const QString replaced = original.mid(from, to - from);
    const QString restored = original.first(from) + edited + original.sliced(to);
    const bool losesSome =
        edited.count(u'?') > replaced.count(u'?') && std::any_of(replaced.begin(), replaced.end(), isOutsideCodePage);
    if (losesSome || !restored.isValidUtf16())
        return Error{QObject::tr("Saving has turned characters of this text into question marks. Save the file as "
                                 "\"CSV UTF-8\", which has them all.")};
    return restored;
}

} // namespace

QString fromWindows1252(const QByteArray& bytes)
{
    constexpr char16_t firstExtra = 0x80;
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text) {
        if (letter.unicode() >= firstExtra && letter.unicode() < firstExtra + windowsExtras.size())
            letter = windowsExtras[letter.unicode() - firstExtra];
    }
    return text;
}

Result<QString> withLostCharacters(const QString& cell, const QString& original)
{
    if (std::none_of(original.begin(), original.end(), isOutsideCodePage))
        return cell;
    const Result<QString> byUnits = restoredBy(cell, original, false);
    const Result<QString> byPairs = restoredBy(cell, original, true);
    return !byUnits || (byPairs && *byPairs == original) ? byPairs : byUnits;
}

} // namespace sheetsmith
