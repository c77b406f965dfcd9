#pragma once

#include "ui/editors/binding.h"

#include <functional>

class QMenu;
class QWidget;

namespace sheetsmith::ui {

/// What can be done to any field, whatever its editor.
struct FieldCommands {
    Binding& binding;
    FieldNode node;
    /// Nothing is done once it has gone.
    QWidget* owner;
    /// Applies edits, and returns the cause of a refusal or nothing.
    std::function<QString(const QList<Edit>&)> submit;

    /// Copy Path, Reset, Remove and the like; for an entry also moving and renaming.
    void addTo(QMenu& menu) const;
    /// Adds an item to a list or a key to an object, asking for what it needs.
    void addEntry() const;
    /// Whether keys or items may be added to the field.
    bool takesEntries() const;

private:
    void addEntryCommands(QMenu& menu) const;
    void popUp(QMenu* menu) const;
    void addVariant(const QString& variant) const;
    void askForKey() const;
    QString addKey(const QString& key) const;
    void addValue(const FieldNode& entry, const std::function<Edit(const Json&)>& edit) const;
};

/// A menu that deletes itself when it closes.
QMenu* passingMenu(QWidget* owner);
/// Opens a menu below a button.
void popUpBelow(QMenu* menu, const QWidget& button);

} // namespace sheetsmith::ui
