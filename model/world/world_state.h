#pragma once

#include "model/package/catalog.h"
#include "model/preparation/preparer.h"
#include "model/store/store.h"
#include "model/world/guides.h"
#include "model/world/world.h"

#include <QCache>

namespace sheetsmith {

/// What a World remembers of its file. Every failure calls fail().
struct World::State {
    explicit State(const QString& path);

    /// A top-level document; absent if there is none.
    Json topSource(const Uuid& uuid);
    /// These are in world_access.cpp.
    Access access();
    Json visibleSource(const Uuid& uuid);
    /// Those that the user may see and, with a search, in which they can see all its words.
    QList<Entry> visibleEntries(QList<Entry> entries, const QString& search = {});
    void forgetAccess();
    /// Forgets what another connection's writes have made stale.
    void catchUp();
    void forgetDocuments();
    /// Reads the packages again if they were changed since.
    void loadPackages();
    /// Marks the packages as changed, for this and every other connection.
    void packagesChanged();

    Store store;
    QString language;
    /// The application's, in which the catalog labels Foundry's own fields.
    QString ownLanguage;
    std::shared_ptr<const Catalog> catalog;
    std::unique_ptr<Preparer> preparer;
    QStringList assetFolders;
    Session session;
    /// The game master's own, while they view the world as another.
    Session viewer;
    std::optional<Access> knownAccess;
    /// What is stored, and what the user sees of it.
    QCache<Uuid, std::pair<Json, Json>> visibleSources;
    /// The write in progress.
    Writer* writer = nullptr;
    QCache<Uuid, Json> sources;
    QMap<std::pair<QString, QString>, SchemaPtr> schemas;
    Guides guides;

    qint64 dataVersion = 0;
    Json packagesStamp;
    bool hasUnannouncedChanges = false;
    bool hasUnannouncedSchemas = false;
};

inline Status statusOf(const Result<Outcome>& result)
{
    return result ? Status() : result.error();
}

} // namespace sheetsmith
