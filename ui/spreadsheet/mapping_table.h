#pragma once

#include "model/spreadsheet/import_setup.h"
#include "model/table/column_offers.h"

#include <QTreeWidget>

class QComboBox;
class QStandardItemModel;

namespace sheetsmith::ui {

/// A spreadsheet's columns, each with a sample and a choice of the field that it fills.
class MappingTable : public QTreeWidget
{
    Q_OBJECT

public:
    MappingTable();

    void showColumns(const ImportSetup& setup, const QList<ColumnOffer>& offers);
    const QList<MappedColumn>& columns() const { return m_columns; }

signals:
    void mappingChanged();

private:
    /// The row among the choices, added if it is not there yet.
    int choiceFor(const MappedColumn& mapped, const QString& title = {});
    QComboBox* makeChooser(qsizetype column, const QString& heading);
    void mark(QTreeWidgetItem* item, const MappedColumn& mapped);

    QList<MappedColumn> m_columns;
    /// Shared by all the choosers.
    QStandardItemModel* m_choices;
    QList<MappedColumn> m_meanings;
};

} // namespace sheetsmith::ui
