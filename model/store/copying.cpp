#include "model/store/copying.h"

#include "model/store/format.h"
#include "model/store/trouble.h"

#include <QFile>
#include <QScopeGuard>

namespace sheetsmith {

void checkWholeWorld(const QString& path)
{
    format::checkFile(path);
    Database database(path, Database::Mode::Open);
    if (database.value("PRAGMA integrity_check(1)").toString() != u"ok" ||
        database.value("SELECT 1 FROM sources WHERE NOT json_valid(CAST(json AS TEXT)) LIMIT 1").isValid()) {
        emit TroubleWatch::instance().found(database.path(), Trouble::Damaged);
        fail(Error{causeOf(Trouble::Damaged), path});
    }
}

bool isEmptyWorld(const QString& path)
{
    return Database(path, Database::Mode::Open)
        .value("SELECT NOT EXISTS(SELECT 1 FROM steps) AND NOT EXISTS(SELECT 1 FROM documents LIMIT 1 OFFSET 1)")
        .toBool();
}

void copyWorldFile(const QString& path, const QString& target, CheckCopy check)
{
    const QString unfinished = target + ".part";
    QFile::remove(unfinished);
    const auto cleanUp = qScopeGuard([&] {
        for (const char* suffix : {"", "-journal", "-wal", "-shm"})
            QFile::remove(unfinished + suffix);
    });
    const Status copied = guarded([&] {
        Database(path, Database::Mode::Open).run("VACUUM INTO ?", {unfinished});
        // The copy must be a world like any other, and this write also puts it on the disk.
        Database(unfinished, Database::Mode::Open).run("PRAGMA journal_mode = WAL");
        QFile::setPermissions(unfinished, QFile::permissions(path) | QFile::WriteOwner);
        if (check == CheckCopy::Yes)
            checkWholeWorld(unfinished);
    });
    // A damaged copy nearly always has a damaged original, and then that is the news.
    if (!copied && troubleOf(copied.error()) == Trouble::Damaged)
        checkWholeWorld(path);
    if (!copied)
        fail(copied.error().inFile(target));
    if (QFile file(unfinished); !file.rename(target))
        fail(Error{QObject::tr("The file cannot be written: %1").arg(file.errorString()), target});
}

void replaceContent(Database& database, const QString& source, const std::function<void()>& within)
{
    format::checkFile(source);
    database.run("ATTACH ? AS other", {source});
    const auto detach = qScopeGuard([&] { static_cast<void>(guarded([&] { database.run("DETACH other"); })); });
    if (database.value("PRAGMA other.quick_check").toString() != u"ok")
        fail(Error{causeOf(Trouble::Damaged), source});
    Transaction transaction(database, Transaction::Kind::Write);
    // The names are this program's own. The tables behind the search index are filled through it.
    for (const Row& row :
         database.run("SELECT name FROM main.sqlite_master WHERE type = 'table'"
                      " AND name NOT LIKE 'level\\_words\\_%' ESCAPE '\\' AND name <> 'sqlite_sequence'")) {
        const QString table = '"' + row[0].toString().replace('"', "\"\"") + '"';
        database.run("DELETE FROM main." + table);
        database.run(
            row[0].toString() == u"level_words"
                ? QString("INSERT INTO main.level_words(rowid, words) SELECT rowid, words FROM other.level_words")
                : QString("INSERT INTO main.%1 SELECT * FROM other.%1").arg(table));
    }
    within();
    transaction.commit();
}

} // namespace sheetsmith
