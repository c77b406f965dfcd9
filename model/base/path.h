#pragma once

#include <QStringList>

namespace sheetsmith {

/// The keys that lead from a document to one of its values. A list's index is a key of digits.
using Path = QStringList;

/// "system.hp.max". A dot inside a key is written "\.", and a backslash "\\".
QString pathText(const Path& path);
Path parsePath(const QString& text);

/// Whether `path` is `prefix` or lies below it.
bool startsWith(const Path& path, const Path& prefix);
/// Whether the two are equal, where "*" in the pattern stands for any one key.
bool matchesPattern(const Path& path, const Path& pattern);

inline Path childPath(const Path& path, const QString& key)
{
    Path child;
    child.reserve(path.size() + 1);
    child.append(path);
    child.append(key);
    return child;
}

inline Path parentPath(const Path& path)
{
    return path.mid(0, path.size() - 1);
}

/// The index that a key spells, or -1.
qsizetype indexOfKey(const QString& key);

} // namespace sheetsmith
