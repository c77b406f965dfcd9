#include "model/html/merge.h"
#include "model/html/plain_text.h"
#include "ui/editors/clash_card.h"
#include "ui/editors/controls.h"
#include "ui/editors/kept_typing.h"
#include "ui/editors/registry.h"
#include "ui/editors/several_binding.h"
#include "ui/richtext/rich_editor.h"

#include <QBasicTimer>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace sheetsmith::ui {
namespace {

constexpr int htmlSaveMilliseconds = 700;

/// Stores what a RichEditor holds. It keeps TypingEditor's habits, but it saves while the typing goes on, and merges
/// with what others have stored meanwhile. It asks only where both changed the same place.
class HtmlEditor final : public Editor
{
    Q_DECLARE_TR_FUNCTIONS(HtmlEditor)

public:
    HtmlEditor(Binding& binding, const FieldNode& node)
        : Editor(binding, node)
        , m_text(new RichEditor(binding))
    {
        for (QWidget* input : m_text->inputs()) {
            setWidget(m_text, input);
            input->installEventFilter(this);
        }
        connect(m_text, &RichEditor::edited, this, &HtmlEditor::noteTyping);
        connect(m_text, &RichEditor::aboutToSwitch, this, &HtmlEditor::commitPending);
    }

    bool isWide() const override { return true; }
    bool isBusy() const override { return m_clash || (!m_mergeKey.isEmpty() && !m_refused); }
    void extendMenu(QMenu& menu) override { m_text->extendMenu(menu); }
    bool hasRefusedTyping() const override { return m_refused && hasTyping(); }
    void dropTyping() override { showStored(); }

    void commitPending() override
    {
        write();
        if (isRetired() || m_refused || m_writing || m_mergeKey.isEmpty())
            return;
        // Only now does the sanitized text replace the typing: "<a hr" was on its way to be a link.
        showStored();
        announce(std::exchange(m_notices, {}));
    }

    void retire() override
    {
        if (!isRetired() && !m_writing && hasTyping())
            keepDraft(m_text->html());
        ClashCard::dismiss(m_clash);
        Editor::retire();
    }

protected:
    void showValue(const Json& value) override
    {
        const QString hint = schema().placeholder(node());
        m_text->setPlaceholderText(value.isNothing() ? missingValueText(binding(), path())
                                   : hint.isEmpty()  ? tr("Write…")
                                                     : hint);
        if (m_writing || hasTyping())
            return;
        m_notices.clear();
        showStored();
        const FormState::Draft draft = binding().state().drafts.take(pathText(path()));
        if (!draft.text.isNull() && (draft.over == Json(m_base) || !isInList(binding(), path()))) {
            m_base = m_settled = draft.over.toString();
            m_text->setHtml(draft.text);
            noteTyping();
        }
        showAbsence();
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (isRetired())
            return false;
        if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
            commitPending();
        if (event->type() != QEvent::KeyPress)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool drops = key->key() == Qt::Key_Escape && m_refused;
        const bool commits = (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) &&
                             key->modifiers().testFlag(Qt::ControlModifier);
        if (drops)
            showStored();
        else if (commits)
            commitPending();
        return drops || commits;
    }

    void timerEvent(QTimerEvent*) override { write(); }

private:
    /// The user's answer to a clash, and the text that they saw as the other side.
    struct Settlement {
        ClashCard::Choice choice;
        QString theirs;
    };

    bool hasTyping() const { return m_touched && m_text->html() != m_settled; }
    QString storedText() const { return effectiveValue(binding(), path()).toString(); }

    void keepDraft(const QString& text)
    {
        binding().state().drafts.insert(pathText(path()), {text.isNull() ? QString("") : text, m_base});
    }

    void showAbsence()
    {
        for (QWidget* input : m_text->inputs())
            setGreyed(*input, stored().isAbsent() && !m_base.isEmpty());
    }

    void noteTyping()
    {
        m_touched = true;
        if (!m_due.isActive())
            m_due.start(htmlSaveMilliseconds, this);
    }

    void showStored()
    {
        m_due.stop();
        m_mergeKey.clear();
        m_touched = false;
        m_base = m_settled = storedText();
        m_text->setHtml(m_base);
        clearRefusal();
    }

    void clearRefusal()
    {
        ClashCard::dismiss(m_clash);
        if (std::exchange(m_refused, false))
            emit reported({}, Severity::Note);
    }

    void write(const std::optional<Settlement>& settlement = {})
    {
        m_due.stop();
        if (isRetired() || m_writing || !m_touched)
            return;
        const QString mine = m_text->html();
        if (mine != m_settled && !writeMerged(mine, settlement)) {
            m_refused = true;
            if (isRetired())
                keepDraft(mine);
            return;
        }
        m_touched = false;
        // Typing that was undone may have held back a change from elsewhere.
        if (!isRetired() && storedText() != m_base)
            showStored();
        clearRefusal();
    }

    /// False if the text is not stored, which it has then told the user.
    bool writeMerged(const QString& mine, const std::optional<Settlement>& settlement)
    {
        const QScopedValueRollback writing(m_writing, true);
        for (;;) {
            // This may rebuild the form. The typing is written all the same, since the form may be about to close.
            binding().world().refresh();
            const Seen seen{path(), binding().value(path())};
            const QString theirs = storedText();
            const bool merges = theirs != m_base;
            if (merges && isRetired() && isInList(binding(), path()))
                return refuse({tr("The field has changed in the meantime.")});
            const bool isSettled = settlement && settlement->theirs == theirs;
            const QString merged = merges ? html::merge(m_base, mine, theirs) : mine;
            // Where the changes meet, the result depends on whose comes first.
            if (merges && !isSettled && merged != html::merge(m_base, theirs, mine))
                return showClash(mine, theirs);
            const QString text = isSettled && settlement->choice == ClashCard::Choice::Mine ? mine : merged;
            const bool meansNull = text.isEmpty() && field().isNullable() && !field().option("blank").toBool();
            if (m_mergeKey.isEmpty() || merges)
                m_mergeKey = randomId();
            const GuardedEdit edit = applyUnlessChanged(
                binding(), seen, {Edit::set(path(), meansNull ? Json(nullptr) : Json(text))}, m_mergeKey);
            if (edit.outcome) {
                noteStored(mine, merges, edit.outcome->notices);
                if (merges && !isSettled)
                    binding().tell(tr("“%1” was also changed elsewhere. Both changes are kept.").arg(label()));
                return true;
            }
            binding().world().refresh();
            if (!edit.theirs || binding().value(path()) == seen.value)
                return refuse(edit.outcome.error());
        }
    }

    void noteStored(const QString& mine, bool merged, const QList<Error>& notices)
    {
        refresh();
        m_notices = notices;
        m_base = storedText();
        m_settled = merged ? m_base : mine;
        if (merged)
            m_text->setHtml(m_base);
        showAbsence();
    }

    bool refuse(const Error& error)
    {
        ClashCard::dismiss(m_clash);
        if (passesByItself(error))
            m_due.start(htmlSaveMilliseconds, this);
        emit reported(refusalOfTyping(error), Severity::Error);
        return false;
    }

    bool showClash(const QString& mine, const QString& theirs)
    {
        using Choice = ClashCard::Choice;
        if (isRetired())
            return false;
        emit reported({}, Severity::Note);
        if (!m_clash) {
            m_clash = new ClashCard(m_text, label(), {Choice::Mine, Choice::Theirs, Choice::Both});
            binding().tell(m_clash->accessibleName());
        }
        const bool differsInWords = html::plainText(mine) != html::plainText(theirs);
        m_clash->showValues(differsInWords ? html::plainText(mine) : mine,
                            differsInWords ? html::plainText(theirs) : theirs);
        m_clash->disconnect(this);
        connect(m_clash, &ClashCard::chosen, this, [this, theirs](Choice choice) {
            if (choice == Choice::Theirs)
                showStored();
            else
                write(Settlement{choice, theirs});
        });
        return false;
    }

    RichEditor* m_text;
    QBasicTimer m_due;
    QPointer<ClashCard> m_clash;
    /// The stored text that the editor's text stems from.
    QString m_base;
    /// The editor's text when it was last shown or accepted; the sanitizer may have stored another.
    QString m_settled;
    /// Empty between runs of typing.
    QString m_mergeKey;
    QList<Error> m_notices;
    bool m_touched = false;
    bool m_writing = false;
    bool m_refused = false;
};

} // namespace

Editor* createHtmlEditor(Binding& binding, const FieldNode& node)
{
    return new HtmlEditor(binding, node);
}

} // namespace sheetsmith::ui
