#pragma once

#include "model/document/document_schema.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

class QLabel;
class QTreeWidget;

namespace sheetsmith::ui {

/// Edits the values that a sheet offers for a field whose model allows any.
class OfferedChoices : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(SheetLayoutPage)

public:
    /// `old` is empty for a new choice, and `value` for one that is removed.
    using Edited = std::function<void(const QString& old, const QString& value, const QString& label)>;

    explicit OfferedChoices(const Edited& edited);

    /// `field` counts from `system`; `sheet` is the content of the subtype's sheet file.
    void showField(const DocumentSchema& schema, const Path& field, const QString& title, const Json& sheet);
    void showNone();

private:
    QLabel* m_hint;
    QTreeWidget* m_choices;
};

} // namespace sheetsmith::ui
