#pragma once

#include "model/schema/check.h"

#include <QPointer>
#include <QWidget>

class QLabel;

namespace sheetsmith::ui {

/// Marks a field that has an error or a note, and floats the words below it. It lies over the form, so that nothing
/// moves when it comes or goes.
class RemarkMark final : public QWidget
{
public:
    explicit RemarkMark(QWidget* view);
    ~RemarkMark() override;

    /// Marks `target`, a child of the view. The words show while that has the focus, or always if they are urgent.
    void showRemark(QWidget* target, const QString& text, Severity severity, bool isUrgent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void placeWords();

    QPointer<QWidget> m_target;
    QPointer<QLabel> m_words;
    Severity m_severity = Severity::Note;
    bool m_isUrgent = false;
    QPoint m_paintedAt;
};

} // namespace sheetsmith::ui
