#pragma once

#include <QFrame>
#include <QPointer>

class QLabel;

namespace sheetsmith::ui {

/// Floats below a field that was changed elsewhere while the user typed in it, shows both values, and lets them choose.
/// It never takes the keyboard, so that typing which goes on cannot answer it.
class ClashCard final : public QFrame
{
    Q_OBJECT

public:
    enum class Choice { Mine, Theirs, Both };

    ClashCard(QWidget* field, const QString& label, const QList<Choice>& choices);

    /// Of long texts it shows the part around their first difference.
    void showValues(const QString& mine, const QString& theirs);
    /// Takes the card away, if there is one.
    static void dismiss(QPointer<ClashCard>& card);

signals:
    void chosen(sheetsmith::ui::ClashCard::Choice choice);

protected:
    void timerEvent(QTimerEvent* event) override;

private:
    void followField();

    QPointer<QWidget> m_field;
    QLabel* m_mine;
    QLabel* m_theirs;
};

} // namespace sheetsmith::ui
