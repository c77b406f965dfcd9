#include "ui/panels/problems_model.h"

#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"

#include <QFont>
#include <QGuiApplication>
#include <QPalette>
#include <QThreadPool>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

constexpr int problemGroupCount = 2 * causeCount;

QList<QList<Problem>> groupedByCause(const QList<Problem>& problems)
{
    QList<QList<Problem>> groups(problemGroupCount);
    for (const Problem& problem : problems)
        groups[int(problem.cause) + (problem.severity == Severity::Error ? 0 : causeCount)].append(problem);
    return groups;
}

QVariant causeData(int row, int role)
{
    const Severity severity = ProblemsModel::severityOfGroup(row);
    switch (role) {
    case Qt::DisplayRole:
        return causeTitle(Cause(row % causeCount));
    case Qt::DecorationRole:
        return severityIcon(severity);
    case Qt::AccessibleDescriptionRole:
        return severity == Severity::Error ? ProblemsModel::tr("Error") : ProblemsModel::tr("Note");
    case Qt::FontRole: {
        QFont font;
        font.setBold(true);
        return font;
    }
    default:
        return {};
    }
}

} // namespace

ProblemsModel::ProblemsModel(const World& world, QObject* parent)
    : QAbstractItemModel(parent)
    , m_world(world)
    , m_groups(problemGroupCount)
{}

void ProblemsModel::setProblems(const QList<Problem>& problems)
{
    beginResetModel();
    m_packLabels = packLabels(m_world);
    // Freeing tens of thousands of them would make the window wait.
    QThreadPool::globalInstance()->start([old = std::exchange(m_groups, groupedByCause(problems))] {});
    endResetModel();
}

void ProblemsModel::replaceProblems(const QSet<Uuid>& documents, const QList<Problem>& problems)
{
    m_packLabels = packLabels(m_world);
    const QList<QList<Problem>> found = groupedByCause(problems);
    QSet<QString> ids;
    for (const Uuid& uuid : documents)
        ids.insert(uuid.id());
    const auto isStale = [&](const Problem& problem) {
        return !problem.uuid.isNull() && ids.contains(problem.uuid.steps().first().id) &&
               documents.contains(problem.uuid.top());
    };
    for (int group = 0; group < problemGroupCount; ++group) {
        const QModelIndex cause = index(group, 0);
        QList<Problem>& listed = m_groups[group];
        const int place = int(std::find_if(listed.cbegin(), listed.cend(), isStale) - listed.cbegin());
        const int added = int(found.at(group).size());
        // The new come first, so that a cause that stays never leaves the list for a moment.
        if (added > 0) {
            beginInsertRows(cause, place, place + added - 1);
            listed += found.at(group);
            std::rotate(listed.begin() + place, listed.end() - added, listed.end());
            endInsertRows();
        }
        const auto stale = [&](int row) { return row >= place + added && isStale(listed.at(row)); };
        for (int last = int(listed.size()) - 1; last >= place + added; --last) {
            if (!stale(last))
                continue;
            int first = last;
            while (first > 0 && stale(first - 1))
                --first;
            beginRemoveRows(cause, first, last);
            listed.remove(first, last - first + 1);
            endRemoveRows();
            last = first;
        }
    }
}

const Problem* ProblemsModel::problemAt(const QModelIndex& index) const
{
    return index.internalId() == 0 ? nullptr : &m_groups.at(qsizetype(index.internalId()) - 1).at(index.row());
}

int ProblemsModel::count(Severity severity) const
{
    qsizetype sum = 0;
    for (int group = 0; group < problemGroupCount; ++group)
        sum += severityOfGroup(group) == severity ? m_groups.at(group).size() : 0;
    return int(sum);
}

int ProblemsModel::count(Cause cause) const
{
    return int(m_groups.at(int(cause)).size() + m_groups.at(int(cause) + causeCount).size());
}

qsizetype ProblemsModel::countFixable(int group) const
{
    const QList<Problem>& listed = m_groups.at(group);
    return std::count_if(listed.begin(), listed.end(), [](const Problem& problem) { return problem.fix != Fix::None; });
}

/// A problem's index holds the row of its cause, counted from 1.
QModelIndex ProblemsModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, quintptr(parent.row()) + 1) : QModelIndex();
}

QModelIndex ProblemsModel::parent(const QModelIndex& child) const
{
    return child.internalId() == 0 ? QModelIndex() : createIndex(int(child.internalId()) - 1, 0);
}

int ProblemsModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return problemGroupCount;
    return parent.internalId() == 0 && parent.column() == 0 ? int(m_groups.at(parent.row()).size()) : 0;
}

int ProblemsModel::columnCount(const QModelIndex& /*parent*/) const
{
    return ColumnCount;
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
    case FixColumn:
        return fixTitle(problem.fix);
    default:
        return problem.message.simplified();
    }
}

QVariant ProblemsModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Problem* shown = problemAt(index);
    if (!shown)
        return index.column() == 0 ? causeData(index.row(), role) : QVariant();
    const Problem& problem = *shown;
    switch (role) {
    case Qt::DisplayRole:
        return cellText(problem, index.column());
    case Qt::ToolTipRole:
        return literalToolTip(index.column() == FieldColumn ? pathText(problem.path)
                                                            : cellText(problem, index.column()));
    case Qt::ForegroundRole:
        return index.column() == FixColumn ? QVariant(QGuiApplication::palette().link()) : QVariant();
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
    return QStringList{tr("Pack"), tr("Parent"), tr("Name"), tr("Field"), tr("Fix"), tr("Problem")}.value(section);
}

QIcon severityIcon(Severity severity)
{
    return severity == Severity::Error ? alertIcon("error") : icon("note");
}

} // namespace sheetsmith::ui
