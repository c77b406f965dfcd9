#pragma once

#include "model/world/problems.h"

#include <QAbstractTableModel>
#include <QSet>

namespace sheetsmith::ui {

/// A table of problems.
class ProblemsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { PackColumn, ParentColumn, NameColumn, FieldColumn, MessageColumn, ColumnCount };

    explicit ProblemsModel(const World& world, QObject* parent = nullptr);

    void setProblems(const QList<Problem>& problems);
    /// Replaces the problems of these top-level documents, and leaves the other rows alone.
    void replaceProblems(const QSet<Uuid>& documents, const QList<Problem>& problems);

    const Problem& problemAt(int row) const { return m_problems.at(row); }
    int count(Severity severity) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString cellText(const Problem& problem, int column) const;

    const World& m_world;
    QList<Problem> m_problems;
    QHash<QString, QString> m_packLabels;
};

QIcon severityIcon(Severity severity);

} // namespace sheetsmith::ui
