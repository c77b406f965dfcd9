#pragma once

#include <QList>

#include <functional>

namespace sheetsmith {

/// A stretch of one sequence, and the stretch of another that stands in its place. Either may be empty.
struct Hunk {
    qsizetype oldBegin = 0;
    qsizetype oldEnd = 0;
    qsizetype newBegin = 0;
    qsizetype newEnd = 0;
};

using SameAt = std::function<bool(qsizetype oldIndex, qsizetype newIndex)>;

/// The fewest changes within `whole`, in order (Myers' algorithm). Past some thousand of them, all between the first
/// and the last is one hunk.
QList<Hunk> differences(Hunk whole, const SameAt& same);

} // namespace sheetsmith
