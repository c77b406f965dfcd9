#pragma once

#include "model/table/column_offers.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QTreeWidget;

namespace sheetsmith::ui {

/// The fields that could be columns, with a box that searches their labels and paths. A path that is typed in full
/// is offered even if it is not listed.
class FieldList : public QWidget
{
    Q_OBJECT

public:
    explicit FieldList(QList<ColumnOffer> offers, QWidget* parent = nullptr);

    QList<Column> selected() const;
    void allowSeveral();

signals:
    /// By a double click or Enter.
    void chosen();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void narrow();

    QList<ColumnOffer> m_offers;
    QLineEdit* m_search;
    QTreeWidget* m_rows;
    QCheckBox* m_final;
};

/// Nothing if the user cancels.
std::optional<Column> askField(QWidget* parent, const QList<ColumnOffer>& offers);

} // namespace sheetsmith::ui
