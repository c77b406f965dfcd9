#pragma once

#include "ui/richtext/rich_view.h"

#include <functional>

class QScrollArea;

namespace sheetsmith::ui {

/// Edits rich text. It is as high as its text, so that the page around it scrolls.
class RichEdit final : public RichView
{
    Q_OBJECT

public:
    explicit RichEdit(Binding& binding);

    /// Runs a command on the cursor, and takes the cursor back.
    void run(const std::function<void(QTextCursor&)>& command);
    /// Unlike cut(), it pulls no text out of a secret.
    void cutSelection();
    void pastePlainText();
    /// The object that is selected, or else beside the cursor, as a selection; null if there is none.
    QTextCursor objectAtCursor() const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void commandRan();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* data) const override;
    void insertFromMimeData(const QMimeData* data) override;

private:
    bool handleKey(const QKeyEvent& key, QTextCursor& cursor) const;
    bool handleTab(bool forward);
    void reportPaste(const Status& pasted) const;
    void revealCursor();

    QTimer* m_revealDue;
};

/// The scroll area that a widget is in, if any.
QScrollArea* pageAround(const QWidget& widget);

} // namespace sheetsmith::ui
