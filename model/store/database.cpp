#include "model/store/database.h"

#include "model/store/file_access.h"
#include "model/store/trouble.h"

#include <QDateTime>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSysInfo>
#include <QUrl>

#include <sqlite3.h>

#include <unordered_map>

namespace sheetsmith {
namespace {

constexpr int patientMilliseconds = 15000;
thread_local bool isHurried = false;

Trouble troubleBehind(int code, const QString& path)
{
    constexpr qint64 leastRoom = qint64(64) * 1024;
    switch (code) {
    case SQLITE_BUSY:
        return Trouble::Busy;
    case SQLITE_READONLY:
        return Trouble::ReadOnly;
    case SQLITE_IOERR: {
        // SQLite reports a log's index that cannot grow in this way.
        const qint64 room = freeBytesBeside(path);
        return room >= 0 && room < leastRoom ? Trouble::Full : Trouble::DiskFailed;
    }
    case SQLITE_CORRUPT:
        return Trouble::Damaged;
    case SQLITE_FULL:
        return Trouble::Full;
    case SQLITE_NOTADB:
        return Trouble::NoWorld;
    default:
        return Trouble::None;
    }
}

QString otherCauseOf(int code, sqlite3* connection)
{
    const char* text = sqlite3_errcode(connection) == code ? sqlite3_errmsg(connection) : sqlite3_errstr(code);
    return code == SQLITE_CANTOPEN
               ? Database::tr("The file cannot be opened. Check that its folder exists, and that you may write there.")
               : Database::tr("The database reports: %1").arg(QString::fromUtf8(text));
}

QString uriOf(const QString& path, Database::Mode mode, FileAccess access)
{
    QString location = QUrl::fromLocalFile(path).path();
    location.replace('%', "%25").replace('?', "%3F").replace('#', "%23");
    const QString server = QUrl::fromLocalFile(path).host();
    const QString uri = "file://" + (server.isEmpty() ? QString() : "//" + server) + location;
    switch (access) {
    case FileAccess::Write:
        return uri + (mode == Database::Mode::Create ? "?mode=rwc" : "?mode=rw");
    case FileAccess::ReadShared:
        return uri + "?mode=ro";
    case FileAccess::ReadWithLog:
        return uri + "?mode=ro&vfs=" + (QSysInfo::kernelType() == u"winnt" ? "win32-none" : "unix-none");
    case FileAccess::ReadAlone:
        break;
    }
    return uri + "?mode=ro&immutable=1";
}

} // namespace

struct Database::Connection {
    std::unique_ptr<sqlite3, decltype(&sqlite3_close)> handle{nullptr, sqlite3_close};
    std::unordered_map<QString, Statement> statements;
    int lastFailure = 0;
    Mode mode = Mode::Open;
    FileAccess access = FileAccess::Write;
    /// The file's, when it was opened for reading.
    QDateTime lastWrite;
    QStringList settings;
    qint64 reopenings = 0;

    [[noreturn]] void failWith(int code, const QString& path)
    {
        lastFailure = code;
        const Trouble trouble = troubleBehind(code, path);
        const QString cause = trouble == Trouble::None ? otherCauseOf(code, handle.get()) : causeOf(trouble);
        // Without locks, another program's write can look like damage.
        if (trouble != Trouble::None && mode == Mode::Open && !isOutdated(path))
            emit TroubleWatch::instance().found(path, trouble);
        fail(Error{cause, path});
    }

    void open(const QString& path)
    {
        statements.clear();
        handle.reset();
        const FileAccess wanted = mode == Mode::Open     ? fileAccessTo(path)
                                  : mode == Mode::Create ? FileAccess::Write
                                                         : FileAccess::ReadAlone;
        // The URI narrows the mode.
        constexpr int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
        sqlite3* opened = nullptr;
        const int code = sqlite3_open_v2(uriOf(path, mode, wanted).toUtf8().constData(), &opened, flags, nullptr);
        handle.reset(opened);
        if (code != SQLITE_OK)
            failWith(code, path);
        sqlite3_busy_timeout(opened, patientMilliseconds);
        access = wanted;
        if (mode == Mode::Open && access != FileAccess::Write)
            lastWrite = lastWriteTo(path);
        if (access == FileAccess::ReadWithLog)
            execute("PRAGMA locking_mode = EXCLUSIVE", {}, path, {});
        for (const QString& pragma : std::as_const(settings))
            execute(pragma, {}, path, {});
    }

    /// A connection for reading does not learn by itself that the file has changed, or can be written now.
    bool isOutdated(const QString& path) const
    {
        if (mode != Mode::Open || access == FileAccess::Write)
            return false;
        return fileAccessTo(path) != access || (access != FileAccess::ReadShared && lastWriteTo(path) != lastWrite);
    }

    void execute(const QString& sql, const QVariantList& values, const QString& path,
                 const std::function<void(const Statement&)>& visit)
    {
        auto known = statements.find(sql);
        if (known == statements.end()) {
            Statement prepared;
            if (const int code = prepared.prepare(handle.get(), sql); code != SQLITE_OK)
                failWith(code, path);
            known = statements.emplace(sql, std::move(prepared)).first;
        }
        Statement& statement = known->second;
        const auto finish = qScopeGuard([&] { statement.finish(); });
        int code = statement.bind(values);
        while (code == SQLITE_OK || code == SQLITE_ROW) {
            code = statement.step();
            if (code == SQLITE_ROW && visit)
                visit(statement);
        }
        if (code != SQLITE_DONE)
            failWith(code, path);
    }
};

Database::Database(const QString& path, Mode mode)
    : m_path(QFileInfo(path).absoluteFilePath())
    , m_connection(std::make_unique<Connection>())
{
    m_connection->mode = mode;
    m_connection->open(m_path);
}

Database::~Database() = default;

QList<Row> Database::run(const QString& sql, const QVariantList& values)
{
    QList<Row> rows;
    forEach(sql, values, [&rows](const Statement& statement) { rows.append(statement.row()); });
    return rows;
}

void Database::forEach(const QString& sql, const QVariantList& values,
                       const std::function<void(const Statement&)>& visit)
{
    m_connection->execute(sql, values, m_path, visit);
}

QVariant Database::value(const QString& sql, const QVariantList& values)
{
    return run(sql, values).value(0).value(0);
}

qint64 Database::insert(const QString& sql, const QVariantList& values)
{
    forEach(sql, values, {});
    return sqlite3_last_insert_rowid(m_connection->handle.get());
}

void Database::configure(const QString& pragma)
{
    run(pragma);
    m_connection->settings.append(pragma);
}

qint64 Database::dataVersion()
{
    followFile();
    return (m_connection->reopenings << 32) + value("PRAGMA data_version").toLongLong();
}

void Database::hurryThisThread()
{
    isHurried = true;
}

void Database::followFile()
{
    if (m_openTransactions == 0 && m_connection->isOutdated(m_path)) {
        ++m_connection->reopenings;
        m_connection->open(m_path);
    }
}

void Database::beginWrite()
{
    followFile();
    const bool wasKeptWaiting = std::exchange(m_connection->lastFailure, 0) == SQLITE_BUSY;
    if (isHurried)
        sqlite3_busy_timeout(m_connection->handle.get(), wasKeptWaiting ? 20 : 1000);
    const Status begun = guarded([this] { run("BEGIN IMMEDIATE"); });
    sqlite3_busy_timeout(m_connection->handle.get(), patientMilliseconds);
    if (!begun)
        fail(begun.error());
}

bool Database::foundDamage() const
{
    return m_connection->lastFailure == SQLITE_CORRUPT;
}

bool Database::wasBusy() const
{
    return m_connection->lastFailure == SQLITE_BUSY;
}

Transaction::Transaction(Database& database, Kind kind)
    : m_database(database)
    , m_kind(kind)
    , m_isOutermostWrite(kind == Kind::Write && database.m_openTransactions == 0)
{
    if (m_isOutermostWrite)
        m_database.beginWrite();
    else
        m_database.run("SAVEPOINT part");
    ++m_database.m_openTransactions;
}

Transaction::~Transaction()
{
    --m_database.m_openTransactions;
    if (!m_isOpen)
        return;
    if (m_kind == Kind::Write)
        ++m_database.m_rollbacks;
    // This fails only where SQLite has rolled back by itself, as it does on a full disk.
    static_cast<void>(guarded([this] {
        m_database.run(m_isOutermostWrite ? "ROLLBACK" : "ROLLBACK TO part");
        if (!m_isOutermostWrite)
            m_database.run("RELEASE part");
    }));
}

void Transaction::commit()
{
    m_database.run(m_isOutermostWrite ? "COMMIT" : "RELEASE part");
    m_isOpen = false;
}

} // namespace sheetsmith
