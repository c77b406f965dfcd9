#pragma once

#include "model/base/json.h"
#include "model/exchange/text_spans.h"

#include <optional>

namespace sheetsmith {

/// How a source file is laid out, and new text in the same manner. That text has "\n" for line ends, and its first line
/// is not indented.
struct TextStyle {
    bool isYaml = false;
    /// One level. Empty for JSON on a single line.
    QString indent = "  ";
    /// How far a YAML list's dashes stand to the right of its key.
    qsizetype listIndent = 2;
    /// Whether a space follows a colon or a comma within a line.
    bool isSpaced = true;

    static TextStyle of(const QString& text, const TextSpan& root, bool isYaml);

    QString document(const Json& value) const;
    /// A value within brackets; over several lines if it has a `margin`, the indentation of its first.
    QString bracketed(const Json& value, const std::optional<QString>& margin) const;
    QString bracketedKey(const QString& key) const;
    /// The member or item at `index` of a YAML block whose keys or dashes stand in `column`.
    QString blockEntry(const Json& holder, qsizetype index, qsizetype column) const;
};

/// A scalar, or an empty list or object, as js-yaml writes it after a key or dash in `column`.
QString yamlScalarAt(const Json& value, qsizetype column);

} // namespace sheetsmith
