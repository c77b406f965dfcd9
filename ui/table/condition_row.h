#pragma once

#include "model/table/column_offers.h"
#include "model/table/filter.h"

#include <QWidget>

class QComboBox;

namespace sheetsmith::ui {

/// One condition of a filter as a field, a test and a value, which may be picked from the field's choices.
class ConditionRow : public QWidget
{
    Q_OBJECT

public:
    /// Without a value, the condition starts from the test that suits its field.
    ConditionRow(const World& world, const QList<SchemaPtr>& schemas, const Condition& condition, QWidget* parent);

    /// Nothing while it lacks its value.
    std::optional<Condition> condition() const;
    void focusValue();

signals:
    void changed();
    void otherFieldRequested();
    void removalRequested();

private:
    void offerValues(const World& world, const QList<SchemaPtr>& schemas);
    Condition::Test test() const;
    bool needsValue() const;

    ColumnOffer m_offer;
    QList<Choice> m_choices;
    QComboBox* m_test;
    QComboBox* m_value;
};

} // namespace sheetsmith::ui
