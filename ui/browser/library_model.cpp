#include "ui/browser/library_model.h"

#include "ui/common/chrome.h"
#include "ui/common/document_mime.h"
#include "ui/common/icons.h"

namespace sheetsmith::ui {
namespace {

QString shelfKey(const Shelf& shelf)
{
    return shelf.heading ? shelf.scope.title : shelf.scope.key();
}

QIcon shelfIcon(const Scope& scope)
{
    if (scope.type)
        return icon("tag");
    if (!scope.pack)
        return icon("world");
    return kindIcon(scope.folder.isEmpty() ? scope.kind : "Folder");
}

void describeShelf(QStandardItem& item, const Shelf& shelf)
{
    if (item.text() != shelf.scope.title)
        item.setText(shelf.scope.title);
    if (!shelf.heading) {
        item.setData(QVariant::fromValue(shelf.scope), LibraryModel::ScopeRole);
        item.setData(shelf.documents, LibraryModel::CountRole);
    }
}

/// With all below it, since rows that are not yet in the model cost no signals.
QStandardItem* newShelfItem(const Shelf& shelf)
{
    auto* item = new QStandardItem;
    item->setData(shelfKey(shelf), LibraryModel::KeyRole);
    item->setFlags(Qt::NoItemFlags);
    if (!shelf.heading) {
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        item->setDropEnabled(shelf.scope.pack && !shelf.scope.type);
        item->setDragEnabled(!shelf.scope.folder.isEmpty());
    }
    describeShelf(*item, shelf);
    for (const Shelf& below : shelf.children)
        item->appendRow(newShelfItem(below));
    return item;
}

void matchShelves(QStandardItem* parent, const std::vector<Shelf>& shelves)
{
    const auto keyAt = [parent](int row) { return parent->child(row)->data(LibraryModel::KeyRole).toString(); };
    QSet<QString> wanted;
    for (const Shelf& shelf : shelves)
        wanted.insert(shelfKey(shelf));
    for (int row = parent->rowCount() - 1; row >= 0; --row) {
        if (!wanted.contains(keyAt(row)))
            parent->removeRow(row);
    }
    int row = 0;
    for (const Shelf& shelf : shelves) {
        int found = row;
        while (found < parent->rowCount() && keyAt(found) != shelfKey(shelf))
            ++found;
        if (found == parent->rowCount()) {
            parent->insertRow(row, newShelfItem(shelf));
        } else {
            if (found != row)
                parent->insertRow(row, parent->takeRow(found));
            describeShelf(*parent->child(row), shelf);
            matchShelves(parent->child(row), shelf.children);
        }
        ++row;
    }
}

} // namespace

LibraryModel::LibraryModel(const World& world, QObject* parent)
    : QStandardItemModel(0, 1, parent)
    , m_world(world)
    , m_worker(world)
{
    connect(&world, &World::schemasChanged, this, &LibraryModel::reloadAside);
    connect(&world, &World::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            reloadAside();
        else if (changes.listing)
            reload();
    });
    reload();
}

void LibraryModel::setGrouping(Grouping grouping)
{
    if (std::exchange(m_grouping, grouping) != grouping)
        reload();
}

Scope LibraryModel::scopeAt(const QModelIndex& index)
{
    return index.data(ScopeRole).value<Scope>();
}

QModelIndex LibraryModel::indexOfScope(const QString& key) const
{
    return match(index(0, 0), KeyRole, key, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0);
}

QVariant LibraryModel::data(const QModelIndex& index, int role) const
{
    const bool isWorkedOut =
        role == Qt::DecorationRole || role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole;
    if (!isWorkedOut || !index.data(ScopeRole).isValid())
        return QStandardItemModel::data(index, role);
    if (role == Qt::DecorationRole)
        return shelfIcon(scopeAt(index));
    return role == Qt::ToolTipRole ? literalToolTip(index.data().toString())
                                   : tr("Documents: %L1").arg(index.data(CountRole).toInt());
}

void LibraryModel::catchUp()
{
    if (m_awaited != 0)
        reload();
}

void LibraryModel::reload()
{
    showShelves(shelvesOf(m_world, m_grouping));
}

void LibraryModel::reloadAside()
{
    // About as many as can be counted within a frame.
    constexpr qint64 mostToWaitFor = 10'000;
    if (m_world.roughSize() <= mostToWaitFor) {
        reload();
        return;
    }
    m_awaited = ++m_requests;
    m_worker.run([grouping = m_grouping](const World& world) { return shelvesOf(world, grouping); },
                 [this, request = m_awaited](const Result<std::vector<Shelf>>& shelves) {
                     if (request == m_awaited)
                         showShelves(shelves);
                 });
}

void LibraryModel::showShelves(const Result<std::vector<Shelf>>& shelves)
{
    m_awaited = 0;
    if (!shelves) {
        emit failed(shelves.error());
        return;
    }
    emit aboutToReload();
    matchShelves(invisibleRootItem(), *shelves);
    emit reloaded();
}

QStringList LibraryModel::mimeTypes() const
{
    return {documentMimeType()};
}

QMimeData* LibraryModel::mimeData(const QModelIndexList& indexes) const
{
    QList<Uuid> folders;
    for (const QModelIndex& index : indexes)
        folders.append(scopeAt(index).folderUuid());
    return documentsToMime(folders);
}

bool LibraryModel::canDropMimeData(const QMimeData* data, Qt::DropAction, int, int, const QModelIndex& parent) const
{
    const Scope scope = scopeAt(parent);
    return !scope.type && scope.accepts(documentsFromMime(data), m_world);
}

bool LibraryModel::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                                const QModelIndex& parent)
{
    if (!canDropMimeData(data, action, row, column, parent))
        return false;
    emit dropped(documentsFromMime(data), scopeAt(parent).place(), action);
    return true;
}

} // namespace sheetsmith::ui
