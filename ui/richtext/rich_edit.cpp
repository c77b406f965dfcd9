#include "ui/richtext/rich_edit.h"

#include "ui/common/document_mime.h"
#include "ui/editors/binding.h"
#include "ui/richtext/commands.h"
#include "ui/richtext/text_input.h"

#include <QAbstractTextDocumentLayout>
#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMimeData>
#include <QScrollArea>
#include <QScrollBar>
#include <QTextTable>
#include <QTimer>

#include <cmath>

namespace sheetsmith::ui {
namespace {

bool isTypedText(const QKeyEvent& key)
{
    // Windows reports AltGr as Ctrl and Alt.
    const bool isShortcut = key.modifiers().testFlag(Qt::ControlModifier) && !key.modifiers().testFlag(Qt::AltModifier);
    return !key.text().isEmpty() && !isShortcut && key.text().front().category() != QChar::Other_Control;
}

/// What comes from elsewhere stays where it is: a document gives a link, and another editor's secrets keep their edges.
void takeOthersAsCopies(QDropEvent& event, const QTextEdit& target)
{
    if (event.isAccepted() && event.source() != &target && event.source() != target.viewport())
        event.setDropAction(Qt::CopyAction);
}

bool stepToCell(QTextCursor& cursor, bool forward)
{
    const QTextTable* table = cursor.currentTable();
    if (!table)
        return false;
    const QTextTableCell cell = table->cellAt(cursor);
    const QTextTableCell next = table->cellAt(forward ? cell.lastPosition() + 1 : cell.firstPosition() - 1);
    if (!next.isValid() || next == cell)
        return false;
    cursor = next.lastCursorPosition();
    return true;
}

} // namespace

RichEdit::RichEdit(Binding& binding)
    : RichView(binding)
    , m_revealDue(new QTimer(this))
{
    setReadOnly(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
    connect(horizontalScrollBar(), &QScrollBar::rangeChanged, this, &QWidget::updateGeometry);
    // The page has to grow before it can scroll to a new line.
    m_revealDue->setSingleShot(true);
    m_revealDue->setInterval(15);
    connect(m_revealDue, &QTimer::timeout, this, &RichEdit::revealCursor);
}

QSize RichEdit::sizeHint() const
{
    const int least = 2 * fontMetrics().lineSpacing() + 2 * int(document()->documentMargin());
    const int bar = horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    return {120, std::max(least, int(std::ceil(document()->size().height()))) + bar + 2 * frameWidth()};
}

void RichEdit::run(const std::function<void(QTextCursor&)>& command)
{
    QTextCursor cursor = textCursor();
    command(cursor);
    setTextCursor(cursor);
    setFocus();
    m_revealDue->start();
    emit commandRan();
}

void RichEdit::cutSelection()
{
    copy();
    run(richtext::removeSelection);
}

void RichEdit::pastePlainText()
{
    run([this](QTextCursor& cursor) {
        reportPaste(richtext::pastePlainText(cursor, QGuiApplication::clipboard()->text()));
    });
}

void RichEdit::reportPaste(const Status& pasted) const
{
    if (!pasted)
        binding().tell(tr("Nothing was pasted. %1").arg(pasted.error().cause));
}

QTextCursor RichEdit::objectAtCursor() const
{
    QTextCursor cursor = textCursor();
    const int end = cursor.selectionEnd();
    if (end - cursor.selectionStart() > 1)
        return {};
    for (const int position : {end - 1, cursor.selectionStart()}) {
        if (document()->characterAt(position) == QChar::ObjectReplacementCharacter) {
            cursor.setPosition(position);
            cursor.setPosition(position + 1, QTextCursor::KeepAnchor);
            return cursor;
        }
    }
    return {};
}

void RichEdit::revealCursor()
{
    QScrollArea* page = pageAround(*this);
    if (!page || !hasFocus())
        return;
    const QRect caret = cursorRect();
    const QPoint middle = viewport()->mapTo(page->widget(), caret.center());
    // The margin keeps it clear of the toolbar.
    page->ensureVisible(middle.x(), middle.y(), 0, std::min(caret.height(), 40) / 2 + 40);
}

bool RichEdit::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        // The window and some platforms give Ctrl+B, Ctrl+K or Ctrl+U a meaning of their own.
        const QKeySequence keys(static_cast<QKeyEvent*>(event)->keyCombination());
        for (QAction* action : actions()) {
            if (action->shortcuts().contains(keys)) {
                event->accept();
                if (event->type() == QEvent::KeyPress)
                    action->trigger();
                return true;
            }
        }
    }
    if (event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool isTab = key->key() == Qt::Key_Tab || key->key() == Qt::Key_Backtab;
        if (isTab && !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) &&
            handleTab(key->key() == Qt::Key_Tab && !key->modifiers().testFlag(Qt::ShiftModifier)))
            return true;
    }
    return RichView::event(event);
}

bool RichEdit::handleTab(bool forward)
{
    bool handled = false;
    run([&](QTextCursor& cursor) {
        handled =
            (forward ? richtext::indentItems(cursor) : richtext::outdentItems(cursor)) || stepToCell(cursor, forward);
    });
    return handled;
}

bool RichEdit::handleKey(const QKeyEvent& key, QTextCursor& cursor) const
{
    const bool shift = key.modifiers().testFlag(Qt::ShiftModifier);
    switch (key.key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        shift ? richtext::typeText(cursor, QChar(QChar::LineSeparator)) : richtext::breakParagraph(cursor);
        return true;
    case Qt::Key_Backspace:
        return richtext::handleBackspace(cursor);
    case Qt::Key_Delete:
        return richtext::handleDelete(cursor);
    case Qt::Key_PageUp:
    case Qt::Key_PageDown: {
        const int step = visibleRegion().boundingRect().height() * (key.key() == Qt::Key_PageUp ? -4 : 4) / 5;
        cursor.setPosition(cursorForPosition(cursorRect().center() + QPoint(0, step)).position(),
                           shift ? QTextCursor::KeepAnchor : QTextCursor::MoveAnchor);
        return true;
    }
    default:
        if (isTypedText(key))
            richtext::typeText(cursor, key.text());
        return isTypedText(key);
    }
}

void RichEdit::keyPressEvent(QKeyEvent* event)
{
    QTextCursor cursor = textCursor();
    if (event->matches(QKeySequence::Cut))
        cutSelection();
    else if (handleKey(*event, cursor))
        setTextCursor(cursor);
    else
        RichView::keyPressEvent(event);
    if (event->isAccepted())
        m_revealDue->start();
}

void RichEdit::inputMethodEvent(QInputMethodEvent* event)
{
    if (!event->preeditString().isEmpty() && textCursor().hasSelection())
        run(richtext::removeSelection);
    if (event->commitString().isEmpty() || event->replacementLength() > 0) {
        RichView::inputMethodEvent(event);
        return;
    }
    run([event](QTextCursor& cursor) { richtext::typeText(cursor, event->commitString()); });
    QInputMethodEvent rest(event->preeditString(), event->attributes());
    RichView::inputMethodEvent(&rest);
}

void RichEdit::mousePressEvent(QMouseEvent* event)
{
    RichView::mousePressEvent(event);
    if (event->button() != Qt::RightButton)
        return;
    // The menu is for what was clicked.
    const int hit = characterAt(event->pos());
    if (hit >= textCursor().selectionStart() && hit < textCursor().selectionEnd())
        return;
    QTextCursor cursor = cursorForPosition(event->pos());
    if (document()->characterAt(hit) == QChar::ObjectReplacementCharacter) {
        cursor.setPosition(hit);
        cursor.setPosition(hit + 1, QTextCursor::KeepAnchor);
    }
    setTextCursor(cursor);
}

void RichEdit::mouseMoveEvent(QMouseEvent* event)
{
    RichView::mouseMoveEvent(event);
    if (event->buttons().testFlag(Qt::LeftButton) && !viewport()->visibleRegion().contains(event->pos()))
        revealCursor();
}

void RichEdit::dragEnterEvent(QDragEnterEvent* event)
{
    RichView::dragEnterEvent(event);
    takeOthersAsCopies(*event, *this);
}

void RichEdit::dragMoveEvent(QDragMoveEvent* event)
{
    RichView::dragMoveEvent(event);
    takeOthersAsCopies(*event, *this);
}

void RichEdit::dropEvent(QDropEvent* event)
{
    // Qt would take dragged text away itself, and could join a secret to the paragraph before it.
    QTextCursor dragged = textCursor();
    QTextCursor target = cursorForPosition(event->position().toPoint());
    const bool isOwn = event->source() == viewport() || event->source() == this;
    if (isOwn && event->dropAction() == Qt::MoveAction) {
        QDragLeaveEvent leave;
        RichView::dragLeaveEvent(&leave);
        if (target.position() < dragged.selectionStart() || target.position() > dragged.selectionEnd()) {
            target.beginEditBlock();
            const Status pasted = richtext::paste(target, *event->mimeData(), targets());
            if (pasted)
                richtext::removeSelection(dragged);
            target.endEditBlock();
            reportPaste(pasted);
        }
        setTextCursor(target);
        event->accept();
        return;
    }
    RichView::dropEvent(event);
    takeOthersAsCopies(*event, *this);
}

bool RichEdit::canInsertFromMimeData(const QMimeData* data) const
{
    return richtext::canPaste(*data);
}

void RichEdit::insertFromMimeData(const QMimeData* data)
{
    run([&](QTextCursor& cursor) { reportPaste(richtext::paste(cursor, *data, targets())); });
}

QScrollArea* pageAround(const QWidget& widget)
{
    for (QWidget* parent = widget.parentWidget(); parent; parent = parent->parentWidget()) {
        if (auto* page = qobject_cast<QScrollArea*>(parent))
            return page;
    }
    return nullptr;
}

} // namespace sheetsmith::ui
