#pragma once

#include "model/world/world.h"

#include <QWidget>

namespace sheetsmith::ui {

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

signals:
    void titleChanged(const QString& title);
    /// The user followed a reference, or opened an embedded document or the parent.
    void openRequested(const sheetsmith::Uuid& uuid);
    /// Something to tell the user in passing, as plain text.
    void message(const QString& text);
    /// The document is no longer in the world.
    void documentGone();
};

} // namespace sheetsmith::ui
