#pragma once

#include <QTableView>

namespace sheetsmith::ui {

class TextGridModel;

/// The table of texts. Enter edits a cell; in a cell it saves, and goes on to that language's next missing text.
class TextGrid : public QTableView
{
    Q_OBJECT

public:
    explicit TextGrid(TextGridModel* model);

    /// Saves what is being typed, and closes its editor.
    void finishTyping();

signals:
    /// The undo key was pressed in a cell where nothing has been typed yet.
    void undoWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    TextGridModel* m_model;
};

} // namespace sheetsmith::ui
