#include "ui/editors/final_value.h"

namespace sheetsmith::ui {

FinalValue::FinalValue(QWidget* parent)
    : QLabel(parent)
{
    QFont bold;
    bold.setBold(true);
    setFont(bold);
    setTextFormat(Qt::PlainText);
    setContextMenuPolicy(Qt::NoContextMenu);
    setContentsMargins(0, 0, 8, 0);
    setMinimumHeight(fontMetrics().height() + 10);
}

/// Not before the mouse comes, since a label that can be selected keeps a whole text document.
void FinalValue::enterEvent(QEnterEvent*)
{
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void FinalValue::showText(const QString& text, bool isAffected)
{
    constexpr qsizetype longestLine = 24;
    constexpr qsizetype longest = 300;
    // A single word would only leave its arrow alone on a line.
    setWordWrap(text.size() > (text.lastIndexOf(u' ') > 1 ? longestLine : 2 * longestLine));
    setText(text.size() > longest ? text.left(longest) + QChar(0x2026) : text);
    setForegroundRole(isAffected ? QPalette::Link : QPalette::WindowText);
}

} // namespace sheetsmith::ui
