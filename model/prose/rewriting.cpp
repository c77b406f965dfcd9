#include "model/base/diff.h"
#include "model/prose/atoms.h"

#include <QHash>

#include <optional>

namespace sheetsmith::prose {
namespace {

/// How much of the source around a change is written anew.
enum class Extent { Change, Paragraph, TopLevelBlock };

/// An element that both versions have ties them together, so that a large edit cannot blur the blocks around it.
QList<Hunk> changesBetween(const Atoms& before, const Atoms& after)
{
    const auto same = [&](qsizetype a, qsizetype b) { return before[size_t(a)] == after[size_t(b)]; };
    QHash<int, qsizetype> starts;
    for (qsizetype i = 0; i < qsizetype(before.size()); ++i) {
        if (const Atom& atom = before[size_t(i)]; atom.kind == Atom::Kind::BlockStart && atom.element >= 0)
            starts.insert(atom.element, i);
    }
    QList<Hunk> changes;
    Hunk stretch;
    for (qsizetype i = 0; i < qsizetype(after.size()); ++i) {
        if (const qsizetype tie = starts.value(after[size_t(i)].element, -1); tie >= stretch.oldBegin && same(tie, i)) {
            changes += differences({stretch.oldBegin, tie, stretch.newBegin, i}, same);
            stretch = {tie + 1, 0, i + 1, 0};
        }
    }
    return changes +
           differences({stretch.oldBegin, qsizetype(before.size()), stretch.newBegin, qsizetype(after.size())}, same);
}

QList<Hunk> widened(const QList<Hunk>& changes, const Atoms& before, Extent extent)
{
    const auto count = qsizetype(before.size());
    const auto isBlockTag = [&](qsizetype i) { return i < 0 || i >= count || before[size_t(i)].isBlockTag(); };
    const auto mayCutAt = [&](qsizetype i, bool isStart) {
        if (extent == Extent::Paragraph)
            return isBlockTag(isStart ? i - 1 : i);
        return i == 0 || i == count || (before[size_t(i - 1)].depth == 0 && (isBlockTag(i - 1) || isBlockTag(i)));
    };
    QList<Hunk> wide;
    for (qsizetype i = 0; i < changes.size(); ++i) {
        Hunk hunk = changes[i];
        const qsizetype floor = wide.isEmpty() ? 0 : wide.last().oldEnd;
        const qsizetype ceiling = i + 1 < changes.size() ? changes[i + 1].oldBegin : count;
        for (; hunk.oldBegin > floor && !mayCutAt(hunk.oldBegin, true); --hunk.oldBegin)
            --hunk.newBegin;
        for (; hunk.oldEnd < ceiling && !mayCutAt(hunk.oldEnd, false); ++hunk.oldEnd)
            ++hunk.newEnd;
        if (!wide.isEmpty() && hunk.oldBegin == floor)
            wide.last() = {wide.last().oldBegin, hunk.oldEnd, wide.last().newBegin, hunk.newEnd};
        else
            wide.append(hunk);
    }
    return wide;
}

/// Between atoms lies what shows nothing, such as white space beside a block's tags.
html::Range rangeToReplace(const Hunk& hunk, const Atoms& before, qsizetype sourceSize, Extent extent)
{
    const Atom* previous = hunk.oldBegin > 0 ? &before[size_t(hunk.oldBegin - 1)] : nullptr;
    const Atom* next = hunk.oldEnd < qsizetype(before.size()) ? &before[size_t(hunk.oldEnd)] : nullptr;
    const html::Range between{previous ? previous->source.end : 0, next ? next->source.begin : sourceSize};
    if (extent != Extent::Change)
        return between;
    if (hunk.oldBegin < hunk.oldEnd)
        return {before[size_t(hunk.oldBegin)].source.begin, before[size_t(hunk.oldEnd - 1)].source.end};
    const bool followsText = previous && ((previous->kind == Atom::Kind::Content && previous->markup != u"<br>") ||
                                          previous->kind == Atom::Kind::InlineEnd);
    const qsizetype position = followsText || !next ? between.begin : between.end;
    return {position, position};
}

QString spliced(const QString& source, const Atoms& before, const Atoms& after, const QList<Hunk>& changes,
                Extent extent)
{
    QString result;
    qsizetype copied = 0;
    for (const Hunk& hunk : extent == Extent::Change ? changes : widened(changes, before, extent)) {
        const html::Range range = rangeToReplace(hunk, before, source.size(), extent);
        result += QStringView(source).mid(copied, std::max<qsizetype>(0, range.begin - copied));
        result += htmlOf(std::span(after).subspan(size_t(hunk.newBegin), size_t(hunk.newEnd - hunk.newBegin)));
        copied = std::max(copied, range.end);
    }
    return result + source.mid(copied);
}

std::optional<Atoms> atomsOfSource(const QString& source)
{
    const auto prose = read(source);
    return prose ? std::optional(atomsOf(*prose)) : std::nullopt;
}

} // namespace

QString rewrite(const QString& source, const Prose& edited)
{
    const Atoms before = atomsOfSource(source).value_or(Atoms());
    const Atoms after = atomsOf(edited);
    if (before == after)
        return source;
    const QString clean = htmlOf(after);
    const auto expected = atomsOfSource(clean);
    if (after.empty() || !expected)
        return clean;

    // Sloppy markup can give a splice another meaning, so each is read again, and a wider one tried if need be.
    const QList<Hunk> changes = changesBetween(before, after);
    for (const Extent extent : {Extent::Change, Extent::Paragraph, Extent::TopLevelBlock}) {
        if (const QString result = spliced(source, before, after, changes, extent); atomsOfSource(result) == expected)
            return result;
    }
    return clean;
}

} // namespace sheetsmith::prose
