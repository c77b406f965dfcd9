#pragma once

#include "model/bulk/plan.h"

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <QHash>
#include <QIcon>

namespace sheetsmith::ui {

/// A plan's changes, a row for each document and field. A document's first row has its name and tick box.
class PlanChangesModel : public QAbstractTableModel
{
    Q_DECLARE_TR_FUNCTIONS(PlanChangesModel)

public:
    enum Section { Document, Field, Before, After, SectionCount };

    using QAbstractTableModel::QAbstractTableModel;

    const Plan& plan() const { return m_plan; }
    void setPlan(const Plan& plan);
    /// Leaves only the documents whose name, fields or values hold the text.
    void narrowTo(const QString& text);
    /// Ticks or unticks the documents of these rows.
    void choose(const QList<int>& rows, bool isChosen);
    bool isChosen(int row) const { return m_plan.documents.at(m_rows.at(row).document).isChosen; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_rows.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : SectionCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        qsizetype document;
        qsizetype change;
    };

    QString textOf(const Row& row, int column) const;

    Plan m_plan;
    QString m_narrowing;
    QList<Row> m_rows;
    mutable QHash<QString, QIcon> m_icons;
};

/// Refusals or notices, a row each.
class PlanRemarksModel : public QAbstractTableModel
{
    Q_DECLARE_TR_FUNCTIONS(PlanRemarksModel)

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setRemarks(const QList<Error>& remarks);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_remarks.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 3; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QList<Error> m_remarks;
};

} // namespace sheetsmith::ui
