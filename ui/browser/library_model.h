#pragma once

#include "ui/browser/shelves.h"
#include "ui/common/world_worker.h"

#include <QStandardItemModel>

namespace sheetsmith::ui {

/// The tree of the world and its packs. It follows the world in place, so views keep what is open and selected.
class LibraryModel : public QStandardItemModel
{
    Q_OBJECT

public:
    enum Role { ScopeRole = Qt::UserRole, KeyRole, CountRole };

    explicit LibraryModel(const World& world, QObject* parent = nullptr);

    Grouping grouping() const { return m_grouping; }
    void setGrouping(Grouping grouping);

    /// After a job on a large world the rows follow a moment later. This is for whoever cannot wait.
    void catchUp();

    static Scope scopeAt(const QModelIndex& index);
    /// Invalid if no row has that Scope::key().
    QModelIndex indexOfScope(const QString& key) const;

    QVariant data(const QModelIndex& index, int role) const override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                         const QModelIndex& parent) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;
    /// Rows go only when the world says so, not because a view has dragged them somewhere.
    bool removeRows(int, int, const QModelIndex&) override { return false; }

signals:
    void aboutToReload();
    void reloaded();
    void failed(const sheetsmith::Error& error);
    void dropped(const QList<sheetsmith::Uuid>& uuids, const sheetsmith::Place& place, Qt::DropAction action);

private:
    void reload();
    void reloadAside();
    void showShelves(const Result<std::vector<Shelf>>& shelves);

    const World& m_world;
    Grouping m_grouping = Grouping::Folder;
    int m_requests = 0;
    /// The request whose answer is still to come, or 0.
    int m_awaited = 0;
    WorldWorker m_worker;
};

} // namespace sheetsmith::ui
