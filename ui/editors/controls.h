#pragma once

#include "ui/common/chrome.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

#include <functional>

class QBoxLayout;
class QToolButton;

/// The small widgets that editors are made of.
namespace sheetsmith::ui {

/// A line edit that asks for the width of so many characters.
class LineInput final : public QLineEdit
{
public:
    explicit LineInput(int characters);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    /// Completes from a list that is fetched when the user first types or presses Down.
    void suggestFrom(std::function<QStringList()> fetch) { m_fetch = std::move(fetch); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    int m_characters;
    std::function<QStringList()> m_fetch;
};

/// A plain text edit that is as high as its text, within limits.
class GrowingInput final : public QPlainTextEdit
{
public:
    GrowingInput(int leastLines, int mostLines);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }
    /// Unlike toPlainText(), it keeps no-break spaces.
    QString exactText() const;

private:
    int m_leastLines;
    int m_mostLines;
};

/// A title that is checked while what it heads is unfolded. Its text has no mnemonic.
class Heading final : public QAbstractButton
{
public:
    Heading(bool bold, QWidget* parent);

    void setTitle(const QString& title);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {std::min(60, sizeHint().width()), sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_title;
};

/// A caption that takes the room it is given, and ends in an ellipsis where that is too little.
class ElidedCaption final : public QLabel
{
public:
    explicit ElidedCaption(QWidget* parent);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A flat button with an icon; `name` is its tooltip and its accessible name.
QToolButton* iconButton(const QString& iconName, const QString& name);
/// A flat button with an icon and a text.
QToolButton* textButton(const QString& iconName, const QString& text);
/// Plain text in the colour of captions.
QLabel* captionLabel(const QString& text, QWidget* parent = nullptr);
/// The font of a document's name.
QFont titleFont();
/// Layouts without margins.
QBoxLayout* rowLayout(QWidget* parent);
QBoxLayout* stackLayout(QWidget* parent);

/// Greys a control's text, to show that it stands for an absent value.
void setGreyed(QWidget& control, bool greyed);
/// Paints the plate of a card over the whole widget.
void paintCard(QWidget& widget);

/// As setVisible(), but leaves alone what will show with its parent anyway: Qt would lay it out now, and again then.
void setShown(QWidget& widget, bool shown);

/// Whether the keyboard focus is in or below a widget.
bool holdsFocus(const QWidget& widget);
/// Gives the focus to the input with this name in `root`, or else to the first one there.
void focusInput(QWidget& root, const QString& name);
/// The widgets in `root` that Tab can reach, in reading order.
QList<QWidget*> tabStops(QWidget& root);

} // namespace sheetsmith::ui
