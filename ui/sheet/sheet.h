#pragma once

#include "model/world/world.h"

#include <QWidget>

class QLabel;
class QTimer;

namespace sheetsmith::ui {

class DocumentBinding;
class SheetBody;
class SheetHeader;

/// The form of one document, embedded or not. It writes each edit to the world at once, and follows the world's
/// changes, its schemas and the language by itself. The world must outlive it.
class Sheet : public QWidget
{
    Q_OBJECT

public:
    Sheet(World& world, const Uuid& uuid, QWidget* parent = nullptr);
    ~Sheet() override;

    Uuid uuid() const;
    QString title() const;

    /// Shows the field's tab, scrolls to it and gives it the focus.
    void revealField(const Path& path);
    void focusFilter();
    /// Writes what is being typed. Call it before closing, undoing or exporting.
    void commitPending();
    /// The fields whose typing could not be stored, and would go with the sheet.
    QList<Path> refusedFields() const;

signals:
    void titleChanged(const QString& title);
    /// The user followed a reference, or opened an embedded document or the parent.
    void openRequested(const sheetsmith::Uuid& uuid);
    /// The user chose a field of another document, which refers to this one.
    void fieldRequested(const sheetsmith::Uuid& uuid, const sheetsmith::Path& path);
    /// Something to tell the user in passing, as plain text.
    void message(const QString& text);
    /// The document is no longer in the world.
    void documentGone();

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void follow();
    void refresh();
    void showProblems();
    void noteTitle();

    std::unique_ptr<DocumentBinding> m_binding;
    SheetHeader* m_header = nullptr;
    QLabel* m_banner;
    SheetBody* m_body = nullptr;
    /// Problems are looked for once the form is on the screen, and after changes.
    QTimer* m_problemsDue;
    QString m_title;
    bool m_painted = false;
    /// The language or the colours have changed since the form was built.
    bool m_stale = false;
};

} // namespace sheetsmith::ui
