#pragma once

#include <QColor>
#include <QString>

class QAction;
class QFont;
class QLabel;
class QPainter;
class QPalette;
class QToolButton;
class QWidget;

/// The small parts that the window and its dialogs are made of.
namespace sheetsmith::ui {

/// Users' text for a tooltip, where Qt would take it for HTML.
QString literalToolTip(const QString& text);
/// Users' text for a menu, tab or button, where Qt would take "&" for a mnemonic.
QString literalCaption(QString text);

/// A label that never reads its text as HTML.
QLabel* literalLabel(const QString& text = {});
/// A wrapping label in the colour of secondary text.
QLabel* hintLabel(const QString& text = {});
QToolButton* flatButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// A horizontal rule, one pixel high.
QWidget* hairline();

QFont scaledFont(QFont font, qreal factor);
QColor blend(const QColor& from, const QColor& to, float share);
QColor ruleColor(const QPalette& palette);
/// The height that makes the bars above the window's columns line up.
int barHeight(const QWidget* widget);

/// Says in the middle of an empty view why it is empty.
void paintEmptyNotice(QWidget* viewport, const QString& text);

} // namespace sheetsmith::ui
