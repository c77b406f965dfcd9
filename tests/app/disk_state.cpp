#include "tests/app/disk_state.h"

#include "tests/support/files.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QSqlRecord>

namespace sheetsmith::test {
namespace {

QByteArray sortedRows(const QSqlDatabase& database, const QString& sql)
{
    QSqlQuery query(database);
    if (!query.exec(sql))
        return "cannot be read";
    QStringList rows;
    while (query.next()) {
        QStringList cells;
        for (int column = 0; column < query.record().count(); ++column)
            cells.append(query.value(column).toString());
        rows.append(cells.join('|'));
    }
    static const QRegularExpression time(R"(\b\d{13}\b)");
    rows.replaceInStrings(time, "TIME").sort();
    return rows.join('\n').toUtf8();
}

} // namespace

DiskState filesAt(const QString& folder)
{
    DiskState files;
    for (QDirIterator each(folder, QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot,
                           QDirIterator::Subdirectories);
         each.hasNext();) {
        const QFileInfo entry = each.nextFileInfo();
        const QString name = QDir(folder).relativeFilePath(entry.filePath());
        if (entry.isSymLink())
            files.insert(name, entry.symLinkTarget().toUtf8());
        else if (entry.isDir())
            files.insert(name + '/', {});
        else
            files.insert(name, fileContent(entry.filePath()));
    }
    return files;
}

void restoreFiles(const QString& folder, const DiskState& files)
{
    const DiskState present = filesAt(folder);
    for (const QString& name : differences(present, files)) {
        const QString path = folder + '/' + name;
        if (!name.endsWith('/') && files.contains(name))
            putFile(path, files[name]);
        else if (!name.endsWith('/'))
            QFile::remove(path);
        else if (files.contains(name))
            QDir().mkpath(path);
        else
            QDir(path).removeRecursively();
    }
}

DiskState tablesOf(const QString& world)
{
    static const QMap<QString, QString> queries{
        {"integrity", "PRAGMA integrity_check"},
        {"documents",
         "SELECT pack, kind, id, name, type, folder, json FROM documents LEFT JOIN sources ON document = key"},
        {"packs", "SELECT id, label, kind FROM packs"},
        {"packages", "SELECT package, path, hex(content) FROM package_files"},
        {"versions", "SELECT key, json FROM settings WHERE key LIKE 'schemaVersion%'"},
        {"migrations", "SELECT event, package, number, changed, failed FROM migration_log"},
        {"steps", "SELECT key, label, undone FROM steps"},
        {"changes", "SELECT step, pack, kind, id, action, json FROM changes"},
        {"origins", "SELECT * FROM origins"},
        {"baselines", "SELECT pack, kind, id, path, step, hex(theirs), hex(ours) FROM baselines"},
        {"search", "SELECT name, words FROM levels LEFT JOIN level_words ON level_words.rowid = key"},
        {"links", "SELECT path, address FROM links"},
        {"census", "SELECT kind, type, path, shape, count FROM shapes"},
    };
    DiskState tables;
    {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "tablesOf");
        database.setDatabaseName(world);
        database.open();
        for (const auto& [name, sql] : queries.asKeyValueRange())
            tables.insert(name, sortedRows(database, sql));
    }
    QSqlDatabase::removeDatabase("tablesOf");
    return tables;
}

QStringList differences(const DiskState& a, const DiskState& b)
{
    QStringList names = a.keys() + b.keys();
    names.removeDuplicates();
    names.removeIf([&](const QString& name) { return a.contains(name) == b.contains(name) && a[name] == b[name]; });
    return names;
}

} // namespace sheetsmith::test
