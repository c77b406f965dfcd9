#pragma once

#include "model/package/package.h"
#include "model/store/database.h"

namespace sheetsmith {

/// The packages that a world embeds, and their images.
class PackageTable
{
public:
    explicit PackageTable(Database& database)
        : m_database(database)
    {}

    /// Without their images.
    QList<Package> all() const;
    /// Adds a package, or replaces the one of its id in its place.
    void put(const Package& package);
    void setEnabled(const QString& id, bool enabled);

    /// By Foundry's asset path. Empty if there is none.
    QByteArray asset(const QString& path) const;
    QStringList assetPaths() const;

private:
    Database& m_database;
};

} // namespace sheetsmith
