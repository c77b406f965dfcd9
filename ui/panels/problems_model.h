#pragma once

#include "model/world/problems.h"

#include <QAbstractItemModel>
#include <QSet>

namespace sheetsmith::ui {

/// Problems under their causes. Each cause has a top-level row for its errors and a later one for its notes, also
/// while it has none.
class ProblemsModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum Column { PackColumn, ParentColumn, NameColumn, FieldColumn, FixColumn, MessageColumn, ColumnCount };

    explicit ProblemsModel(const World& world, QObject* parent = nullptr);

    void setProblems(const QList<Problem>& problems);
    /// Replaces the problems of these top-level documents, and leaves the other rows alone.
    void replaceProblems(const QSet<Uuid>& documents, const QList<Problem>& problems);

    /// Null for the row of a cause.
    const Problem* problemAt(const QModelIndex& index) const;
    static Severity severityOfGroup(int row) { return row < causeCount ? Severity::Error : Severity::Note; }
    int count(Severity severity) const;
    int count(Cause cause) const;
    qsizetype countFixable(int group) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString cellText(const Problem& problem, int column) const;

    const World& m_world;
    QList<QList<Problem>> m_groups;
    QHash<QString, QString> m_packLabels;
};

QIcon severityIcon(Severity severity);

} // namespace sheetsmith::ui
