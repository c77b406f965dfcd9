#pragma once

#include "ui/editors/editor.h"

#include <QBasicTimer>
#include <QPointer>

namespace sheetsmith::ui {

class ClashCard;
class GrowingInput;
class LineInput;

/// An editor whose value is typed. It writes after a short pause, on Enter and on leaving; one run of typing is one
/// undo step, and typing that is refused stays until the user mends it or presses Escape. It never writes over a value
/// that was stored elsewhere meanwhile without asking.
class TypingEditor : public Editor
{
    Q_OBJECT

public:
    using Editor::Editor;

    void commitPending() override;
    bool isBusy() const override { return m_kept || (!m_mergeKey.isEmpty() && !m_refused); }
    bool hasRefusedTyping() const override { return m_refused && hasTyping(); }
    void extendMenu(QMenu& menu) override;
    void dropTyping() override;
    void retire() override;
    /// From now on a pause writes nothing, so that Escape takes back all the typing.
    void waitForCommit() { m_writesOnPause = false; }

protected:
    /// For a value that is neither null nor absent.
    virtual QString format(const Json& value) const { return value.toString(); }
    virtual Result<Json> parse(const QString& text) const;
    /// What an empty input shows in grey, where the field's own placeholder will not do.
    virtual QString standInText() const { return {}; }
    /// Keeps a preview in step with the stored value.
    virtual void showPreview(const Json& /*value*/) {}

    /// `frame` holds the input and whatever stands beside it; without one the input is the editor's widget.
    void setInput(LineInput* input, QWidget* frame = nullptr);
    void setInput(GrowingInput* input, QWidget* frame = nullptr);
    QString text() const;
    /// As if the user had typed it and paused.
    void type(const QString& text);

    void showValue(const Json& value) final;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    bool hasTyping() const { return text() != m_settledText; }
    void setText(const QString& text);
    void showStored();
    void noteTyping();
    void write();
    void refuse(const Error& error);
    void showClash(const Json& theirs);
    void clearRefusal();
    bool handleKey(const QKeyEvent& key);

    LineInput* m_line = nullptr;
    GrowingInput* m_area = nullptr;
    QBasicTimer m_pause;
    /// The text that was last shown or accepted.
    QString m_settledText;
    /// The stored value that the typing is to replace.
    Json m_base;
    QPointer<ClashCard> m_clash;
    /// Empty between runs of typing.
    QString m_mergeKey;
    QList<Error> m_notices;
    bool m_writesOnPause = true;
    bool m_writing = false;
    bool m_refused = false;
    /// Refused through no fault of its own, so it outlasts a change of the stored value.
    bool m_kept = false;
};

} // namespace sheetsmith::ui
