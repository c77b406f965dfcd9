#pragma once

#include "ui/editors/field_view.h"

namespace sheetsmith::ui {

class FlowLayout;

/// Fields set side by side in lines; those that hold others come last, as sections.
class FieldFlow final : public QWidget
{
public:
    explicit FieldFlow(Binding& binding, QWidget* parent = nullptr);

    /// Refreshes the views that it has of these fields, and adds and removes the others.
    void showFields(QList<FieldNode> nodes);

private:
    Binding& m_binding;
    FlowLayout* m_flow;
    QList<FieldView*> m_views;
};

} // namespace sheetsmith::ui
