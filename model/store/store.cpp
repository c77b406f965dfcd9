#include "model/store/store.h"

#include "model/base/json_text.h"
#include "model/document/levels.h"
#include "model/document/records.h"
#include "model/store/copying.h"
#include "model/store/format.h"
#include "model/store/history_table.h"

#include <QDir>
#include <QScopeGuard>

namespace sheetsmith {
namespace {

QString checkedPath(const QString& path)
{
    format::checkFile(path);
    return path;
}

void putSetting(Database& database, const QString& key, const Json& value)
{
    database.run("INSERT OR REPLACE INTO settings VALUES(?, CAST(? AS TEXT))", {key, writeJson(value)});
}

} // namespace

void Store::create(const QString& path, const QList<Package>& packages, const Json& settings, const Json& admin)
{
    if (QFileInfo::exists(path))
        fail(Error{QObject::tr("A file of this name exists already."), path});
    QDir().mkpath(QFileInfo(path).path());
    const QString unfinished = path + '.' + randomId();
    const auto cleanUp = qScopeGuard([&] { QFile::remove(unfinished); });
    const Status written = guarded([&] {
        Database database(unfinished, Database::Mode::Create);
        format::initialize(database);
        Transaction transaction(database, Transaction::Kind::Write);
        for (const Package& package : packages)
            PackageTable(database).put(package);
        for (const auto& [key, value] : settings.members())
            putSetting(database, key, value);
        DocumentTable(database).put(entryOf({{}, usersCollection, admin["_id"].toString()}, admin), writeJson(admin),
                                    {});
        transaction.commit();
        database.run("PRAGMA journal_mode = WAL");
    });
    if (!written)
        fail(written.error().inFile(path));

    // The log of a deleted world would be played into this one.
    if (!QFileInfo::exists(path)) {
        QFile::remove(path + "-wal");
        QFile::remove(path + "-shm");
    }
    if (QFile file(unfinished); !file.rename(path))
        fail(Error{QObject::tr("The file cannot be written: %1").arg(file.errorString()), path});
}

Store::Store(const QString& path)
    : m_database(checkedPath(path), Database::Mode::Open)
{
    format::check(m_database);
    // An edit that was accepted survives a power cut.
    m_database.configure("PRAGMA synchronous = FULL");
    m_database.configure("PRAGMA cache_size = -16384");
    m_database.configure("PRAGMA journal_size_limit = 8388608");
    // A world that cannot be written is only slower without them.
    static_cast<void>(guarded([this] { format::addLaterIndexes(m_database); }));
}

qint64 Store::dataVersion()
{
    return m_database.dataVersion();
}

void Store::replaceBy(const QString& source, const std::function<void()>& within)
{
    m_levelNames.forget();
    replaceContent(m_database, source, within);
}

HistoryTable Store::history()
{
    return HistoryTable(m_database);
}

Json Store::setting(const QString& key)
{
    return parseJson(m_database.value("SELECT CAST(json AS BLOB) FROM settings WHERE key = ?", {key}).toByteArray())
        .valueOr({});
}

void Store::setSetting(const QString& key, const Json& value)
{
    putSetting(m_database, key, value);
}

} // namespace sheetsmith
