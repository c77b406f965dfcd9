#pragma once

#include <QWidget>

class QLabel;
class QMenu;
class QToolBar;

namespace sheetsmith::ui {

class Binding;
class GrowingInput;
class RichActions;
class RichEdit;

/// Edits one HTML text, visually or as source, under a toolbar. It stores nothing.
class RichEditor final : public QWidget
{
    Q_OBJECT

public:
    explicit RichEditor(Binding& binding);

    /// What cannot be shown visually is shown as source, with the reason.
    void setHtml(const QString& html);
    /// What was set, byte for byte, but for the user's edits.
    QString html() const;
    /// The visual input, and the one for source.
    QList<QWidget*> inputs() const;
    void setPlaceholderText(const QString& text);
    void extendMenu(QMenu& menu) const;

signals:
    /// html() may have changed.
    void edited();
    void aboutToSwitch();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void buildBar();
    bool showsSource() const;
    void present(const QString& html, bool asSource);
    void fillSource(const QString& html);
    void placeBar();
    bool handleUndoKey(QKeyEvent& key);

    RichEdit* m_edit;
    GrowingInput* m_source;
    RichActions* m_actions;
    QWidget* m_bar;
    QToolBar* m_tools;
    QAction* m_switch;
    QLabel* m_reason;
    /// What each input was last given.
    QString m_editHtml;
    QString m_sourceHtml;
    bool m_wantsSource = false;
    bool m_filling = false;
};

} // namespace sheetsmith::ui
