#include "ui/bulk/plan_models.h"

#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/richtext/inks.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QRegularExpression>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

bool plannedMentions(const PlannedDocument& document, const QString& text)
{
    const auto holds = [&](const QString& words) { return words.contains(text, Qt::CaseInsensitive); };
    return holds(document.name) ||
           std::any_of(document.changes.begin(), document.changes.end(), [&](const FieldChange& change) {
               return holds(change.title) || holds(change.beforeText) || holds(change.afterText);
           });
}

} // namespace

void PlanChangesModel::setPlan(const Plan& plan)
{
    beginResetModel();
    m_plan = plan;
    m_rows.clear();
    for (qsizetype at = 0; at < plan.documents.size(); ++at) {
        const PlannedDocument& document = plan.documents.at(at);
        if (!plannedMentions(document, m_narrowing))
            continue;
        for (qsizetype change = 0; change < std::max<qsizetype>(document.changes.size(), 1); ++change)
            m_rows.append(Row{at, change});
    }
    endResetModel();
}

void PlanChangesModel::narrowTo(const QString& text)
{
    m_narrowing = text;
    setPlan(Plan(m_plan));
}

void PlanChangesModel::choose(const QList<int>& rows, bool isChosen)
{
    if (rows.isEmpty())
        return;
    for (const int row : rows)
        m_plan.documents[m_rows.at(row).document].isChosen = isChosen;
    emit dataChanged(index(0, 0), index(rowCount() - 1, After));
}

QString PlanChangesModel::textOf(const Row& row, int column) const
{
    const PlannedDocument& document = m_plan.documents.at(row.document);
    if (column == Document) {
        if (row.change > 0)
            return {};
        return document.isNew() ? tr("%1 (new)").arg(shownName(document.name)) : shownName(document.name);
    }
    const FieldChange change = document.changes.value(row.change);
    return column == Field ? change.title : column == Before ? change.beforeText : change.afterText;
}

QVariant PlanChangesModel::data(const QModelIndex& index, int role) const
{
    const Row& row = m_rows.at(index.row());
    const PlannedDocument& document = m_plan.documents.at(row.document);
    const bool isHead = index.column() == Document && row.change == 0;
    switch (role) {
    case Qt::DisplayRole:
        return textOf(row, index.column());
    case Qt::CheckStateRole:
        return isHead ? QVariant(int(document.isChosen ? Qt::Checked : Qt::Unchecked)) : QVariant();
    case Qt::DecorationRole:
        if (!isHead)
            return {};
        if (!m_icons.contains(document.uuid.kind()))
            m_icons.insert(document.uuid.kind(), kindIcon(document.uuid.kind()));
        return m_icons.value(document.uuid.kind());
    case Qt::ForegroundRole: {
        const Inks inks(QGuiApplication::palette());
        if (!document.isChosen)
            return Inks::wash(inks.text, 110);
        return index.column() == Before ? inks.broken : index.column() == After ? inks.revealed : inks.text;
    }
    case Qt::ToolTipRole:
        if (index.column() == Document)
            return literalToolTip(shownName(document.name) + '\n' + document.uuid.toString());
        if (index.column() == Field)
            return literalToolTip(textOf(row, Field) + '\n' + pathText(document.changes.value(row.change).path));
        return literalToolTip(textOf(row, index.column()));
    default:
        return {};
    }
}

bool PlanChangesModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::CheckStateRole)
        return false;
    choose({index.row()}, value.toInt() == Qt::Checked);
    return true;
}

Qt::ItemFlags PlanChangesModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren;
    flags.setFlag(Qt::ItemIsUserCheckable, index.column() == Document);
    return index.isValid() ? flags : Qt::ItemFlags();
}

QVariant PlanChangesModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Document"), tr("Field"), tr("Before"), tr("After")}.value(section);
}

void PlanRemarksModel::setRemarks(const QList<Error>& remarks)
{
    beginResetModel();
    m_remarks = remarks;
    endResetModel();
}

QVariant PlanRemarksModel::data(const QModelIndex& index, int role) const
{
    const Error& remark = m_remarks.at(index.row());
    if (role == Qt::ToolTipRole)
        return literalToolTip(remark.text());
    if (role != Qt::DisplayRole)
        return {};
    if (index.column() > 0)
        return index.column() == 1 ? remark.field : remark.cause.simplified();
    static const QRegularExpression uuidAfterName(" \\([^() ]+\\.[^() ]+\\)\\z");
    QStringList place{remark.line > 0 ? tr("Line %1").arg(remark.line) : QFileInfo(remark.file).fileName(),
                      QString(remark.document).remove(uuidAfterName)};
    place.removeAll(QString());
    return place.join(": ");
}

QVariant PlanRemarksModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Document"), tr("Field"), tr("Cause")}.value(section);
}

} // namespace sheetsmith::ui
