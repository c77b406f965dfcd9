#include "model/store/format.h"

#include "model/store/trouble.h"

#include <QFileInfo>

namespace sheetsmith::format {
namespace {

constexpr const char* tables[] = {
    "CREATE TABLE settings(key TEXT PRIMARY KEY, json TEXT NOT NULL) WITHOUT ROWID",
    "CREATE TABLE packages(key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, manifest TEXT NOT NULL,"
    " enabled INTEGER NOT NULL, folder TEXT NOT NULL)",
    "CREATE TABLE package_files(package TEXT NOT NULL, path TEXT NOT NULL, content BLOB NOT NULL,"
    " PRIMARY KEY(package, path))",
    "CREATE TABLE assets(path TEXT PRIMARY KEY, package TEXT NOT NULL, content BLOB NOT NULL)",

    "CREATE TABLE packs(id TEXT PRIMARY KEY, label TEXT NOT NULL, kind TEXT NOT NULL, step INTEGER NOT NULL)",
    "CREATE TABLE documents(key INTEGER PRIMARY KEY, pack TEXT NOT NULL, kind TEXT NOT NULL, id TEXT NOT NULL,"
    " name TEXT NOT NULL, type TEXT NOT NULL, img TEXT NOT NULL, folder TEXT NOT NULL, sort REAL NOT NULL,"
    " created INTEGER, created_by TEXT, modified INTEGER, modified_by TEXT,"
    " UNIQUE(pack, kind, id))",
    "CREATE INDEX documents_by_place ON documents(pack, folder, kind, type)",
    "CREATE TABLE sources(document INTEGER PRIMARY KEY, json TEXT NOT NULL)",
    "CREATE TABLE files(sha256 TEXT PRIMARY KEY, facts TEXT NOT NULL, content BLOB NOT NULL)",
    "CREATE TABLE credentials(user TEXT PRIMARY KEY, hash BLOB NOT NULL) WITHOUT ROWID",
    "CREATE TABLE origins(pack TEXT NOT NULL, kind TEXT NOT NULL, id TEXT NOT NULL, file TEXT NOT NULL,"
    " PRIMARY KEY(pack, kind, id)) WITHOUT ROWID",

    "CREATE TABLE pack_sources(pack TEXT NOT NULL, kind TEXT NOT NULL, path TEXT NOT NULL, format TEXT NOT NULL,"
    " PRIMARY KEY(pack, kind)) WITHOUT ROWID",
    "CREATE TABLE baselines(pack TEXT NOT NULL, kind TEXT NOT NULL, id TEXT NOT NULL, path TEXT NOT NULL,"
    " step INTEGER NOT NULL, theirs BLOB NOT NULL, ours BLOB NOT NULL, PRIMARY KEY(pack, kind, id, path, step))"
    " WITHOUT ROWID",
    "CREATE TABLE originals(copy TEXT NOT NULL, step INTEGER NOT NULL, source TEXT NOT NULL, json TEXT NOT NULL,"
    " PRIMARY KEY(copy, step))",
    "CREATE INDEX originals_by_step ON originals(step)",

    "CREATE TABLE steps(key INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT NOT NULL, time INTEGER NOT NULL,"
    " user TEXT NOT NULL, merge_key TEXT NOT NULL, undone INTEGER NOT NULL DEFAULT 0)",
    "CREATE INDEX steps_by_state ON steps(undone)",
    "CREATE TABLE changes(key INTEGER PRIMARY KEY, step INTEGER NOT NULL, pack TEXT NOT NULL, kind TEXT NOT NULL,"
    " id TEXT NOT NULL, action TEXT NOT NULL, json TEXT NOT NULL)",
    "CREATE INDEX changes_by_step ON changes(step)",
    "CREATE INDEX changes_by_document ON changes(id)",
    "CREATE TABLE step_packages(step INTEGER NOT NULL, id TEXT NOT NULL, content BLOB NOT NULL, PRIMARY KEY(step, id))",
    "CREATE TABLE migration_log(key INTEGER PRIMARY KEY, event INTEGER NOT NULL, package TEXT NOT NULL,"
    " number INTEGER NOT NULL, description TEXT NOT NULL, changed INTEGER NOT NULL, failed INTEGER NOT NULL,"
    " backup TEXT NOT NULL, time INTEGER NOT NULL)",

    // The rest is worked out from the sources, and can be rebuilt.
    "CREATE TABLE unique_values(scope TEXT NOT NULL, value TEXT NOT NULL, document INTEGER NOT NULL,"
    " claims INTEGER NOT NULL, PRIMARY KEY(scope, value, document)) WITHOUT ROWID",
    "CREATE UNIQUE INDEX one_claim ON unique_values(scope, value) WHERE claims",
    "CREATE TABLE levels(key INTEGER PRIMARY KEY, document INTEGER NOT NULL, inside TEXT NOT NULL,"
    " folded_name TEXT NOT NULL, name TEXT NOT NULL, type TEXT NOT NULL, img TEXT NOT NULL)",
    "CREATE INDEX levels_by_document ON levels(document, inside, folded_name)",
    "CREATE VIRTUAL TABLE level_words USING fts5(words, tokenize = 'ascii', detail = none, columnsize = 0)",
    "CREATE TABLE shapes(key INTEGER PRIMARY KEY, kind TEXT NOT NULL, type TEXT NOT NULL, path TEXT NOT NULL,"
    " shape INTEGER NOT NULL, count INTEGER NOT NULL, UNIQUE(kind, type, path, shape))",
    "CREATE TABLE short_texts(kind TEXT NOT NULL, type TEXT NOT NULL, path TEXT NOT NULL, text TEXT NOT NULL,"
    " count INTEGER NOT NULL, PRIMARY KEY(kind, type, path, text)) WITHOUT ROWID",
    "CREATE TABLE links(document INTEGER NOT NULL, inside TEXT NOT NULL, path TEXT NOT NULL,"
    " form INTEGER NOT NULL, target_kind TEXT NOT NULL, address TEXT NOT NULL, provenance INTEGER NOT NULL,"
    " by_name INTEGER NOT NULL, target TEXT NOT NULL)",
    "CREATE INDEX links_by_document ON links(document, inside)",
    "CREATE INDEX links_by_target ON links(target)",
    "CREATE INDEX links_by_name ON links(document) WHERE by_name",
    "CREATE INDEX documents_by_name ON documents(name, pack, kind)",
};

/// These only make reading quicker, so a world without them is of the same format.
constexpr const char* laterIndexes[] = {
    "CREATE INDEX IF NOT EXISTS documents_by_kind ON documents(kind, type)",
};

} // namespace

void initialize(Database& database)
{
    // The ids go in before the write-ahead log is on, so that checkFile() finds them in the file itself.
    database.run("PRAGMA page_size = 16384");
    Transaction transaction(database, Transaction::Kind::Write);
    database.run(QString("PRAGMA application_id = %1").arg(applicationId));
    database.run(QString("PRAGMA user_version = %1").arg(version));
    for (const char* table : tables)
        database.run(table);
    addLaterIndexes(database);
    transaction.commit();
}

void addLaterIndexes(Database& database)
{
    for (const char* index : laterIndexes)
        database.run(index);
}

void checkFile(const QString& path)
{
    if (!QFileInfo(path).isFile())
        fail(Error{QFileInfo::exists(path) ? QObject::tr("This is a folder, not a Sheetsmith world.")
                                           : QObject::tr("There is no such file."),
                   path});
    // SQLite reads the header, because closing a file of our own would drop the locks of this process on it.
    Database database(path, Database::Mode::Peek);
    const Status status = guarded([&] { check(database); });
    // Without its log a sound world can look damaged; opening it for real tells.
    if (!status && !(database.foundDamage() && QFileInfo::exists(path + "-wal")))
        fail(status.error());
}

void check(Database& database)
{
    if (database.value("PRAGMA application_id").toInt() != applicationId)
        fail(Error{causeOf(Trouble::NoWorld), database.path()});
    if (const int found = database.value("PRAGMA user_version").toInt(); found > version) {
        fail(Error{QObject::tr(
                       "This world was saved by a newer Sheetsmith: its format is %1, and this program reads up to %2.")
                       .arg(found)
                       .arg(version),
                   database.path()});
    }
}

} // namespace sheetsmith::format
