#pragma once

#include "model/table/column_offers.h"
#include "model/table/filter.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QLineEdit;

namespace sheetsmith::ui {

class ConditionRow;

/// A table's filter twice, each following the other: as text, and as a row of controls for each condition.
class FilterBar : public QWidget
{
    Q_OBJECT

public:
    /// `askField` lets the user choose the field of a condition.
    FilterBar(const World& world, std::function<std::optional<Column>()> askField, QWidget* parent = nullptr);

    void setFilter(const Filter& filter);
    /// The subtypes give the labels and choices. `unknown` are the filter's columns that none of them has.
    void describe(const QList<SchemaPtr>& schemas, const QList<Column>& unknown);
    /// Adds a condition, which counts once it has a value.
    void addCondition(const Condition& condition);

signals:
    void filterChanged(const sheetsmith::Filter& filter);

private:
    void readText(bool complains);
    void readRows();
    void buildRows();
    ConditionRow* insertRow(qsizetype place, const Condition& condition);
    void removeRow(ConditionRow* row);
    void showJoin();
    void complain(const QString& text);
    void take(const Filter& filter);

    const World& m_world;
    std::function<std::optional<Column>()> m_askField;
    QList<SchemaPtr> m_schemas;
    Filter m_filter;
    QLineEdit* m_text;
    QComboBox* m_join;
    QLabel* m_complaint;
    QLabel* m_nestedNote;
    QBoxLayout* m_rowLayout;
    QList<ConditionRow*> m_rows;
    /// The conditions that have no row.
    QList<Condition> m_unlisted;
    /// The complaint about a filter that parses.
    QString m_unknownField;
    QTimer m_typingPause;
};

} // namespace sheetsmith::ui
