#pragma once

#include <QRegularExpression>

#include <functional>

namespace sheetsmith::html {

using Replacer = std::function<QString(const QRegularExpressionMatch&)>;

enum class Source { PlainText, Markup };

/// Replaces within what a reader sees, also across inline tags. Tags, attributes, comments, and the addresses and
/// formulas of Foundry's `@UUID[…]` and `[[…]]` keep every byte, as does all text that is not matched.
QString replaceInText(const QString& source, Source kind, const QRegularExpression& pattern, const Replacer& replacer);

} // namespace sheetsmith::html
