#pragma once

#include "ui/editors/field_view.h"

class QLineEdit;
class QToolButton;

namespace sheetsmith::ui {

/// The top of a sheet: portrait, name, type, the way to the parent, what uses it, and the filter box.
class SheetHeader final : public QWidget
{
    Q_OBJECT

public:
    SheetHeader(Binding& binding, QWidget* parent);

    void refresh();
    QLineEdit& filter() const { return *m_filter; }

signals:
    void fieldRequested(const sheetsmith::Uuid& uuid, const sheetsmith::Path& path);

private:
    QWidget* createName();
    void choosePortrait();
    void changeType();
    void showMenu(const QWidget& button);

    Binding& m_binding;
    QToolButton* m_portrait;
    FieldView* m_name = nullptr;
    QLabel* m_fixedName = nullptr;
    /// Stands in for the type in the label, where the type can be changed.
    QToolButton* m_typeButton;
    QLabel* m_type;
    QToolButton* m_parent;
    QLineEdit* m_filter;
};

} // namespace sheetsmith::ui
