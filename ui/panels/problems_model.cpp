#include "ui/panels/problems_model.h"

#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"

namespace sheetsmith::ui {

ProblemsModel::ProblemsModel(const World& world, QObject* parent)
    : QAbstractTableModel(parent)
    , m_world(world)
{}

void ProblemsModel::setProblems(const QList<Problem>& problems)
{
    beginResetModel();
    m_packLabels = packLabels(m_world);
    m_problems = problems;
    endResetModel();
}

void ProblemsModel::replaceProblems(const QSet<Uuid>& documents, const QList<Problem>& problems)
{
    m_packLabels = packLabels(m_world);
    const auto stale = [&](int row) { return documents.contains(m_problems.at(row).uuid.top()); };
    for (int last = rowCount() - 1; last >= 0; --last) {
        if (!stale(last))
            continue;
        int first = last;
        while (first > 0 && stale(first - 1))
            --first;
        beginRemoveRows({}, first, last);
        m_problems.remove(first, last - first + 1);
        endRemoveRows();
        last = first;
    }
    if (problems.isEmpty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + int(problems.size()) - 1);
    m_problems += problems;
    endInsertRows();
}

int ProblemsModel::count(Severity severity) const
{
    return int(std::count_if(m_problems.begin(), m_problems.end(),
                             [severity](const Problem& problem) { return problem.severity == severity; }));
}

int ProblemsModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_problems.size());
}

int ProblemsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString ProblemsModel::cellText(const Problem& problem, int column) const
{
    switch (column) {
    case PackColumn:
        return m_packLabels.value(problem.uuid.pack(), problem.uuid.pack());
    case ParentColumn:
        return problem.holders.join(" › ");
    case NameColumn:
        return shownName(problem.name);
    case FieldColumn:
        return problem.labels.isEmpty() ? pathText(problem.path) : problem.labels.join(" › ");
    default:
        return problem.message.simplified();
    }
}

QVariant ProblemsModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Problem& problem = m_problems.at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(problem, index.column());
    case Qt::ToolTipRole:
        return literalToolTip(index.column() == FieldColumn ? pathText(problem.path)
                                                            : cellText(problem, index.column()));
    case Qt::DecorationRole:
        return index.column() == PackColumn ? severityIcon(problem.severity) : QVariant();
    case Qt::AccessibleDescriptionRole:
        return problem.severity == Severity::Error ? tr("Error") : tr("Note");
    default:
        return {};
    }
}

QVariant ProblemsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Pack"), tr("Parent"), tr("Name"), tr("Field"), tr("Problem")}.value(section);
}

QIcon severityIcon(Severity severity)
{
    return severity == Severity::Error ? alertIcon("error") : icon("note");
}

} // namespace sheetsmith::ui
