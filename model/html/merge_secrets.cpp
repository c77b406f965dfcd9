#include "model/html/merge_secrets.h"

#include "model/html/merge_pieces.h"

#include <QHash>
#include <QSet>

#include <algorithm>

namespace sheetsmith::html {
namespace {

struct WordCounts {
    explicit WordCounts(const QString& html)
    {
        for (const MergePiece& piece : splitIntoWords(html)) {
            const bool isPunctuation = piece.source.size() == 1 && !piece.source.front().isLetterOrNumber();
            if (!piece.isTag() && piece.kind != MergePiece::Kind::Space && !isPunctuation)
                ++(piece.isHidden ? hidden : shown)[piece.source];
        }
    }

    QHash<QString, int> hidden;
    QHash<QString, int> shown;
};

} // namespace

QString concealed(const QString& html)
{
    return QLatin1String("<section class=\"secret\">") + mended(html) + QLatin1String("</section>");
}

QString withoutLeaks(const QString& merged, const QString& base, const QString& hider, const QString& other)
{
    const WordCounts ofHider(hider);
    if (ofHider.hidden.isEmpty())
        return merged;
    const WordCounts before(base);
    const WordCounts ofOther(other);
    const WordCounts after(merged);
    QSet<QString> leaked;
    for (const auto& [word, count] : ofHider.hidden.asKeyValueRange()) {
        const int typed = std::max(0, ofOther.shown.value(word) - before.shown.value(word));
        if (count > before.hidden.value(word) && after.shown.value(word) > ofHider.shown.value(word) + typed)
            leaked.insert(word);
    }
    if (leaked.isEmpty())
        return merged;
    QSet<QString> meantToShow;
    for (const MergePiece& block : splitIntoBlocks(hider))
        meantToShow.insert(block.source);
    QString html;
    for (const MergePiece& block : splitIntoBlocks(merged)) {
        const QStringList shown = WordCounts(block.source).shown.keys();
        const bool leaks =
            std::any_of(shown.begin(), shown.end(), [&](const QString& word) { return leaked.contains(word); });
        html += leaks && !meantToShow.contains(block.source) ? concealed(block.source) : block.source;
    }
    return html;
}

} // namespace sheetsmith::html
