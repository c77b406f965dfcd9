#pragma once

#include "ui/designer/design_desk.h"

class QWidget;

/// The designer's questions about models and fields. Each gives nothing if the user cancels.
namespace sheetsmith::ui {

/// Adds a subtype or a shared model, and returns its file.
QString askAndAddModel(QWidget* parent, DesignDesk& desk, bool shared);
std::optional<FieldAddress> askAndAddField(QWidget* parent, DesignDesk& desk, const FieldAddress& holder,
                                           qsizetype index);
std::optional<FieldAddress> askAndAddVariant(QWidget* parent, DesignDesk& desk, const FieldAddress& field);
/// Which of its entries' fields becomes the key when a list turns into a map; empty for their positions.
std::optional<QString> askKeyOfMap(QWidget* parent, const QStringList& fields);
/// The field that takes the keys when a map turns into a list; empty to drop them.
std::optional<QString> askFieldForKeys(QWidget* parent);
std::optional<DraftEditor::Values> askAboutValues(QWidget* parent, const QString& key);

} // namespace sheetsmith::ui
