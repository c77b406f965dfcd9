#include "ui/browser/document_list_model.h"

#include "model/document/records.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/document_mime.h"
#include "ui/common/icons.h"
#include "ui/common/thumbnails.h"

namespace sheetsmith::ui {

DocumentListModel::DocumentListModel(const World& world, QObject* parent)
    : QAbstractListModel(parent)
    , m_world(world)
{}

Result<DocumentListModel::Rows> DocumentListModel::read(const World& world, const Scope& scope, const QString& words)
{
    return guarded([&] {
        const bool searching = !words.isEmpty();
        Rows rows;
        rows.entries = (searching ? world.search(words, searchLimit) : world.list(scope.query())).orThrow();
        if (!searching && !scope.folder.isEmpty())
            rows.entries.removeIf([&](const Entry& entry) { return !scope.folders.contains(entry.folder); });

        if (searching || !scope.pack) {
            rows.packLabels = packLabels(world);
        } else {
            for (const Entry& folder : world.list({scope.pack, "Folder"}).valueOr({}))
                rows.folderNames.insert(folder.uuid.id(), folder.name);
            rows.folderNames.remove(scope.folder);
        }
        return rows;
    });
}

DocumentListModel::Rows DocumentListModel::replaceRows(Rows rows)
{
    const bool areSame =
        std::equal(rows.entries.cbegin(), rows.entries.cend(), m_rows.entries.cbegin(), m_rows.entries.cend(),
                   [](const Entry& a, const Entry& b) { return a.uuid == b.uuid; });
    if (!areSame)
        beginResetModel();
    std::swap(m_rows, rows);
    if (!areSame)
        endResetModel();
    else if (rowCount() > 0)
        emit dataChanged(index(0), index(rowCount() - 1));
    return rows;
}

QList<int> DocumentListModel::rowsOf(const QList<Uuid>& uuids) const
{
    const QSet<Uuid> wanted(uuids.begin(), uuids.end());
    // An id alone is quicker to look up, and rules out nearly all rows.
    QSet<QString> ids;
    for (const Uuid& uuid : uuids)
        ids.insert(uuid.id());
    QList<int> rows;
    for (int row = 0; row < rowCount() && rows.size() < wanted.size(); ++row) {
        if (const Uuid& uuid = m_rows.entries.at(row).uuid; ids.contains(uuid.id()) && wanted.contains(uuid))
            rows.append(row);
    }
    return rows;
}

QPixmap DocumentListModel::picture(const QModelIndex& index, int side, qreal devicePixelRatio) const
{
    const Entry& entry = m_rows.entries.at(index.row());
    if (entry.uuid.kind() != "Folder")
        return portrait(m_world, entry.img, entry.name, side, devicePixelRatio);
    return kindIcon("Folder").pixmap(QSize(side, side) * 0.7, devicePixelRatio);
}

int DocumentListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_rows.entries.size());
}

QVariant DocumentListModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Entry& entry = m_rows.entries.at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return shownName(entry.name);
    case Qt::ToolTipRole:
        return literalToolTip(shownName(entry.name) + '\n' + details(entry));
    case Qt::AccessibleDescriptionRole:
    case DetailRole:
        return details(entry);
    case UuidRole:
        return QVariant::fromValue(entry.uuid);
    default:
        return {};
    }
}

QString DocumentListModel::details(const Entry& entry) const
{
    const QString type = documentTypeLabel(m_world, entry.uuid.kind(), entry.type);
    if (isRecord(entry.uuid))
        return type;
    QStringList parts{entry.uuid.isEmbedded() ? tr("%1 in %2").arg(type, shownName(entry.holderName)) : type,
                      m_rows.packLabels.value(entry.uuid.pack()), m_rows.folderNames.value(entry.folder).simplified()};
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join(" · ");
}

Qt::ItemFlags DocumentListModel::flags(const QModelIndex& index) const
{
    return index.isValid() ? QAbstractListModel::flags(index) | Qt::ItemIsDragEnabled : Qt::NoItemFlags;
}

QStringList DocumentListModel::mimeTypes() const
{
    return {documentMimeType()};
}

QMimeData* DocumentListModel::mimeData(const QModelIndexList& indexes) const
{
    QList<Uuid> uuids;
    for (const QModelIndex& index : indexes)
        uuids.append(m_rows.entries.at(index.row()).uuid);
    return documentsToMime(uuids);
}

} // namespace sheetsmith::ui
