#pragma once

#include "ui/designer/design_desk.h"

#include <QWidget>

class QTreeWidget;

namespace sheetsmith::ui {

/// A field's choices, or a map's usual keys, with their labels in the desk's language.
class ChoicesTable : public QWidget
{
    Q_OBJECT

public:
    ChoicesTable(DesignDesk& desk, QString option);

    void showChoices(const FieldAddress& field, const Json& definition);

private:
    void add(const QString& label);
    void edit(int row, int column, const QString& text);
    /// Moves the current choice by some rows; by none, it removes it.
    void shift(int rows);
    Json valueOf(const QString& text) const;

    DesignDesk& m_desk;
    QString m_option;
    QTreeWidget* m_list;
    QWidget* m_buttons;
    FieldAddress m_field;
    Json m_choices;
    QStringList m_values;
    bool m_numeric = false;
};

} // namespace sheetsmith::ui
