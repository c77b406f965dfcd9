#pragma once

#include "model/base/json.h"

#include <QHash>

#include <array>
#include <vector>

namespace sheetsmith {

/// Counts what documents hold at each path: the shapes that models are inferred from, and the short texts that fields
/// suggest. Counts add up and can be negative, so a write stores only its difference and undo takes it back.
struct Census {
    /// Stored in world files: add new ones at the end.
    enum Shape { Null, Boolean, Number, Blank, Text, Html, Image, Reference, Color, List, Object, ShapeCount };

    /// Stands for every index of a list, and for every id or number that is a key.
    static inline const QString anyKey = QStringLiteral("\x02");
    /// Joins the keys of a stored path.
    static constexpr QChar separator = u'\x01';

    /// Starts the words that stand for `true` and for numbers other than zero.
    static constexpr QChar valueMark = u'\x03';

    QString key;
    std::array<int, ShapeCount> shapes = {};
    QHash<QString, int> words = {};
    /// In the order in which they were first seen.
    std::vector<Census> children = {};

    void count(const Json& value, int weight = 1);
    void add(const Census& other);
    Census& child(const QString& childKey);
    int total() const;

private:
    /// Keys tend to come in the same order, so the search starts after the last one found.
    size_t m_nextChild = 0;
    QHash<QString, size_t> m_positions;
};

/// Whether text is markup rather than prose with a "<" in it.
bool looksLikeHtml(QStringView text);
/// The shape of a text that is not blank.
Census::Shape shapeOfText(const QString& text);

} // namespace sheetsmith
