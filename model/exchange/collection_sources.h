#pragma once

#include "model/world/world.h"

namespace sheetsmith {

/// A file of records, and the collection that they go to.
struct CollectionSource {
    QString file;
    QString collection;
};

/// Tells files of records from files of Foundry's documents, by their names and their first records.
class CollectionFinder
{
public:
    /// `arriving` are the packages of the same import. `wanted` is the pack or collection that the user named, if any.
    CollectionFinder(const World& world, const QList<Package>& arriving, QString wanted);

    /// None unless the file holds records. The collection is empty if nothing names it.
    std::optional<CollectionSource> inFile(const QString& path) const;
    /// Those directly in a folder.
    QList<CollectionSource> inFolder(const QString& folder) const;

private:
    const World& m_world;
    QString m_wanted;
    QStringList m_known;
    bool m_isSapling = false;
    bool m_wantsPack = false;
};

/// As isSaplingProject(), but not for a folder of Foundry's documents that happens to have such names in it.
bool holdsSaplingProject(const QString& folder);

} // namespace sheetsmith
