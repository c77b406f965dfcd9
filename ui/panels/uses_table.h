#pragma once

#include "model/world/uses.h"

#include <QAbstractTableModel>

class QTreeView;

namespace sheetsmith::ui {

/// The rows of a "Used by" list. A field's label needs its document, which is read only when the row comes into view.
class UsesModel final : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { NameColumn, PlaceColumn, FieldColumn, TargetColumn, ColumnCount };

    UsesModel(const World& world, QList<Use> uses);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString cellText(int row, int column) const;

    const World& m_world;
    QList<Use> m_uses;
    QHash<QString, QString> m_packLabels;
    mutable QHash<int, QString> m_fieldLabels;
};

/// A table of the uses in their order, as large as its first rows need. It names their targets unless all are
/// `subject`.
QTreeView* usesTable(const World& world, const QList<Use>& uses, const Uuid& subject);

} // namespace sheetsmith::ui
