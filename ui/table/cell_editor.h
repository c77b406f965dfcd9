#pragma once

#include "ui/sheet/document_binding.h"

#include <QFrame>

class QKeyEvent;

namespace sheetsmith::ui {

class FieldView;

/// The sheet's editor for one field of one document, laid over a grid: in the cell, or on a card where it needs room.
class CellEditor : public QFrame
{
    Q_OBJECT

public:
    /// Where the keyboard goes when the editing is done.
    enum class Step { None, Down, Next, Previous };

    /// An error says why the field cannot be edited.
    static Result<CellEditor*> create(World& world, const Uuid& uuid, const Path& path, QWidget* parent);
    ~CellEditor() override;

    Uuid uuid() const { return m_binding->holder(); }
    const Path& path() const { return m_path; }

    /// `cell` is in the parent's coordinates.
    void placeAt(const QRect& cell);
    /// Takes the keyboard. `key` is the one that began the editing, if it is to be typed.
    void begin(const QKeyEvent* key);
    /// Stores what was typed. False if that is refused: the typing stays, with the cause beside it.
    bool commit();
    /// From now on it writes nothing.
    void dismiss();

signals:
    void done(sheetsmith::ui::CellEditor::Step step);
    void openRequested(const sheetsmith::Uuid& uuid);
    void message(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    CellEditor(std::unique_ptr<DocumentBinding> binding, Path path, QWidget* parent);

    FieldNode node() const;
    void buildCard();
    void fitInputToCell();
    void follow(const ChangeSet& changes);
    void finish(Step step);

    std::unique_ptr<DocumentBinding> m_binding;
    Path m_path;
    FieldView* m_view;
    bool m_isCard = false;
};

} // namespace sheetsmith::ui
