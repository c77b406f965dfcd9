#pragma once

#include <QMap>
#include <QPlainTextEdit>

namespace sheetsmith::ui {

/// Edits JavaScript, with colours, line numbers, indentation, and errors at their lines.
class ScriptEdit : public QPlainTextEdit
{
public:
    explicit ScriptEdit(QWidget* parent = nullptr);

    /// As typed: toPlainText() would turn no-break spaces into plain ones.
    QString code() const;
    /// Messages by line, counted from 1.
    void setErrors(const QMap<int, QString>& errors);
    void goToLine(int line);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void placeGutter();
    void paintGutter();
    void shiftLines(bool inwards);

    QWidget* m_gutter;
};

} // namespace sheetsmith::ui
