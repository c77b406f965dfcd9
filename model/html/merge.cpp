#include "model/html/merge.h"

#include "model/base/diff.h"
#include "model/html/merge_pieces.h"
#include "model/html/merge_secrets.h"
#include "model/html/tokens.h"

#include <QStringList>

#include <algorithm>
#include <functional>
#include <optional>

namespace sheetsmith::html {
namespace {

using PieceKind = MergePiece::Kind;

/// One stretch of the text, as it was and as each side has it.
struct Versions {
    MergePieces base;
    MergePieces mine;
    MergePieces theirs;
};

Versions splitVersions(const Versions& versions, MergePieces (*split)(const QString&))
{
    return {split(sourceOf(versions.base)), split(sourceOf(versions.mine)), split(sourceOf(versions.theirs))};
}

/// An insertion or removal often fits in several places. The last is chosen, so that both sides choose the same.
QList<Hunk> changesBetween(const MergePieces& base, const MergePieces& side)
{
    QList<Hunk> hunks = differences({0, base.size(), 0, side.size()},
                                    [&](qsizetype old, qsizetype now) { return base[old] == side[now]; });
    qsizetype limit = base.size();
    for (auto hunk = hunks.rbegin(); hunk != hunks.rend(); ++hunk) {
        auto& [oldBegin, oldEnd, newBegin, newEnd] = *hunk;
        while ((oldBegin == oldEnd || newBegin == newEnd) && oldEnd < limit && base[oldBegin] == side[newBegin])
            *hunk = {oldBegin + 1, oldEnd + 1, newBegin + 1, newEnd + 1};
        limit = oldBegin;
    }
    return hunks;
}

/// Goes through one side's changes in order.
class SideChanges
{
public:
    SideChanges(const MergePieces& base, const MergePieces& side)
        : m_hunks(changesBetween(base, side))
        , m_end(base.size())
    {}

    bool isDone() const { return m_next == m_hunks.size(); }
    qsizetype nextBegin() const { return isDone() ? m_end : m_hunks[m_next].oldBegin; }
    bool insertsAt(qsizetype at) const { return !isDone() && nextBegin() == at && m_hunks[m_next].oldEnd == at; }
    /// Where a position in the base lies on this side, after the changes taken so far.
    qsizetype shifted(qsizetype at) const { return at + m_shift; }

    /// Gives the change's end in the base.
    qsizetype take()
    {
        const Hunk& hunk = m_hunks.at(m_next++);
        m_shift = hunk.newEnd - hunk.oldEnd;
        return hunk.oldEnd;
    }

private:
    QList<Hunk> m_hunks;
    qsizetype m_end;
    qsizetype m_next = 0;
    qsizetype m_shift = 0;
};

enum class Neighbours { Clash, BothApply };
using ResolveClash = std::function<MergePieces(const Versions&)>;

/// Applies the changes of both sides, and asks `resolve` wherever they meet and differ.
MergePieces applyBoth(const Versions& versions, Neighbours neighbours, const ResolveClash& resolve)
{
    SideChanges mine(versions.base, versions.mine);
    SideChanges theirs(versions.base, versions.theirs);
    MergePieces merged;
    const auto append = [&](const MergePieces& pieces) { appendApart(merged, pieces); };
    qsizetype end = 0;
    while (!mine.isDone() || !theirs.isDone()) {
        const qsizetype begin = std::min(mine.nextBegin(), theirs.nextBegin());
        append(versions.base.sliced(end, begin - end));
        const qsizetype myBegin = mine.shifted(begin);
        const qsizetype theirBegin = theirs.shifted(begin);
        const bool isInsertion = mine.insertsAt(begin) || theirs.insertsAt(begin);
        end = begin;
        const auto joins = [&](const SideChanges& side) {
            if (side.isDone() || side.nextBegin() > end)
                return false;
            return neighbours == Neighbours::Clash ||
                   (isInsertion ? side.insertsAt(begin) : side.nextBegin() < end || end == begin);
        };
        while (joins(mine) || joins(theirs))
            end = std::max(end, (joins(mine) ? mine : theirs).take());
        const Versions part{versions.base.sliced(begin, end - begin),
                            versions.mine.sliced(myBegin, mine.shifted(end) - myBegin),
                            versions.theirs.sliced(theirBegin, theirs.shifted(end) - theirBegin)};
        if (part.mine == part.base)
            append(part.theirs);
        else
            append(part.theirs == part.base || part.theirs == part.mine ? part.mine : resolve(part));
    }
    append(versions.base.sliced(end));
    return merged;
}

MergePieces keepWordsOfBoth(const Versions& clash)
{
    const auto& [base, mine, theirs] = clash;
    const auto holds = [](const MergePieces& whole, const MergePieces& part) {
        return part.isEmpty() || std::search(whole.begin(), whole.end(), part.begin(), part.end()) != whole.end();
    };
    const auto onlyTags = [](const MergePieces& pieces) {
        return std::all_of(pieces.begin(), pieces.end(), std::mem_fn(&MergePiece::isTag));
    };
    // A paragraph cannot be both a heading and a listing, nor both centred and justified.
    if (holds(mine, theirs) || (!base.isEmpty() && !mine.isEmpty() && onlyTags(mine) && onlyTags(theirs)))
        return mine;
    if (holds(theirs, mine))
        return theirs;
    const bool mineClosesLast =
        mine.first().kind == PieceKind::EndTag && (onlyTags(mine) || theirs.first().kind != PieceKind::EndTag);
    MergePieces both = mineClosesLast ? theirs : mine;
    appendApart(both, mineClosesLast ? mine : theirs);
    return both;
}

/// Takes out the elements that one side put around text that the other removed.
MergePieces withoutEmptied(const MergePieces& merged, const QString& sides)
{
    static const QStringList wrappers = {"</a>", "</blockquote>", "</em>",   "</li>",     "</ol>",
                                         "</p>", "</section>",    "</span>", "</strong>", "</ul>"};
    MergePieces kept;
    for (const MergePiece& piece : merged) {
        const bool isEmptied = wrappers.contains(piece.source) && !kept.isEmpty() &&
                               kept.last().kind == PieceKind::StartTag &&
                               tokenize(kept.last().source).front().name == tokenize(piece.source).front().name &&
                               !sides.contains(kept.last().source + piece.source);
        if (isEmptied)
            kept.removeLast();
        else
            kept.append(piece);
    }
    return kept;
}

MergePieces markupIn(MergePieces pieces)
{
    pieces.removeIf([](const MergePiece& piece) { return !piece.isTag() && piece.kind != PieceKind::Object; });
    return pieces;
}

/// Merges blocks that both sides changed: by words where that gives sound markup, else by keeping both versions.
class BlockMerger
{
public:
    QString run(const Versions& blocks)
    {
        const QString html = byParts(blocks);
        return m_exposesSecret ? concealed(html) : html;
    }

private:
    QString byParts(const Versions& blocks)
    {
        if (const std::optional<QString> html = byWords(blocks))
            return *html;
        return sourceOf(applyBoth(blocks, Neighbours::BothApply, [&](const Versions& clash) {
            std::optional<QString> html = byWords(clash);
            if (!html)
                html = byChildren(clash);
            MergePieces merged{{PieceKind::Block, html ? *html : mended(sourceOf(clash.mine))}};
            if (!html)
                appendApart(merged, {{PieceKind::Block, mended(sourceOf(clash.theirs))}});
            return merged;
        }));
    }

    std::optional<QString> byWords(const Versions& blocks)
    {
        Versions words = splitVersions(blocks, splitIntoWords);
        // What was in a secret before may be revealed. What a side has just written there may not.
        for (MergePiece& piece : words.base)
            piece.isHidden = false;
        const MergePieces merged = withoutEmptied(applyBoth(words, Neighbours::BothApply, keepWordsOfBoth),
                                                  sourceOf(blocks.mine + blocks.theirs));
        const QString html = sourceOf(merged);
        const MergePieces reread = splitIntoWords(html);
        if (markupIn(merged) != markupIn(reread))
            return std::nullopt;

        const Flaws flaws = flawsIn(html);
        const Flaws mine = flawsIn(sourceOf(blocks.mine));
        const Flaws theirs = flawsIn(sourceOf(blocks.theirs));
        if (flaws.ofBlocks > std::max(mine.ofBlocks, theirs.ofBlocks))
            return std::nullopt;
        m_exposesSecret |= exposes(merged, reread);
        return flaws.ofInlines > std::max(mine.ofInlines, theirs.ofInlines) ? mended(html) : html;
    }

    /// Goes into an element that all three versions have around them, so that not all of it is doubled.
    std::optional<QString> byChildren(const Versions& blocks)
    {
        static const QStringList containers = {"</blockquote>", "</div>", "</ol>", "</section>", "</ul>"};
        if (blocks.base.size() != 1 || blocks.mine.size() != 1 || blocks.theirs.size() != 1)
            return std::nullopt;
        Versions words = splitVersions(blocks, splitIntoWords);
        const MergePiece start = words.base.first();
        const MergePiece end = words.base.last();
        if (start.kind != PieceKind::StartTag || !containers.contains(end.source))
            return std::nullopt;
        for (MergePieces* side : {&words.base, &words.mine, &words.theirs}) {
            if (side->size() < 2 || side->takeFirst() != start || side->takeLast() != end)
                return std::nullopt;
        }
        constexpr int deepest = 8;
        if (m_depth == deepest)
            return std::nullopt;
        ++m_depth;
        const QString inner = byParts(splitVersions(words, splitIntoBlocks));
        --m_depth;
        const QString html = start.source + inner + end.source;
        return flawsIn(html).ofBlocks > 0 ? std::nullopt : std::optional(html);
    }

    /// Both lists cover the same text.
    static bool exposes(const MergePieces& meant, const MergePieces& actual)
    {
        qsizetype at = 0;
        qsizetype reached = 0;
        auto next = actual.begin();
        bool isHidden = false;
        for (const MergePiece& piece : meant) {
            for (; next != actual.end() && reached <= at; ++next) {
                reached += next->source.size();
                isHidden = next->isHidden;
            }
            if (piece.isHidden && !isHidden && !piece.isTag() && piece.kind != PieceKind::Space)
                return true;
            at += piece.source.size();
        }
        return false;
    }

    bool m_exposesSecret = false;
    int m_depth = 0;
};

} // namespace

QString merge(const QString& base, const QString& mine, const QString& theirs)
{
    if (mine == base)
        return theirs;
    if (theirs == base || theirs == mine)
        return mine;
    const Versions blocks{splitIntoBlocks(base), splitIntoBlocks(mine), splitIntoBlocks(theirs)};
    const QString merged = sourceOf(applyBoth(blocks, Neighbours::Clash, [](const Versions& clash) {
        return MergePieces{{PieceKind::Block, BlockMerger().run(clash)}};
    }));
    return withoutLeaks(withoutLeaks(merged, base, mine, theirs), base, theirs, mine);
}

} // namespace sheetsmith::html
