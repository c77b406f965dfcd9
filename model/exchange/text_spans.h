#pragma once

#include <QString>

#include <vector>

namespace sheetsmith {

/// Where a value stands in the text of a JSON or YAML file.
struct TextSpan {
    /// Bracketed: all of JSON's lists and objects, and YAML's flow style. Indented: YAML's block style.
    enum class Form { Scalar, Bracketed, Indented };

    Form form = Form::Scalar;
    /// Where its key or dash begins; without either, the same as `begin`.
    qsizetype entry = 0;
    qsizetype begin = 0;
    qsizetype end = 0;
    std::vector<TextSpan> children = {};
};

/// For text that parseJson() has accepted.
TextSpan jsonSpans(const QString& text);
/// For text that parseYaml() has accepted. An indented value ends with the comment on its last line.
TextSpan yamlSpans(const QString& text);

/// The start of the line that holds a position.
qsizetype lineStartAt(const QString& text, qsizetype position);
/// The end of that line, before its line break.
qsizetype lineEndAt(const QString& text, qsizetype position);

} // namespace sheetsmith
