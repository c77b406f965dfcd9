#include "model/base/diff.h"

#include <vector>

namespace sheetsmith {
namespace {

/// For each number of changes, how far each diagonal -changes to changes gets in the old sequence.
using Reach = std::vector<std::vector<qsizetype>>;

qsizetype reachAt(const Reach& reach, qsizetype changes, qsizetype diagonal)
{
    return reach[size_t(changes)][size_t((diagonal + changes) / 2)];
}

bool comesByInsertion(const Reach& reach, qsizetype changes, qsizetype diagonal)
{
    return diagonal == -changes || (diagonal != changes && reachAt(reach, changes - 1, diagonal - 1) <
                                                               reachAt(reach, changes - 1, diagonal + 1));
}

QList<Hunk> traceBack(const Reach& reach, const Hunk& whole, qsizetype diagonal)
{
    QList<Hunk> hunks;
    for (auto changes = qsizetype(reach.size()) - 1; changes > 0; --changes) {
        const bool isInsertion = comesByInsertion(reach, changes, diagonal);
        diagonal += isInsertion ? 1 : -1;
        const qsizetype oldAt = whole.oldBegin + reachAt(reach, changes - 1, diagonal);
        const qsizetype newAt = whole.newBegin + reachAt(reach, changes - 1, diagonal) - diagonal;
        const Hunk step{oldAt, oldAt + (isInsertion ? 0 : 1), newAt, newAt + (isInsertion ? 1 : 0)};
        if (!hunks.isEmpty() && hunks.first().oldBegin == step.oldEnd && hunks.first().newBegin == step.newEnd)
            hunks.first() = {oldAt, hunks.first().oldEnd, newAt, hunks.first().newEnd};
        else
            hunks.prepend(step);
    }
    return hunks;
}

} // namespace

QList<Hunk> differences(Hunk whole, const SameAt& same)
{
    const auto hasBoth = [&] { return whole.oldBegin < whole.oldEnd && whole.newBegin < whole.newEnd; };
    for (; hasBoth() && same(whole.oldBegin, whole.newBegin); ++whole.oldBegin)
        ++whole.newBegin;
    for (; hasBoth() && same(whole.oldEnd - 1, whole.newEnd - 1); --whole.oldEnd)
        --whole.newEnd;
    const qsizetype oldSize = whole.oldEnd - whole.oldBegin;
    const qsizetype newSize = whole.newEnd - whole.newBegin;
    if (!hasBoth())
        return oldSize + newSize == 0 ? QList<Hunk>() : QList<Hunk>{whole};

    constexpr qsizetype mostChanges = 2000;
    Reach reach;
    for (qsizetype changes = 0; changes <= mostChanges; ++changes) {
        reach.emplace_back().reserve(size_t(changes) + 1);
        for (qsizetype diagonal = -changes; diagonal <= changes; diagonal += 2) {
            qsizetype x = 0;
            if (changes > 0)
                x = comesByInsertion(reach, changes, diagonal) ? reachAt(reach, changes - 1, diagonal + 1)
                                                               : reachAt(reach, changes - 1, diagonal - 1) + 1;
            while (x < oldSize && x - diagonal < newSize && same(whole.oldBegin + x, whole.newBegin + x - diagonal))
                ++x;
            reach.back().push_back(x);
            if (x == oldSize && x - diagonal == newSize)
                return traceBack(reach, whole, diagonal);
        }
    }
    return {whole};
}

} // namespace sheetsmith
