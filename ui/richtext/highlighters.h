#pragma once

#include <QSyntaxHighlighter>

namespace sheetsmith::ui {

/// Colours rolls and the other enrichers, which stay text as it was typed.
class EnricherHighlighter : public QSyntaxHighlighter
{
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override;
};

/// Colours tags, attributes and comments too.
class SourceHighlighter final : public EnricherHighlighter
{
public:
    using EnricherHighlighter::EnricherHighlighter;

protected:
    void highlightBlock(const QString& text) override;
};

} // namespace sheetsmith::ui
