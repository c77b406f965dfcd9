#pragma once

#include "ui/panels/problems_model.h"

#include <QSortFilterProxyModel>

namespace sheetsmith::ui {

/// The problems that are listed, and the causes that have any. A cause's row counts what is listed under it.
class ProblemsFilter : public QSortFilterProxyModel
{
    Q_OBJECT

public:
    explicit ProblemsFilter(ProblemsModel* model);

    void showNotes(bool shown);
    /// Null for the row of a cause.
    const Problem* problemAt(const QModelIndex& index) const { return m_model->problemAt(mapToSource(index)); }
    /// Those of these rows, and of the rows listed under them, that have a fix. The invalid index stands for all.
    QList<Problem> fixableAt(const QModelIndexList& rows) const;
    qsizetype countFixableUnder(const QModelIndex& cause) const;

    QVariant data(const QModelIndex& index, int role) const override;

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    const ProblemsModel* m_model;
    bool m_notes = true;
};

} // namespace sheetsmith::ui
