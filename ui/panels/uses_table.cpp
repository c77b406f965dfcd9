#include "ui/panels/uses_table.h"

#include "model/document/records.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/panels/panel_table.h"

#include <QHeaderView>
#include <QScrollBar>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

/// Without the ids that some maps have for keys, and without a group that is named like its field.
QString fieldLabelOf(const World& world, const Use& use)
{
    const Json source = world.source(use.user.uuid).valueOr({});
    QStringList labels = world.schemaOf(use.user.uuid.kind(), source)->labelTrail(use.path, source);
    labels.removeIf([&](const QString& label) { return isDocumentId(label) && use.path.contains(label); });
    labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
    return labels.isEmpty() ? pathText(use.path) : labels.join(" › ");
}

} // namespace

UsesModel::UsesModel(const World& world, QList<Use> uses)
    : m_world(world)
    , m_uses(std::move(uses))
    , m_packLabels(packLabels(world))
{}

int UsesModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_uses.size());
}

int UsesModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString UsesModel::cellText(int row, int column) const
{
    const Use& use = m_uses.at(row);
    switch (column) {
    case NameColumn:
        return shownName(nameWithHolder(use.user));
    case PlaceColumn:
        if (isRecord(use.user.uuid))
            return use.user.uuid.kind();
        return m_packLabels.value(use.user.uuid.pack(), use.user.uuid.pack());
    case FieldColumn:
        if (!m_fieldLabels.contains(row))
            m_fieldLabels.insert(row, fieldLabelOf(m_world, use));
        return m_fieldLabels.value(row);
    default:
        return shownName(use.target.name);
    }
}

QVariant UsesModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return cellText(index.row(), index.column());
    case Qt::ToolTipRole:
        return literalToolTip(cellText(index.row(), index.column()));
    case Qt::DecorationRole:
        return index.column() == NameColumn ? kindIcon(m_uses.at(index.row()).user.uuid.top().kind()) : QVariant();
    default:
        return {};
    }
}

QVariant UsesModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Used By"), tr("Pack"), tr("Field"), tr("Refers To")}.value(section);
}

QTreeView* usesTable(const World& world, const QList<Use>& uses, const Uuid& subject)
{
    constexpr int mostRows = 14;
    constexpr int widestColumn = 44;
    auto* model = new UsesModel(world, uses);
    auto* table = new PanelTable(model, {});
    model->setParent(table);
    table->setObjectName("uses");
    table->setAccessibleName(UsesModel::tr("Used By"));
    table->setFrameShape(QFrame::StyledPanel);
    table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table->setColumnHidden(UsesModel::TargetColumn, std::all_of(uses.begin(), uses.end(), [&](const Use& use) {
                               return use.target.uuid == subject;
                           }));

    const int rows = std::min(model->rowCount(), mostRows);
    const int letter = table->fontMetrics().horizontalAdvance('x');
    int width = table->verticalScrollBar()->sizeHint().width();
    for (int column = 0; column < UsesModel::ColumnCount; ++column) {
        if (table->isColumnHidden(column))
            continue;
        int wanted = table->header()->sectionSizeHint(column);
        for (int row = 0; row < rows; ++row)
            wanted = std::max(wanted, table->sizeHintForIndex(model->index(row, column)).width());
        wanted = std::min(wanted + 3 * letter, widestColumn * letter);
        table->setColumnWidth(column, wanted);
        width += wanted;
    }
    const int rowHeight = table->sizeHintForIndex(model->index(0, 0)).height();
    table->setMinimumSize(width, table->header()->sizeHint().height() + rows * rowHeight + 4);
    return table;
}

} // namespace sheetsmith::ui
