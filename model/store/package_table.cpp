#include "model/store/package_table.h"

namespace sheetsmith {

QList<Package> PackageTable::all() const
{
    QList<Package> packages;
    for (const Row& row : m_database.run("SELECT id, manifest, enabled, folder FROM packages ORDER BY key")) {
        Package package;
        package.id = row[0].toString();
        for (const auto kind : {Package::Kind::Module, Package::Kind::World}) {
            if (manifestName(kind) == row[1].toString())
                package.kind = kind;
        }
        package.enabled = row[2].toBool();
        package.folder = row[3].toString();
        for (const Row& file :
             m_database.run("SELECT path, content FROM package_files WHERE package = ?", {package.id}))
            package.files.insert(file[0].toString(), file[1].toByteArray());
        package.manifest = package.parsed(manifestName(package.kind));
        packages.append(package);
    }
    return packages;
}

void PackageTable::put(const Package& package)
{
    m_database.run("INSERT INTO packages(id, manifest, enabled, folder) VALUES(?, ?, ?, ?) ON CONFLICT(id) DO UPDATE"
                   " SET manifest = excluded.manifest, enabled = excluded.enabled, folder = excluded.folder",
                   {package.id, manifestName(package.kind), package.enabled, package.folder});
    m_database.run("DELETE FROM package_files WHERE package = ?", {package.id});
    // Images stay even where the new version lacks them, since documents may still show them.
    for (auto file = package.files.begin(); file != package.files.end(); ++file) {
        if (file.key().startsWith("assets/") && !file.key().endsWith(".json"))
            m_database.run("INSERT OR REPLACE INTO assets VALUES(?, ?, ?)",
                           {package.assetRoot() + '/' + file.key(), package.id, file.value()});
        else
            m_database.run("INSERT INTO package_files VALUES(?, ?, ?)", {package.id, file.key(), file.value()});
    }
}

void PackageTable::setEnabled(const QString& id, bool enabled)
{
    m_database.run("UPDATE packages SET enabled = ? WHERE id = ?", {enabled, id});
}

QByteArray PackageTable::asset(const QString& path) const
{
    return m_database.value("SELECT content FROM assets WHERE path = ?", {path}).toByteArray();
}

QStringList PackageTable::assetPaths() const
{
    QStringList paths;
    for (const Row& row : m_database.run("SELECT path FROM assets ORDER BY path"))
        paths.append(row[0].toString());
    return paths;
}

} // namespace sheetsmith
