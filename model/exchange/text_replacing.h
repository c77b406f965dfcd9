#pragma once

#include <QRegularExpression>

namespace sheetsmith {

/// The text with each match replaced by what `replacement(match)` gives.
template <typename Replacement>
QString withMatchesReplaced(const QString& text, const QRegularExpression& pattern, const Replacement& replacement)
{
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        result.append(QStringView(text).sliced(copied, match.capturedStart() - copied)).append(replacement(match));
        copied = match.capturedEnd();
    }
    return copied == 0 ? text : result.append(QStringView(text).sliced(copied));
}

} // namespace sheetsmith
