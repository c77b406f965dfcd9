#include "ui/panels/problems_filter.h"

namespace sheetsmith::ui {

ProblemsFilter::ProblemsFilter(ProblemsModel* model)
    : QSortFilterProxyModel(model)
    , m_model(model)
{
    QSortFilterProxyModel::setSourceModel(model);
    setRecursiveFilteringEnabled(true);
    setFilterKeyColumn(-1);
    setFilterCaseSensitivity(Qt::CaseInsensitive);
    setSortLocaleAware(true);
}

void ProblemsFilter::showNotes(bool shown)
{
    m_notes = shown;
    invalidateRowsFilter();
}

QList<Problem> ProblemsFilter::fixableAt(const QModelIndexList& rows) const
{
    QList<Problem> fixable;
    QSet<const Problem*> seen;
    QModelIndexList pending = rows;
    for (qsizetype i = 0; i < pending.size(); ++i) {
        const QModelIndex at = pending.at(i);
        if (const Problem* problem = problemAt(at); !problem) {
            for (int row = 0, count = rowCount(at); row < count; ++row)
                pending.append(index(row, 0, at));
        } else if (problem->fix != Fix::None && !seen.contains(problem)) {
            seen.insert(problem);
            fixable.append(*problem);
        }
    }
    return fixable;
}

qsizetype ProblemsFilter::countFixableUnder(const QModelIndex& cause) const
{
    if (!filterRegularExpression().pattern().isEmpty())
        return fixableAt({cause}).size();
    if (cause.isValid())
        return m_model->countFixable(mapToSource(cause).row());
    qsizetype sum = 0;
    for (int row = 0; row < rowCount(); ++row)
        sum += countFixableUnder(index(row, 0));
    return sum;
}

QVariant ProblemsFilter::data(const QModelIndex& index, int role) const
{
    QVariant value = QSortFilterProxyModel::data(index, role);
    if (role != Qt::DisplayRole || index.column() != 0 || index.parent().isValid())
        return value;
    const QString title = tr("%1 (%L2)").arg(value.toString()).arg(rowCount(index));
    const qsizetype fixable = countFixableUnder(index);
    return fixable > 0 ? tr("%1 · with a fix: %L2").arg(title).arg(fixable) : title;
}

bool ProblemsFilter::filterAcceptsRow(int row, const QModelIndex& parent) const
{
    return parent.isValid() && (m_notes || ProblemsModel::severityOfGroup(parent.row()) == Severity::Error) &&
           QSortFilterProxyModel::filterAcceptsRow(row, parent);
}

bool ProblemsFilter::lessThan(const QModelIndex& left, const QModelIndex& right) const
{
    if (!left.parent().isValid())
        return sortOrder() == Qt::AscendingOrder ? left.row() < right.row() : right.row() < left.row();
    return QSortFilterProxyModel::lessThan(left, right);
}

} // namespace sheetsmith::ui
