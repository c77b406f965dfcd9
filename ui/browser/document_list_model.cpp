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

Status DocumentListModel::load(const Scope& scope, const QString& words)
{
    const bool searching = !words.isEmpty();
    Result<QList<Entry>> entries = searching ? m_world.search(words, searchLimit) : m_world.list(scope.query());
    if (!entries)
        return entries.error();
    if (!searching && !scope.folder.isEmpty())
        entries->removeIf([&](const Entry& entry) { return !scope.folders.contains(entry.folder); });

    m_packLabels.clear();
    m_folderNames.clear();
    if (searching || !scope.pack) {
        m_packLabels = packLabels(m_world);
    } else {
        for (const Entry& folder : m_world.list({scope.pack, "Folder"}).valueOr({}))
            m_folderNames.insert(folder.uuid.id(), folder.name);
        m_folderNames.remove(scope.folder);
    }

    const bool sameRows = std::equal(entries->cbegin(), entries->cend(), m_entries.cbegin(), m_entries.cend(),
                                     [](const Entry& a, const Entry& b) { return a.uuid == b.uuid; });
    if (sameRows) {
        m_entries = *entries;
        if (!m_entries.isEmpty())
            emit dataChanged(index(0), index(rowCount() - 1));
        return {};
    }
    beginResetModel();
    m_entries = *entries;
    m_rows.clear();
    for (int row = 0; row < rowCount(); ++row)
        m_rows.insert(m_entries.at(row).uuid, row);
    endResetModel();
    return {};
}

QModelIndex DocumentListModel::indexOf(const Uuid& uuid) const
{
    return index(m_rows.value(uuid, -1));
}

QPixmap DocumentListModel::picture(const QModelIndex& index, int side, qreal devicePixelRatio) const
{
    const Entry& entry = m_entries.at(index.row());
    if (entry.uuid.kind() != "Folder")
        return portrait(m_world, entry.img, entry.name, side, devicePixelRatio);
    return kindIcon("Folder").pixmap(QSize(side, side) * 0.7, devicePixelRatio);
}

int DocumentListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_entries.size());
}

QVariant DocumentListModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Entry& entry = m_entries.at(index.row());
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
                      m_packLabels.value(entry.uuid.pack()), m_folderNames.value(entry.folder).simplified()};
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
        uuids.append(m_entries.at(index.row()).uuid);
    return documentsToMime(uuids);
}

} // namespace sheetsmith::ui
