#include "ui/editors/typing_editor.h"

#include "model/base/json_text.h"
#include "ui/editors/clash_card.h"
#include "ui/editors/controls.h"
#include "ui/editors/kept_typing.h"
#include "ui/editors/several_binding.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>

namespace sheetsmith::ui {
namespace {

constexpr int pauseMilliseconds = 700;

} // namespace

void TypingEditor::setInput(LineInput* input, QWidget* frame)
{
    m_line = input;
    setWidget(frame ? frame : input, input);
    input->installEventFilter(this);
    connect(input, &QLineEdit::textChanged, this, &TypingEditor::noteTyping);
}

void TypingEditor::setInput(GrowingInput* input, QWidget* frame)
{
    m_area = input;
    setWidget(frame ? frame : input, input);
    input->installEventFilter(this);
    connect(input, &QPlainTextEdit::textChanged, this, &TypingEditor::noteTyping);
}

QString TypingEditor::text() const
{
    return m_line ? m_line->text() : m_area->exactText();
}

Result<Json> TypingEditor::parse(const QString& text) const
{
    const bool meansNull = text.isEmpty() && field().isNullable() && !field().option("blank").toBool();
    return meansNull ? Json(nullptr) : Json(text);
}

void TypingEditor::type(const QString& text)
{
    setText(text);
    write();
}

void TypingEditor::setText(const QString& text)
{
    if (text == this->text())
        return;
    const QSignalBlocker quiet(m_line ? static_cast<QObject*>(m_line) : m_area);
    if (m_line) {
        const bool atEnd = m_line->cursorPosition() == m_line->text().size();
        const int position = atEnd ? int(text.size()) : m_line->cursorPosition();
        m_line->setText(text);
        m_line->setCursorPosition(m_line->hasFocus() ? position : 0);
        return;
    }
    const int position = m_area->textCursor().position();
    const int scrolled = m_area->verticalScrollBar()->value();
    m_area->setPlainText(text);
    QTextCursor cursor(m_area->document());
    cursor.setPosition(std::min(position, m_area->document()->characterCount() - 1));
    m_area->setTextCursor(cursor);
    m_area->verticalScrollBar()->setValue(scrolled);
}

void TypingEditor::showValue(const Json& value)
{
    QString placeholder = schema().placeholder(node());
    if (const Json standIn = effective(); value.isAbsent() && !standIn.isNothing() && !format(standIn).isEmpty())
        placeholder = format(standIn);
    else if (value.isNull() || (value.isAbsent() && placeholder.isEmpty()))
        placeholder = missingValueText(binding(), path());
    if (const QString own = standInText(); !own.isEmpty())
        placeholder = own;
    if (m_line)
        m_line->setPlaceholderText(placeholder);
    else
        m_area->setPlaceholderText(placeholder);
    showPreview(value);

    if (m_writing || (hasTyping() && (!m_refused || m_kept)))
        return;
    m_notices.clear();
    showStored();
    const FormState::Draft draft = binding().state().drafts.take(pathText(path()));
    if (draftBelongs(binding(), path(), draft)) {
        m_base = draft.over;
        setText(draft.text);
        noteTyping();
    }
}

void TypingEditor::showStored()
{
    m_pause.stop();
    m_mergeKey.clear();
    setText(stored().isNothing() ? QString() : format(stored()));
    m_settledText = text();
    m_base = stored();
    clearRefusal();
}

void TypingEditor::noteTyping()
{
    if (m_writesOnPause || m_clash)
        m_pause.start(pauseMilliseconds, this);
    else
        m_pause.stop();
}

void TypingEditor::write()
{
    m_pause.stop();
    if (isRetired() || m_writing)
        return;
    if (!hasTyping()) {
        // Typing that was taken back may have held back a change from elsewhere.
        if (m_base != stored())
            showStored();
        clearRefusal();
        return;
    }
    if (m_mergeKey.isEmpty())
        m_mergeKey = randomId();
    const Result<Json> value = parse(text());
    if (!value) {
        refuse(value.error());
        return;
    }
    m_writing = true;
    const GuardedEdit edit = applyUnlessChanged(binding(), {path(), m_base}, {Edit::set(path(), *value)}, m_mergeKey);
    if (edit.outcome)
        refresh();
    m_writing = false;
    if (edit.theirs) {
        showClash(*edit.theirs);
    } else if (!edit.outcome) {
        refuse(edit.outcome.error());
    } else {
        m_base = stored();
        m_settledText = text();
        m_notices = edit.outcome->notices;
        clearRefusal();
    }
}

void TypingEditor::refuse(const Error& error)
{
    ClashCard::dismiss(m_clash);
    m_refused = true;
    m_kept = isFileTrouble(error);
    if (passesByItself(error))
        m_pause.start(pauseMilliseconds, this);
    emit reported(refusalOfTyping(error), Severity::Error);
}

void TypingEditor::showClash(const Json& theirs)
{
    m_refused = m_kept = true;
    emit reported({}, Severity::Note);
    binding().world().refresh();
    if (isRetired())
        return;
    if (!m_clash) {
        m_clash = new ClashCard(widget(), label(), {ClashCard::Choice::Mine, ClashCard::Choice::Theirs});
        binding().tell(m_clash->accessibleName());
    }
    m_clash->showValues(text(), theirs.isNothing() ? nothingText(theirs)
                                : canShow(theirs)  ? format(theirs)
                                                   : describe(theirs));
    m_clash->disconnect(this);
    connect(m_clash, &ClashCard::chosen, this, [this, theirs](ClashCard::Choice choice) {
        if (choice == ClashCard::Choice::Theirs) {
            showStored();
            return;
        }
        m_base = theirs;
        m_mergeKey.clear();
        commitPending();
    });
}

void TypingEditor::clearRefusal()
{
    ClashCard::dismiss(m_clash);
    m_kept = false;
    if (std::exchange(m_refused, false))
        emit reported({}, Severity::Note);
}

void TypingEditor::commitPending()
{
    write();
    if (isRetired() || m_refused || m_writing || m_mergeKey.isEmpty())
        return;
    // Only now does the cleaned value replace the typing: "1" may have been on its way to "15".
    showStored();
    announce(std::exchange(m_notices, {}));
}

void TypingEditor::dropTyping()
{
    showStored();
}

void TypingEditor::retire()
{
    if (!isRetired() && !m_writing && hasTyping())
        binding().state().drafts.insert(pathText(path()), {text(), m_base});
    ClashCard::dismiss(m_clash);
    Editor::retire();
}

void TypingEditor::extendMenu(QMenu& menu)
{
    const auto addCommands = [&menu](auto* input, bool selected) {
        using Input = std::remove_pointer_t<decltype(input)>;
        menu.addAction(tr("Cut"), input, &Input::cut)->setEnabled(selected && !input->isReadOnly());
        menu.addAction(tr("Copy"), input, &Input::copy)->setEnabled(selected);
        menu.addAction(tr("Paste"), input, &Input::paste)->setEnabled(!input->isReadOnly());
    };
    if (m_line)
        addCommands(m_line, m_line->hasSelectedText());
    else if (m_area->isVisible())
        addCommands(m_area, m_area->textCursor().hasSelection());
}

bool TypingEditor::handleKey(const QKeyEvent& key)
{
    if (key.key() == Qt::Key_Escape && hasTyping()) {
        showStored();
        return true;
    }
    const bool enter = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    if (!enter || (m_area && !key.modifiers().testFlag(Qt::ControlModifier)))
        return false;
    commitPending();
    return true;
}

bool TypingEditor::eventFilter(QObject*, QEvent* event)
{
    if (isRetired())
        return false;
    if (event->type() == QEvent::KeyPress)
        return handleKey(*static_cast<QKeyEvent*>(event));
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        commitPending();
    if (event->type() == QEvent::ShortcutOverride) {
        // With nothing of its own to undo, the input must not claim the window's shortcuts.
        const auto* key = static_cast<QKeyEvent*>(event);
        return (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) && !hasTyping();
    }
    return false;
}

void TypingEditor::timerEvent(QTimerEvent*)
{
    write();
}

} // namespace sheetsmith::ui
