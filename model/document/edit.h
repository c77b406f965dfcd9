#pragma once

#include "model/base/json.h"

namespace sheetsmith {

/// One exact change to a document. Unlike a Foundry update it can reach into a list, and only the value that it
/// brings is cleaned, so the neighbours of that value keep their bytes and their problems.
struct Edit {
    enum class Action { Set, Insert, Move, Rename };

    Action action = Action::Set;
    Path path;
    Json value = {};

    /// Replaces the value whole. Parents that are absent are created.
    static Edit set(Path path, Json value) { return {Action::Set, std::move(path), std::move(value)}; }
    /// Removes a key, or a list's item.
    static Edit remove(Path path) { return {Action::Set, std::move(path)}; }
    /// Puts an item into the list at `list`, before `index`.
    static Edit insert(const Path& list, qsizetype index, Json item)
    {
        return {Action::Insert, childPath(list, QString::number(index)), std::move(item)};
    }
    /// Moves a list's item, or a map's entry, so that it ends at `index`.
    static Edit move(Path item, qsizetype index) { return {Action::Move, std::move(item), qint64(index)}; }
    /// Gives a map's entry another key, in the same place.
    static Edit rename(Path entry, const QString& key) { return {Action::Rename, std::move(entry), key}; }
};

} // namespace sheetsmith
