#include "ui/table/grid_model.h"

#include "ui/common/chrome.h"

#include <QGuiApplication>
#include <QPalette>

namespace sheetsmith::ui {
namespace {

constexpr qsizetype mostShownAtOnce = 10;

} // namespace

bool isWorkedOut(const ColumnOffer& offer)
{
    return offer.column.isFinal || (offer.node.field && !offer.node.field->isPersisted());
}

QString columnTitle(const ColumnOffer& offer)
{
    return isWorkedOut(offer) ? GridModel::tr("%1 (calculated)").arg(offer.title) : offer.title;
}

GridModel::GridModel(const World& world, QObject* parent)
    : QAbstractTableModel(parent)
    , m_world(world)
{
    connect(&world, &World::changed, this, &GridModel::showAtOnce);
}

void GridModel::showAtOnce(const ChangeSet& changes)
{
    if (changes.everything || changes.documents.size() > mostShownAtOnce) {
        m_edited.clear();
        return;
    }
    for (const Uuid& uuid : changes.documents) {
        if (const int row = rowOf(uuid); row >= 0) {
            m_edited.insert(uuid, m_world.source(uuid).valueOr({}));
            emit dataChanged(index(row, 0), index(row, columnCount() - 1));
        }
    }
}

void GridModel::setSnapshot(const TableSnapshot& snapshot, bool isCurrent)
{
    const bool resets = snapshot.layout != m_snapshot.layout;
    if (resets)
        beginResetModel();
    m_snapshot = snapshot;
    m_words.clear();
    if (isCurrent)
        m_edited.clear();
    m_cells.clear();
    for (const ColumnOffer& offer : snapshot.columns)
        m_cells.append(snapshot.table.cells(offer.column));
    if (resets) {
        endResetModel();
    } else if (rowCount() > 0 && columnCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

SchemaPtr GridModel::schemaAt(int row) const
{
    const Entry& entry = entryAt(row);
    return m_snapshot.schemaOfType.value({entry.uuid.kind(), entry.type});
}

Table::Cell GridModel::cellAt(int row, int column) const
{
    if (!m_edited.isEmpty() && !isWorkedOut(offerAt(column))) {
        if (Json value = m_edited.value(entryAt(row).uuid).at(offerAt(column).column.path); !value.isAbsent())
            return {std::move(value)};
    }
    return m_cells.at(column).value(m_snapshot.shown.at(row));
}

QList<Column> GridModel::columns() const
{
    QList<Column> all;
    for (const ColumnOffer& offer : m_snapshot.columns)
        all.append(offer.column);
    return all;
}

int GridModel::rowOf(const Uuid& uuid) const
{
    return m_snapshot.places.value(m_snapshot.table.rowOf(uuid), -1);
}

const CellWords& GridModel::wordsAt(int row, int column) const
{
    const SchemaPtr schema = schemaAt(row);
    const auto known = m_words.constFind({schema.get(), column});
    return known != m_words.cend()
               ? *known
               : *m_words.insert({schema.get(), column}, CellWords(schema, offerAt(column).column.path));
}

int GridModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_snapshot.shown.size());
}

int GridModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_snapshot.columns.size());
}

QVariant GridModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || role == Qt::DecorationRole)
        return {};
    const Table::Cell cell = cellAt(index.row(), index.column());
    const CellWords& words = wordsAt(index.row(), index.column());
    const auto text = [&] { return words.of(m_world, entryAt(index.row()), cell.value); };
    switch (role) {
    case Qt::DisplayRole:
        return cell.value.isBool() ? QString() : text();
    case Qt::AccessibleTextRole:
        return text();
    case Qt::CheckStateRole:
        return cell.value.isBool() ? QVariant(cell.value.toBool() ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (cell.value.isNumber() ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ForegroundRole:
        return cell.isInitial ? QVariant(QGuiApplication::palette().placeholderText()) : QVariant();
    case Qt::BackgroundRole:
        return cell.value.isAbsent() && !words.exists() ? QVariant(QGuiApplication::palette().window()) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setItalic(true);
        return isWorkedOut(offerAt(index.column())) ? QVariant(font) : QVariant();
    }
    case Qt::ToolTipRole:
        if (cell.value.isAbsent() && !words.exists())
            return tr("This type has no such field.");
        if (text().isEmpty())
            return {};
        return literalToolTip(cell.isInitial ? tr("%1\nNot set: this is the initial value.").arg(text()) : text());
    default:
        return {};
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole)
            return int(Qt::AlignVCenter | (m_snapshot.packLabels.isEmpty() ? Qt::AlignRight : Qt::AlignLeft));
        if (role == Qt::ForegroundRole)
            return QGuiApplication::palette().placeholderText();
        if (m_snapshot.packLabels.isEmpty() || section < 0 || section >= rowCount())
            return role == Qt::DisplayRole ? QVariant(section + 1) : QVariant();
        // Packs often hold documents of the same name.
        const QString pack = m_snapshot.packLabels.value(entryAt(section).uuid.pack());
        if (role == Qt::ToolTipRole)
            return literalToolTip(pack);
        return role == Qt::DisplayRole ? QVariant(pack) : QVariant();
    }
    if (section < 0 || section >= columnCount())
        return {};
    const ColumnOffer& offer = offerAt(section);
    if (role == Qt::DisplayRole)
        return columnTitle(offer);
    if (role != Qt::ToolTipRole)
        return {};
    QStringList lines{columnTitle(offer), offer.column.text()};
    if (isWorkedOut(offer))
        lines.append(tr("Scripts and effects give these values. They cannot be edited."));
    return literalToolTip(lines.join('\n'));
}

} // namespace sheetsmith::ui
